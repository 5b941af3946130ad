import { displayWidth } from "../../text/ruler.ts";
import { VERBATIM } from "../shape.ts";
import { isRule } from "./headings.ts";
import { endOfRun, type Line } from "./line.ts";
import type { Rule, Stanza } from "./stanza.ts";

/** Pipes around or between cells, a frame of `+---+` or of box drawing, or dashes under each head. */
const DRAWN =
  /^(\|.*\|$|\+[-=+]+\+$|[│┃║┌├└╭╰╔╠╚┏┣┗]|[-=:]+( *[|+] *[-=:]+)+$|[-=]{2,}( +[-=]{2,})+$)/;
/** A tab, or spaces that are not just the two after a sentence. */
const GAPS = / *\t\s*| {3,}|(?<![.!?:;][”’"')]?) {2}/g;

/** The columns at which a line's wide gaps end, and those at which the cells after them end. */
function edgesOf({ bare, indent }: Line): Set<string> {
  const edges = new Set<string>();
  const gaps = [...bare.matchAll(GAPS)];
  // Justified prose has many narrow gaps among many single spaces.
  if (
    bare.length > 50 && bare.split(/ +/).length > 8 &&
    gaps.every(([gap]) => /^ {2,3}$/.test(gap)) && /[a-z] [a-z]+ [a-z]/.test(bare)
  ) {
    return edges;
  }
  let column = indent;
  let from = 0;
  for (const { 0: gap, index } of gaps) {
    column += displayWidth(bare.slice(from, index));
    if (from > 0) edges.add(`end ${column}`);
    column += gap.length;
    edges.add(gap.includes("\t") ? "tab" : `start ${column}`);
    from = index + gap.length;
  }
  if (from > 0) edges.add(`end ${column + displayWidth(bare.slice(from))}`);
  return edges;
}

function linesUp(line: Line, other: Line | undefined): boolean {
  if (!other) return false;
  if (line.bare.includes(" | ") && /[|+]/.test(other.bare)) return true;
  return line.hasWideGap && other.hasWideGap && !edgesOf(line).isDisjointFrom(edgesOf(other));
}

/** Where the table that starts at a line ends. It is `at` if none does. */
export function tableEnd({ lines }: Stanza, at: number): number {
  const isRow = (line: Line, index: number): boolean => {
    if (DRAWN.test(line.bare)) return true;
    if (!line.hasWideGap && !line.bare.includes("|") && !isRule(line)) return false;
    const neighbours = [index > at ? lines[index - 1] : undefined, lines[index + 1]];
    if (isRule(line)) {
      return index > at && lines[index + 1] !== undefined &&
        linesUp(lines[index + 1], lines[index - 1]);
    }
    const isRuledOff = (other?: Line): boolean =>
      other !== undefined && (DRAWN.test(other.bare) || isRule(other));
    return neighbours.some((other) =>
      linesUp(line, other) || isRuledOff(other) && /\S( {2,}|\t| ?\| ?)\S/.test(line.bare)
    );
  };
  return endOfRun(lines, at, isRow);
}

export const setTable: Rule = (stanza, at) => {
  const end = tableEnd(stanza, at);
  if (end === at) return at;
  const rows = stanza.lines.slice(at, end);
  const indent = Math.min(...rows.map(({ indent }) => indent));
  const widest = Math.max(...rows.map(({ width }) => width - indent));
  for (const row of rows) stanza.setter.keep(row, { ...VERBATIM, role: "table", indent, widest });
  return end;
};
