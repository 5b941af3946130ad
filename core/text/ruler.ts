// Measures UTF-8 in terminal cells.

import { DEL, ESC, SPACE, type Span, spanOf } from "./bytes.ts";
import { startCluster } from "./clusters.ts";
import { skipEscape } from "./escapes.ts";
import { bytesBelow, plainEndBefore } from "./scan.ts";
import { CELLS, ESCAPE, JOINS, knownTraits, traitsOf } from "./traits.ts";
import { codePointAt, utf8Length } from "./utf8.ts";

/** More cells than any text has. Unlike `Infinity`, it keeps the loops on integers. */
export const UNLIMITED = 0x3fffffff;

/** Anything but the commonest characters of one cell: ASCII, Latin and Cyrillic letters, and punctuation. */
export const BEYOND_COMMON = /[^ -~\u00ae-\u017f\u00ab\u0400-\u045f\u2010-\u2027]/;

/** A stretch of text that has been passed. It never ends inside a cluster or an escape. */
export interface Reach {
  end: number;
  cells: number;
  /** The traits of every code point that was looked at, joined by "or". */
  traits: number;
}

/** Passes one grapheme cluster or one escape. */
export function clusterAt(bytes: Uint8Array, at: number, end: number): Reach {
  const first = codePointAt(bytes, at, end);
  let latest = traitsOf(first);
  const reach = { end: at + utf8Length(first), cells: latest & CELLS, traits: latest };
  if (first === ESC) reach.end = skipEscape(bytes, at, end);
  for (let cluster = null; first > SPACE && reach.end < end;) {
    const next = codePointAt(bytes, reach.end, end);
    if (next <= SPACE || ((latest | traitsOf(next)) & JOINS) === 0) break;
    cluster = (cluster ?? startCluster(first)).extend(next);
    if (!cluster) break;
    latest = traitsOf(next);
    reach.end += utf8Length(next);
    reach.cells = cluster.cells;
    reach.traits |= latest;
  }
  return reach;
}

/**
 * Passes as much text as fits in `limit` cells. Nearly every code point is a cluster by itself, so
 * this adds up a table, and turns to `clusterAt` only beside one that may not be.
 */
export function advance({ slab, start, end }: Span, limit: number): Reach {
  const { bytes, view } = slab;
  const table = knownTraits;
  let at = start;
  let cells = 0;
  let seen = 0;
  let previous = -1;
  let previousCells = 0;
  while (at < end) {
    if (bytes[at] <= DEL) {
      const stop = plainEndBefore(view, at, Math.min(end, at + limit - cells));
      if (stop > at) {
        cells += stop - at;
        at = stop;
        seen |= 1;
        previous = at - 1;
        previousCells = 1;
        if (at === end) break;
      }
    }
    if (bytes[at] >= 0xc3 && bytes[at] < 0xd2 && cells + 4 <= limit) {
      const narrow = passNarrow(view, at, end, limit - cells);
      if (narrow.end > at) {
        at = narrow.end;
        cells += narrow.cells;
        seen |= 1;
        previous = at - (bytes[at - 1] > DEL ? 2 : 1);
        previousCells = 1;
        if (at === end) break;
      }
    }
    const four = view.getInt32(at, true);
    const lead = four & 0xff;
    let traits = 0;
    let size = 1;
    if (lead <= DEL) traits = table[lead];
    else if ((four & 0xc0e0) === 0x80c0 && lead >= 0xc2) {
      traits = table[(lead & 0x1f) << 6 | (four >> 8 & 0x3f)];
      size = 2;
    } else if ((four & 0xc0c0f0) === 0x8080e0 && lead > 0xe0) {
      traits = table[(lead & 0x0f) << 12 | (four >> 2 & 0xfc0) | (four >> 16 & 0x3f)];
      size = 3;
    }

    let width = traits & CELLS;
    if (traits === 0 || (traits & (JOINS | ESCAPE)) !== 0 || at + size > end) {
      if (previous >= 0 && clusterAt(bytes, previous, end).end > at) {
        at = previous;
        cells -= previousCells;
      }
      const cluster = clusterAt(bytes, at, end);
      size = cluster.end - at;
      traits = cluster.traits;
      width = cluster.cells;
    }
    seen |= traits;
    if (cells + width > limit) break;
    cells += width;
    previous = at;
    previousCells = width;
    at += size;
  }
  return { end: at, cells, traits: seen };
}

/**
 * Passes ASCII and the Latin, Greek and Cyrillic letters of two bytes, four bytes at a time. Each is
 * one cell wide, so the cells are the bytes that are not continuations.
 */
function passNarrow(view: DataView, at: number, end: number, limit: number): Omit<Reach, "traits"> {
  let cells = 0;
  let owed = 0;
  for (; at + 4 <= end && cells + 4 <= limit; at = at + 4 | 0) {
    const four = view.getInt32(at, true);
    const high = four & 0x80808080;
    const leads = high & four << 1;
    const continuations = high ^ leads;
    // Adding 0x80 - N sets the top bit of each byte of N or more: the leads C3 to CB, CE to D1.
    const low = four & 0x3f3f3f3f;
    const narrow = low + 0x7d7d7d7d & ~(low + 0x74747474) | low + 0x72727272 & ~(low + 0x6e6e6e6e);
    const controls = bytesBelow(four, 0x20) | bytesBelow(four ^ 0x7f7f7f7f, 1);
    if ((leads & ~narrow | controls | continuations ^ (leads << 8 | owed)) !== 0) break;
    owed = leads >>> 24;
    cells = cells + 4 - (Math.imul(continuations >>> 7, 0x01010101) >>> 24) | 0;
  }
  const halfLetter = owed >> 7;
  return { end: at - halfLetter, cells: cells - halfLetter };
}

/** Like `advance`, but passes one visible cluster even if it is wider than the limit. */
export function advanceSome(text: Span, limit: number): Reach {
  const reach = advance(text, limit);
  if (reach.end === text.end || reach.cells > 0) return reach;
  return advance(text, clusterAt(text.slab.bytes, reach.end, text.end).cells);
}

/** The width of a whole span. */
export function cellsOf(text: Span): number {
  return advance(text, UNLIMITED).cells;
}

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
  return !BEYOND_COMMON.test(text) ? text.length : cellsOf(spanOf(text));
}

/** The width of a text that starts a line, with tab stops 8 apart. */
export function widthWithTabs(text: string): number {
  if (!text.includes("\t")) return displayWidth(text);
  const [first, ...rest] = text.split("\t");
  return rest.reduce(
    (cells, part) => cells + 8 - cells % 8 + displayWidth(part),
    displayWidth(first),
  );
}
