// Edits that count in terminal cells. Each writes its result to a `ByteWriter`.

import { type ByteWriter, ESC, FF, SPACE, type Span, TAB } from "./bytes.ts";
import { skipEscape } from "./escapes.ts";
import { ruler, UNLIMITED } from "./ruler.ts";

/** Where the next `byte` is before `end`, or `end`. */
export function find(bytes: Uint8Array, byte: number, at: number, end: number): number {
  while (at < end && bytes[at] !== byte) at++;
  return at;
}

/** Writes a line with its tabs turned into spaces. A form feed starts the count again. */
export function expandTabs(out: ByteWriter, { slab, start, end }: Span, tabStop = 8): void {
  const { bytes } = slab;
  for (let at = start, cells = 0; at < end;) {
    let stop = at;
    while (stop < end && bytes[stop] !== TAB && bytes[stop] !== FF) stop++;
    out.copy(slab, at, stop);
    if (stop === end) return;
    if (bytes[stop] === TAB) {
      ruler.advance(slab, at, stop, UNLIMITED);
      cells += ruler.cells;
      const spaces = tabStop - cells % tabStop;
      out.repeat(SPACE, spaces);
      cells += spaces;
    } else {
      out.byte(FF);
      cells = 0;
    }
    at = stop + 1;
  }
}

/**
 * Writes the cells from `first` to `last` of a text, counted from 1. Half a wide character at the
 * left edge becomes a space.
 */
export function sliceCells(out: ByteWriter, text: Span, [first, last]: [number, number]): void {
  const { slab, start, end } = text;
  let from = start, room = Math.min(last - first + 1, UNLIMITED), half = 0;
  if (first > 1) {
    from = ruler.advance(slab, start, end, Math.min(first - 1, UNLIMITED));
    if (from < end && ruler.cells < first - 1) {
      from = ruler.advance(slab, from, end, 2);
      room -= half = 1;
    }
  }
  const to = ruler.advance(slab, from, end, room);
  copyCommands(out, { slab, start, end: from });
  out.repeat(SPACE, half);
  out.copy(slab, from, to);
  copyCommands(out, { slab, start: to, end });
}

/** Text that is cut away leaves its escapes and form feeds, which act on the text that stays. */
export function copyCommands(out: ByteWriter, { slab, start, end }: Span): void {
  const { bytes } = slab;
  for (let at = start; at < end; at++) {
    if (bytes[at] === FF) out.byte(FF);
    if (bytes[at] !== ESC) continue;
    const stop = skipEscape(bytes, at, end);
    if (stop > at + 1) out.copy(slab, at, stop);
    at = stop - 1;
  }
}
