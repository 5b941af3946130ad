// Lines of a table of contents: a title, a leader, and a page.

import { RAGGED, type Shape, spaceBeforeLeader } from "../shape.ts";
import { endOfRun, type Line, without } from "./line.ts";
import type { Rule, Stanza } from "./stanza.ts";

const DOTTED = /(?<![. ])(?:\. ?| +)(?:\. ?){3,} *(\d+|[ivxlc]+)$/;
const LEADER = /[^. ] *(?:\. ?){5,} *[^. ]/;
const SPACED = /(?<! ) {3,}(\d{1,4})$/;
/** Without any dots, it takes several wide lines that end in a number at one column. */
const FEWEST_SPACED = 4;
const NARROWEST_SPACED = 36;

const ROMAN_DIGITS = new Set("ivxlc");

const ENTRY: Shape = { ...RAGGED, role: "table", hang: 2 };

/** A quick test: a leader has dots with no letter between them. */
function mayHaveLeader(text: string): boolean {
  for (let dot = text.indexOf("."); dot >= 0; dot = text.indexOf(".", dot + 1)) {
    if (text[dot + 1] === "." || text[dot + 2] === "." && text[dot + 1] === " ") return true;
  }
  return false;
}

export function hasLeader({ bare }: Line): boolean {
  const last = bare[bare.length - 1];
  const endsInNumeral = last >= "0" && last <= "9" || ROMAN_DIGITS.has(last);
  return endsInNumeral && mayHaveLeader(bare) && DOTTED.test(bare);
}

/** Whether dots lead from a name to a value, which need not be a page. */
export function hasAnyLeader(line: Line): boolean {
  return line.bare.includes("......") && LEADER.test(line.bare) ||
    line.bare.includes(". . . . .") && LEADER.test(line.bare) || hasLeader(line);
}

/** Whether every leader in a stanza leads to a page. If not, it is a table of another kind. */
export function isContents(stanza: Stanza): boolean {
  return stanza.isContents ??= stanza.lines.every((line) => hasLeader(line) || !hasAnyLeader(line));
}

export const setContents: Rule = (stanza, at) => {
  const { lines } = stanza;
  const line = lines[at];
  const next = lines[at + 1];
  if (hasLeader(line)) {
    return isContents(stanza) ? at + setEntry([line], { stanza, leader: "." }) : at;
  }
  if (next && hasLeader(next) && isContents(stanza)) {
    if (SPACED.test(line.bare)) return at + setEntry([line], { stanza, leader: "." });
    // A long title goes on further in, unless it is that of a part, which has its entries below it.
    const goesOn =
      next.indent > line.indent && at > 0 && !/^\d/.test(next.bare) && hasLeader(lines[at - 1]) ||
      next.indent > line.indent + 3 && /^\d/.test(line.bare) && !/^\d/.test(next.bare);
    if (goesOn) return at + setEntry([line, next], { stanza, leader: "." });
  }
  const end = spacedEnd(lines, at);
  for (const entry of lines.slice(at, end)) setEntry([entry], { stanza, leader: " " });
  return end;
};

/** Whether a stanza has entries whose pages are set off by spaces, and no other columns. */
export function isSpacedContents(lines: readonly Line[]): boolean {
  return lines.some((_, at) => spacedEnd(lines, at) > at) &&
    lines.every(({ bare }) =>
      !/ {3}/.test(bare) || /^\S+( \S+)* +(\d+|[ivxlc]+|\p{Lu}\p{L}+)$/u.test(bare)
    );
}

function spacedEnd(lines: readonly Line[], at: number): number {
  const line = lines[at];
  if (!line.hasWideGap) return at;
  const isSpaced = ({ bare, width }: Line): boolean =>
    width === line.width && width >= NARROWEST_SPACED && bare.search(SPACED) > 0 &&
    bare.search(SPACED) === bare.indexOf("  ");
  const end = endOfRun(lines, at, isSpaced);
  return end - at < FEWEST_SPACED ? at : end;
}

/** Returns how many lines it has set. */
function setEntry(
  lines: Line[],
  { stanza: { setter }, leader }: { stanza: Stanza; leader: "." | " " },
): number {
  const last = lines.at(-1)!;
  const { 0: tail, 1: page, index } = DOTTED.exec(last.bare) ?? SPACED.exec(last.bare)!;
  const title = without(last.text, { last: tail.length });
  const space = spaceBeforeLeader(last.bare.slice(0, index));
  const text = title + (leader === "." ? `${space}..\u00a0` : space) +
    without(last.text, { first: last.bare.length - page.length });
  const [first, second] = [...lines.slice(0, -1), { ...last, text }];
  setter.begin(first, { shape: { ...ENTRY, leader } });
  if (second) setter.join(second);
  setter.close();
  return lines.length;
}
