import {
  bytesBelow,
  codePointAt,
  DEL,
  ESC,
  type Slab,
  SPACE,
  type Span,
  spanOf,
  utf8Length,
} from "./bytes.ts";
import { startCluster } from "./clusters.ts";
import { skipEscape } from "./escapes.ts";
import { CELLS, ESCAPE, JOINS, knownTraits, traitsOf } from "./traits.ts";

/** More cells than any text has. Unlike `Infinity`, it keeps the loops on integers. */
export const UNLIMITED = 0x3fffffff;

/**
 * Measures UTF-8 in terminal cells. Each method returns a position, which is never inside a
 * grapheme cluster or an escape, and leaves what it found on the way in `cells` and `seen`.
 */
export class Ruler {
  /** The width of the text that was passed. */
  cells = 0;
  /** The traits of every code point that was looked at, joined by "or". */
  seen = 0;

  /** Passes one grapheme cluster or one escape. */
  step(bytes: Uint8Array, at: number, end: number): number {
    const first = codePointAt(bytes, at, end);
    let traits = this.seen = traitsOf(first);
    this.cells = traits & CELLS;
    if (first === ESC) return skipEscape(bytes, at, end);
    at += utf8Length(first);
    if (first <= SPACE) return at;
    for (let cluster = null; at < end;) {
      const next = codePointAt(bytes, at, end);
      if (next <= SPACE) break;
      const nextTraits = traitsOf(next);
      if (((traits | nextTraits) & JOINS) === 0) break;
      cluster ??= startCluster(first);
      cluster = cluster.extend(next);
      if (!cluster) break;
      this.cells = cluster.cells;
      this.seen |= traits = nextTraits;
      at += utf8Length(next);
    }
    return at;
  }

  /**
   * Passes as much text as fits in `limit` cells. Nearly every code point is a cluster by itself,
   * so this adds up a table, and turns to `step` only beside one that may not be.
   */
  advance(slab: Slab, at: number, end: number, limit: number): number {
    const { bytes, view } = slab, table = knownTraits;
    let cells = 0, seen = 0, previous = -1, previousCells = 0;
    while (at < end) {
      if (bytes[at] < 0xd2 && cells + 4 <= limit) {
        const stop = this.#passNarrow(view, at, end, limit - cells);
        if (stop > at) {
          cells += this.cells;
          seen |= previousCells = 1;
          previous = stop - (bytes[stop - 1] > DEL ? 2 : 1);
          if ((at = stop) === end) break;
        }
      }
      const four = view.getInt32(at, true), lead = four & 0xff;
      let traits: number, size: number;
      if (lead <= DEL) {
        traits = table[lead];
        size = 1;
      } else if ((four & 0xc0e0) === 0x80c0 && lead >= 0xc2) {
        traits = table[(lead & 0x1f) << 6 | (four >> 8 & 0x3f)];
        size = 2;
      } else if ((four & 0xc0c0f0) === 0x8080e0 && lead > 0xe0) {
        traits = table[(lead & 0x0f) << 12 | (four >> 2 & 0xfc0) | (four >> 16 & 0x3f)];
        size = 3;
      } else traits = size = 0;

      if (traits === 0 || (traits & (JOINS | ESCAPE)) !== 0 || at + size > end) {
        if (previous >= 0 && this.step(bytes, previous, end) > at) {
          at = previous;
          cells -= previousCells;
        }
        size = this.step(bytes, at, end) - at;
        traits = this.seen & ~CELLS | this.cells;
      }
      seen |= traits;
      previousCells = traits & CELLS;
      if (cells + previousCells > limit) break;
      cells += previousCells;
      previous = at;
      at += size;
    }
    this.cells = cells;
    this.seen = seen;
    return at;
  }

  /**
   * Passes ASCII and the Latin, Greek and Cyrillic letters of two bytes, four bytes at a time. Each
   * is one cell wide, so the cells are the bytes that are not continuations.
   */
  #passNarrow(view: DataView, at: number, end: number, limit: number): number {
    let cells = 0, owed = 0;
    for (; at + 4 <= end && cells + 4 <= limit; at = at + 4 | 0) {
      const four = view.getInt32(at, true), high = four & 0x80808080, leads = high & four << 1;
      // Adding 0x80 - N sets the top bit of each byte of N or more: the leads C3 to CB, CE to D1.
      const low = four & 0x3f3f3f3f, continuations = high ^ leads;
      const narrow = low + 0x7d7d7d7d & ~(low + 0x74747474) |
        low + 0x72727272 & ~(low + 0x6e6e6e6e);
      const controls = bytesBelow(four, 0x20) | bytesBelow(four ^ 0x7f7f7f7f, 1);
      if ((leads & ~narrow | controls | continuations ^ (leads << 8 | owed)) !== 0) break;
      owed = leads >>> 24;
      cells = cells + 4 - (Math.imul(continuations >>> 7, 0x01010101) >>> 24) | 0;
    }
    this.cells = owed ? cells - 1 : cells;
    return owed ? at - 1 : at;
  }

  /** Like `advance`, but passes one visible cluster even if it is wider than the limit. */
  advanceSome(slab: Slab, at: number, end: number, limit: number): number {
    const stop = this.advance(slab, at, end, limit);
    return stop < end && this.cells === 0 ? this.advance(slab, at, end, 2) : stop;
  }

  /** The width of a whole span. */
  measure({ slab, start, end }: Span): number {
    this.advance(slab, start, end, UNLIMITED);
    return this.cells;
  }
}

export const ruler: Ruler = new Ruler();

/**
 * The width of a text in terminal cells: 2 for a wide character or an emoji, and 0 for combining
 * marks, control characters and terminal escapes.
 *
 * ```ts
 * import { displayWidth } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * assert.equal(displayWidth("山 café"), 7);
 * ```
 */
export function displayWidth(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : ruler.measure(spanOf(text));
}
