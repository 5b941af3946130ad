import {
  codePointAt,
  DEL,
  ESC,
  type Slab,
  SPACE,
  type Span,
  spanOf,
  unprintableBytes,
  utf8Length,
} from "./bytes.ts";
import { startCluster } from "./clusters.ts";
import { skipEscape } from "./escapes.ts";
import { CELLS, ESCAPE, JOINS, knownTraits, SILENT, traitsOf } from "./traits.ts";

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
      const four = view.getInt32(at, true), lead = four & 0xff;
      let traits: number, size: number;
      if (lead <= DEL) {
        if (unprintableBytes(four) === 0 && cells + 4 <= limit && at + 4 <= end) {
          at += 4;
          cells += 4;
          previous = at - 1;
          previousCells = 1;
          continue;
        }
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

/** The traits that mean a text is not simply one cluster for each code point. */
export const INTRICATE = JOINS | SILENT;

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
