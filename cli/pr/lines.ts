// How pr treats the characters of a line: tabs, backspaces, control characters and the margin.

import type { Item } from "../../core/rows/paragraph.ts";
import {
  AT_FORM_FEED,
  PLAIN,
  rewritten,
  type SpanRow,
  STYLED,
  UNTERMINATED,
} from "../../core/rows/span_row.ts";
import { setLine } from "../../core/rows/verbatim.ts";
import { codePointAt, DEL, ESC, SPACE, TAB } from "../../core/text/bytes.ts";
import { copyCommands, find } from "../../core/text/cells.ts";
import { ruler } from "../../core/text/ruler.ts";
import type { Plan } from "./plan.ts";

export const BACKSPACE = 0x08;

/** The width of a row that GNU leaves out: one whose first character alone overruns the column. */
export const LEFT_OUT = -0x3fffffff;

/** Whether reading this row, or trying to, met a form feed or the end of the file. */
export function stopsReading(row: SpanRow | undefined): boolean {
  return !row || (row.flags & (AT_FORM_FEED | UNTERMINATED)) !== 0;
}

/** Makes the engine's `setLine` step for a plan. A row's width is how far it moves the carriage. */
export function lineSetter(plan: Plan): (line: SpanRow) => Item | undefined {
  const { longLines, columnWidth, numberCellsInRow } = plan;
  const tabChar = plan.inputTabs.char.codePointAt(0)!;
  const changesTabs = plan.expandsTabs || plan.controls !== "keep";
  // GNU takes a line's first character before it counts the number, so one always gets through.
  const room = Math.max(1, columnWidth - numberCellsInRow);
  const isMeasured = longLines !== "keep" || plan.columns > 1;
  return (line) => {
    if (!(line.flags & PLAIN) || tabChar !== TAB) {
      const { slab: { bytes }, start, end } = line;
      if (isMeasured || changesTabs || find(bytes, BACKSPACE, start, end) < end) {
        rewrite(line, plan, tabChar);
        if (takesNoRow(line, plan)) return undefined;
      }
    } else if (longLines === "truncate" && line.width > room) {
      line.end = line.start + (line.width = room);
    }
    return longLines === "wrap" ? setLine(line, room) : line;
  };
}

/** Some lines of which GNU writes nothing do not even count towards the page. */
function takesNoRow(line: SpanRow, { order, isDoubleSpaced, number, isBsd }: Plan): boolean {
  if (order === "single") return line.width === LEFT_OUT && !isDoubleSpaced;
  const isEmpty = line.width === LEFT_OUT || line.end === line.start && !number;
  return order === "down" && !isBsd && isEmpty && stopsReading(line);
}

/** One character as pr writes it. One object is used again, as every character comes this way. */
const glyph = {
  /** Where the character ends in the line. */
  end: 0,
  /** How far it moves the carriage. */
  cells: 0,
  /** What is written in its place, if anything is. */
  text: undefined as string | undefined,
};

/** Reads the character at `at` into `glyph`, with the carriage at `position`. */
function readGlyph(line: SpanRow, at: number, position: number, plan: Plan, tabChar: number): void {
  const { slab: { bytes }, end } = line, byte = bytes[at];
  const isInputTab = codePointAt(bytes, at, end) === tabChar, isOdd = byte < SPACE || byte >= DEL;
  glyph.end = at + 1;
  glyph.cells = 1;
  glyph.text = undefined;
  if (isInputTab || byte === TAB) {
    const stop = isInputTab ? plan.inputTabs.size : 8;
    glyph.cells = stop - position % stop;
    if (byte > DEL) glyph.end = ruler.step(bytes, at, end);
    const first = plan.marksTabs && byte === TAB ? "\t" : " ";
    if (plan.expandsTabs) glyph.text = first.padEnd(glyph.cells);
  } else if (plan.controls !== "keep") {
    if (!isOdd) return;
    glyph.text = plan.controls === "caret" && byte <= DEL
      ? `^${String.fromCharCode(byte ^ 0x40)}`
      : `\\${byte.toString(8).padStart(3, "0")}`;
    glyph.cells = glyph.text.length;
  } else if (byte === BACKSPACE) {
    glyph.cells = position > 0 ? -1 : 0;
    if (position <= 0) glyph.text = "";
  } else if (isOdd || bytes[at + 1] > DEL) {
    glyph.end = ruler.step(bytes, at, end);
    glyph.cells = ruler.cells;
    if (byte === ESC) line.flags |= STYLED;
  }
}

/** Rewrites a line's glyphs, as far as the margin if it is to be truncated, and measures it. */
function rewrite(line: SpanRow, plan: Plan, tabChar: number): void {
  const { slab, start, end } = line, { bytes } = slab, out = rewritten;
  const truncates = plan.longLines === "truncate", isGnuCut = truncates && !plan.isBsd;
  // GNU counts the line's number, and does so only once it has taken the first character.
  const numberCells = isGnuCut ? plan.numberCellsInRow : 0;
  const limit = truncates ? plan.columnWidth - plan.numberCellsInRow + numberCells : Infinity;
  let position = 0, at = start, isPlain = true;
  for (; at < end; at = glyph.end) {
    readGlyph(line, at, position, plan, tabChar);
    if (position + glyph.cells > limit) break;
    position += glyph.cells + (at === start ? numberCells : 0);
    if (glyph.text !== undefined) {
      out.text(glyph.text);
      isPlain &&= glyph.text[0] !== "\t";
    } else if (glyph.end > at + 1) {
      out.copy(slab, at, glyph.end);
      isPlain = false;
    } else {
      out.byte(bytes[at]);
      isPlain &&= bytes[at] >= SPACE && bytes[at] < DEL;
    }
  }

  const length = out.length;
  if (plan.controls === "keep") copyCommands(out, { slab, start: at, end });
  if (out.length > length) line.flags = line.flags & ~PLAIN | STYLED;
  else line.flags = isPlain ? line.flags | PLAIN : line.flags & ~PLAIN;
  if (at > start) line.width = position - numberCells;
  else line.width = isGnuCut && at < end && bytes[at] <= DEL ? LEFT_OUT : 0;
  out.finish(line);
}
