import type { Layout } from "../layout.ts";
import { SPACE, TAB } from "../text/bytes.ts";
import { copyCommands, expandTabs, find } from "../text/cells.ts";
import { skipEscape } from "../text/escapes.ts";
import { ruler } from "../text/ruler.ts";
import { ESCAPE } from "../text/traits.ts";
import { Paragraph } from "./paragraph.ts";
import {
  AT_CUT,
  AT_SPACE,
  OVERFLOWED,
  PLAIN,
  rewritten,
  type SpanRow,
  STYLED,
  VERBATIM,
} from "./span_row.ts";

/** Expands a line's tabs and measures it. It stays a row if it fits, and is a paragraph if not. */
export function setLine(line: SpanRow, width: number): SpanRow | Paragraph {
  if (!(line.flags & PLAIN)) {
    if (find(line.slab.bytes, TAB, line.start, line.end) < line.end) {
      expandTabs(rewritten, line);
      rewritten.finish(line);
    }
    measureRow(line);
  }
  return line.width <= width ? line : new Paragraph(line.line, line.flags).cover(line);
}

export function measureRow(row: SpanRow): void {
  row.width = ruler.measure(row);
  if (ruler.seen & ESCAPE) row.flags |= STYLED;
}

/** Drops what does not fit from a row. */
export function truncateRow(row: SpanRow, width: number): void {
  const { slab, start, end } = row;
  const stop = ruler.advanceSome(slab, start, end, width);
  rewritten.copy(slab, start, stop);
  copyCommands(rewritten, { slab, start: stop, end });
  measureRow(rewritten.finish(row));
}

/** Takes the next row from a verbatim line that did not fit. */
export function wrapLine(line: Paragraph, width: number, overflow: Layout["overflow"]): SpanRow {
  const { slab, at, end } = line, { bytes } = slab;
  const stop = ruler.advanceSome(slab, at, end, width), cells = ruler.cells;
  if (stop === end) return line.cutRow(end, end, cells, line.flags);

  let row: SpanRow;
  const flags = VERBATIM | line.flags & (PLAIN | STYLED);
  if (overflow !== "split") {
    row = line.cutRow(end, end, cells, line.flags);
    if (skipSpaces(bytes, stop, end) < end) row.flags |= OVERFLOWED;
    truncateRow(row, width);
    return row;
  }
  const space = line.isChopped ? -1 : lastSpace(line, stop, width);
  if (space < 0) return line.cutRow(stop, stop, cells, flags | AT_CUT);
  // The spaces at a break go with it, so that none starts the next row.
  const next = skipSpaces(bytes, space, end);
  row = line.cutRow(space, next, space - at, next === end ? line.flags : flags | AT_SPACE);
  if (!(flags & PLAIN)) measureRow(row);
  return row;
}

function skipSpaces(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && bytes[at] === SPACE) at++;
  return at;
}

/** The last space at or before `stop` that a row may end at, or -1. */
function lastSpace(line: Paragraph, stop: number, width: number): number {
  const { slab, at, end } = line, { bytes } = slab;
  let space = -1;
  for (let next = at; next <= stop; next = skipEscape(bytes, next, end)) {
    if (bytes[next] === SPACE) space = next;
  }
  if (space < 0 || skipSpaces(bytes, at, end) < space) return space;
  // Only indentation comes before it. That is worth a row only if it keeps a word whole.
  const word = skipSpaces(bytes, space, end), fits = ruler.advance(slab, word, end, width);
  return word > stop || fits === end || find(bytes, SPACE, word, fits + 1) <= fits ? space : -1;
}
