import { displayWidth } from "../../text/ruler.ts";
import { VERBATIM } from "../shape.ts";
import { isRule } from "./heading_signs.ts";
import { endOfRun, type Line } from "./line.ts";
import type { Rule, Stanza } from "./stanza.ts";

/** Pipes around or between cells, a frame of `+---+` or of box drawing, or dashes under each head. */
const DRAWN =
  /^(\|.*\|$|\+[-=+]+\+$|[│┃║┌├└╭╰╔╠╚┏┣┗]|[-=:]+( *[|+] *[-=:]+)+$|[-=]{2,}( +[-=]{2,})+$)/;
/** A tab, or spaces that are not just the two after a sentence. */
const GAPS = / *\t\s*| {3,}|(?<![.!?:;][”’"')]?) {2}/g;

/** A bullet or a number may have a wide gap after it, and be no cell. */
const MARKER = /^([-*+•o]|(\d{1,3}\.)+|\(?\w{1,3}\))[ \t]+/;

/** The columns at which each cell but the first starts and ends. */
function cellsOf({ bare, indent, width, hasWideGap }: Line): { start: number; end: number }[] {
  if (!hasWideGap) return [];
  const cells: { start: number; end: number }[] = [];
  const textStart = MARKER.exec(bare)?.[0].length ?? 0;
  let column = indent;
  let from = 0;
  for (const { 0: gap, index } of bare.matchAll(GAPS)) {
    column += displayWidth(bare.slice(from, index));
    if (cells.length > 0) cells.at(-1)!.end = column;
    for (const blank of gap) column += blank === "\t" ? 8 - column % 8 : 1;
    if (index >= textStart) cells.push({ start: column, end: width });
    from = index + gap.length;
  }
  return cells;
}

export function cellStartsOf(line: Line): number[] {
  return cellsOf(line).map(({ start }) => start);
}

export function isDrawnRow({ bare }: Line): boolean {
  return DRAWN.test(bare);
}

/** Prose may have a few gaps of two or three among many single spaces. */
function isLooseProse({ bare }: Line): boolean {
  return bare.length > 50 && !/ {4}|\t/.test(bare) && bare.split(/ +/).length > 8 &&
    /[a-z] [a-z]+ [a-z]/.test(bare);
}

export function linesUp(line: Line, other: Line | undefined): boolean {
  if (!other) return false;
  if (line.bare.includes(" | ") && /[|+]/.test(other.bare)) return true;
  const [cells, others] = [cellsOf(line), cellsOf(other)];
  if (cells.length === 0 || others.length === 0) return false;
  if (line.bare.includes("\t") && other.bare.includes("\t")) return true;
  if (isLooseProse(line) || isLooseProse(other)) {
    return cells.length === 1 && others.length === 1 && cells[0].start === others[0].start;
  }
  return cells.some((cell) =>
    others.some(({ start, end }) => start === cell.start || end === cell.end)
  );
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
