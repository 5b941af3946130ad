// Edits that count in terminal cells. Each writes its result to a `ByteWriter`.

import { type ByteWriter, ESC, FF, SPACE, type Span, TAB } from "./bytes.ts";
import { skipEscape } from "./escapes.ts";
import { advance, cellsOf, clusterAt, UNLIMITED } from "./ruler.ts";

/** Writes a line with its tabs turned into spaces. A form feed starts the count again. */
export function expandTabs(out: ByteWriter, { slab, start, end }: Span, tabStop = 8): void {
  const { bytes } = slab;
  let cells = 0;
  for (let at = start; at < end;) {
    let stop = at;
    while (stop < end && bytes[stop] !== TAB && bytes[stop] !== FF) stop++;
    out.copy(slab, at, stop);
    if (stop === end) return;
    if (bytes[stop] === TAB) {
      cells += cellsOf({ slab, start: at, end: stop });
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
 * Writes the cells from `first` to `last` of a text, counted from 1. What is left of a wide
 * character at the left edge becomes spaces.
 */
export function sliceCells(out: ByteWriter, text: Span, [first, last]: [number, number]): void {
  const { slab, start, end } = text;
  const room = Math.min(last - first + 1, UNLIMITED);
  let from = start;
  let leftOver = 0;
  if (first > 1) {
    const before = advance(text, Math.min(first - 1, UNLIMITED));
    from = before.end;
    if (from < end && before.cells < first - 1) {
      const { cells } = clusterAt(slab.bytes, from, end);
      from = advance({ slab, start: from, end }, cells).end;
      leftOver = Math.min(room, before.cells + cells - (first - 1));
    }
  }
  const to = advance({ slab, start: from, end }, room - leftOver).end;
  copyCommands(out, { slab, start, end: from });
  out.repeat(SPACE, leftOver);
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
