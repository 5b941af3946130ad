// Where indents alone show that a paragraph starts, with no blank line before it.

import type { Line } from "./line.ts";
import { endsSentence, openingOf } from "./signs.ts";

/** Whether a line is indented as the first of a paragraph, after the end of a sentence. */
export function startsParagraph(run: readonly Line[], index: number): boolean {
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

function isBetweenSentences(before: Line, { bare }: Line): boolean {
  return endsSentence(before.bare) && !before.bare.endsWith(":") && openingOf(bare) !== "lower";
}
