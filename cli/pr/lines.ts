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

function rewrite(line: SpanRow, plan: Plan, tabChar: number): void {
  const { slab, start, end } = line, { bytes } = slab, out = rewritten;
  const limit = plan.longLines === "truncate" ? plan.columnWidth : Infinity;
  // In GNU's count, the number comes after the first character.
  const isQuirky = !plan.isBsd && plan.longLines === "truncate";
  let uncounted = plan.numberCellsInRow, position = 0, at = start, isPlain = true;
  if (plan.longLines === "wrap") uncounted = 0;

  for (let next; at < end; at = next) {
    const byte = bytes[at], codePoint = codePointAt(bytes, at, end);
    let cells = 1, text: string | undefined;
    next = at + 1;
    if (byte === TAB || codePoint === tabChar) {
      const stop = codePoint === tabChar ? plan.inputTabs.size : 8;
      cells = stop - position % stop;
      if (byte > DEL) next = ruler.step(bytes, at, end);
      if (plan.expandsTabs) text = " ".repeat(cells);
    } else if (plan.controls !== "keep" && (byte < SPACE || byte >= DEL)) {
      text = plan.controls === "caret" && byte <= DEL
        ? `^${String.fromCharCode(byte ^ 0x40)}`
        : `\\${byte.toString(8).padStart(3, "0")}`;
      cells = text.length;
    } else if (byte === BACKSPACE) {
      if (position > 0) cells = -1;
      else [cells, text] = [0, ""];
    } else if (byte < SPACE || byte >= DEL || bytes[next] > DEL && plan.controls === "keep") {
      next = ruler.step(bytes, at, end);
      cells = ruler.cells;
      if (byte === ESC) line.flags |= STYLED;
    }

    if (position + cells > (isQuirky ? limit : limit - uncounted)) break;
    position += cells;
    if (isQuirky) [position, uncounted] = [position + uncounted, 0];
    if (text !== undefined) out.text(text);
    else if (next === at + 1) out.byte(byte);
    else out.copy(slab, at, next);
    isPlain &&= text !== undefined || next === at + 1 && byte >= SPACE && byte < DEL;
  }

  if (plan.controls === "keep") {
    const length = out.length;
    copyCommands(out, { slab, start: at, end });
    if (out.length > length) [isPlain, line.flags] = [false, line.flags | STYLED];
  }
  out.finish(line);
  const isLeftOut = isQuirky && at === start && at < end && bytes[at] <= DEL;
  line.width = isLeftOut ? LEFT_OUT : position - (isQuirky ? plan.numberCellsInRow - uncounted : 0);
  line.flags = isPlain ? line.flags | PLAIN : line.flags & ~PLAIN;
}
