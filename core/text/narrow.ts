// Narrow text is what most books are made of: each character is a cluster by itself, one cell wide.
// That is printable ASCII, the letters of Europe, and their quotation marks and dashes.

import { DEL, type Slab } from "./bytes.ts";
import { plainEnd } from "./scan.ts";
import { CELLS, INTRICATE, traitsOf } from "./traits.ts";
import { codePointAt, utf8Length } from "./utf8.ts";

/** Finds one stretch of narrow text after another. */
export class NarrowRun {
  /** Those of the last stretch. */
  cells = 0;

  /** Where narrow text stops. A control character must follow the text. */
  pass(slab: Slab, start: number): number {
    const { bytes } = slab;
    let continuations = 0;
    let at = plainEnd(slab, start);
    while (bytes[at] > DEL) {
      const code = codePointAt(bytes, at, at + 4);
      if ((traitsOf(code) & (CELLS | INTRICATE)) !== 1) break;
      const size = utf8Length(code);
      continuations += size - 1;
      at += size;
      if (bytes[at] <= DEL) at = plainEnd(slab, at);
    }
    this.cells = at - start - continuations;
    return at;
  }
}

/** The cells of narrow text: the bytes that are not continuations. It counts four at a time. */
export function narrowCells({ view }: Slab, start: number, end: number): number {
  let cells = end - start;
  for (let at = start; at < end; at = at + 4 | 0) {
    cells = cells - continuationsIn(view.getInt32(at, true), end - at) | 0;
  }
  return cells;
}

/** Where the first so many cells of narrow text end. It must have more. */
export function narrowCut(slab: Slab, start: number, cells: number): number {
  let at = start;
  // No character has less than a byte, so no step goes too far.
  while (cells > 0) {
    const end = at + cells;
    cells -= narrowCells(slab, at, end);
    at = end;
  }
  while ((slab.bytes[at] & 0xc0) === 0x80) at++;
  return at;
}

/** How many of four bytes are continuations, of the first `count` if that is less. */
function continuationsIn(four: number, count: number): number {
  const marks = (four & ~(four << 1)) >>> 7 & 0x01010101;
  const past = 4 - count | 0;
  return Math.imul(marks << ((past & ~(past >> 31)) << 3), 0x01010101) >>> 24;
}
