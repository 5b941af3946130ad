// Where indents alone show that a paragraph starts, with no blank line before it.

import type { Line } from "./line.ts";
import { endsClause, endsSentence, openingOf } from "./signs.ts";
import type { Stanza } from "./stanza.ts";

/** A first line of this width has probably been wrapped, whatever it ends in. */
const FULL_LINE = 56;

export interface PlaceInRun {
  run: readonly Line[];
  index: number;
  /** Whether the line before is the first of its paragraph. */
  isSecond: boolean;
}

export function startsParagraph(stanza: Stanza, place: PlaceInRun): boolean {
  return stanza.options.keepsLayout ? changesIndent(stanza, place) : standsOut(place);
}

/** Whether a line is indented as the first of a paragraph, after the end of a sentence. */
function standsOut({ run, index }: PlaceInRun): boolean {
  const { indent, bare } = run[index];
  if (indent === 0 && bare[0] !== "\u3000") return false;
  const before = run[index - 1];
  const after = run[index + 1];
  const usual = Math.min(
    before.indent,
    ...run.slice(index + 1, index + 4).map(({ indent }) => indent),
  );
  const isIndented = indent > usual &&
    (indent > before.indent ? !after || after.indent < indent || endsSentence(bare) : true);
  return (isIndented || bare[0] === "\u3000") && isBetweenSentences(before, run[index]);
}

/**
 * Where indents are to stay, any change of indent starts a paragraph, but for that after a first
 * line. This looks at as little as it can, so that it finds the same paragraphs in its own output.
 */
function changesIndent({ memory }: Stanza, place: PlaceInRun): boolean {
  const { run, index, isSecond } = place;
  const before = run[index - 1];
  const line = run[index];
  if (line.bare[0] === "\u3000") return true;
  if (!isSecond) return line.indent !== before.indent;
  if (line.indent === before.indent) {
    return line.indent === memory.firstLineIndent
      ? isBetweenSentences(before, line)
      : standsOut(place);
  }
  const isUsual = before.indent === memory.firstLineIndent && line.lead === memory.restLead;
  if (isUsual || line.indent < before.indent && before.width >= FULL_LINE) return false;
  return (endsSentence(before.bare) || endsClause(before.bare)) && openingOf(line.bare) !== "lower";
}

function isBetweenSentences(before: Line, { bare }: Line): boolean {
  return endsSentence(before.bare) && !before.bare.endsWith(":") && openingOf(bare) !== "lower";
}
