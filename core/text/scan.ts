// The searches that every byte of the input goes through. They test four bytes at a time, and answer
// in the top bit of each. `| 0` spares a check for overflow, and a literal the load of a constant.
// Each has a plain twin in tests/core/dense_test.ts.

import type { Slab, Span } from "./bytes.ts";

/** Marks each of four bytes that is below `limit`, which is at most 0x80. */
export function bytesBelow(four: number, limit: number): number {
  return ~((four & 0x7f7f7f7f) + Math.imul(0x80 - limit, 0x01010101) | four) & 0x80808080;
}

/** The index, 0 to 3, of the first marked byte. */
function firstMarked(marks: number): number {
  return (31 - Math.clz32(marks & -marks)) >> 3;
}

/** Only the first mark is sure to be true, as a borrow or a carry may spoil later ones. */
function unprintable(four: number): number {
  return ((four - 0x20202020 | 0) | (four + 0x01010101 | 0) | four) & 0x80808080;
}

/** Where printable ASCII stops. A control character must follow the text. */
export function plainEnd({ view }: Slab, at: number): number {
  for (;; at = at + 8 | 0) {
    const low = unprintable(view.getInt32(at, true));
    const high = unprintable(view.getInt32(at + 4 | 0, true));
    if ((low | high) !== 0) return at + (low !== 0 ? firstMarked(low) : 4 + firstMarked(high));
  }
}

/** The same, in any text, and no further than `end`. */
export function plainEndBefore(view: DataView, at: number, end: number): number {
  for (; at < end; at = at + 8 | 0) {
    const low = unprintable(view.getInt32(at, true));
    const high = unprintable(view.getInt32(at + 4 | 0, true));
    if ((low | high) === 0) continue;
    return Math.min(end, at + (low !== 0 ? firstMarked(low) : 4 + firstMarked(high)));
  }
  return end;
}

/** Where the next control character is. One must follow the text. */
export function controlAt({ view }: Slab, at: number): number {
  for (;; at = at + 8 | 0) {
    const low = controls(view.getInt32(at, true));
    const high = controls(view.getInt32(at + 4 | 0, true));
    if ((low | high) !== 0) return at + (low !== 0 ? firstMarked(low) : 4 + firstMarked(high));
  }
}

function controls(four: number): number {
  return (four - 0x20202020 | 0) & ~four & 0x80808080;
}

/**
 * Where words with single spaces stop: at a control character, the first of two spaces, or with
 * `isPlain` anything but printable ASCII. A last space may or may not be passed.
 */
export function singleSpacedEnd({ view }: Slab, at: number, end: number, isPlain: boolean): number {
  const beyondAscii = isPlain ? 0x80808080 | 0 : 0;
  for (; at < end; at = at + 8 | 0) {
    const low = notSingleSpaced(view, at, beyondAscii);
    const high = notSingleSpaced(view, at + 4 | 0, beyondAscii);
    if ((low | high) === 0) continue;
    return Math.min(end, at + (low !== 0 ? firstMarked(low) : 4 + firstMarked(high)));
  }
  return end;
}

function notSingleSpaced(view: DataView, at: number, beyondAscii: number): number {
  const four = view.getInt32(at, true);
  // A byte joined with the next by "or" is a space or less only if both are.
  const pairs = four | view.getInt32(at + 1 | 0, true);
  const low = (four - 0x20202020 | 0) & ~four | (pairs - 0x21212121 | 0) & ~pairs;
  return low & 0x80808080 | ((four + 0x01010101 | 0) | four) & beyondAscii;
}

/** Whether a text has a byte of E3 or more, as U+3000 and above do. It may look past the end. */
export function mayHoldIdeographs({ slab: { view }, start, end }: Span): boolean {
  for (let at = start; at < end; at = at + 8 | 0) {
    const low = view.getInt32(at, true);
    const high = view.getInt32(at + 4 | 0, true);
    const found = ((low & 0x7f7f7f7f) + 0x1d1d1d1d | 0) & low |
      ((high & 0x7f7f7f7f) + 0x1d1d1d1d | 0) & high;
    if ((found & 0x80808080) !== 0) return true;
  }
  return false;
}

export function countSpaces({ view }: Slab, at: number, end: number): number {
  let count = 0;
  for (; at < end; at = at + 4 | 0) {
    const four = view.getInt32(at, true) ^ 0x20202020;
    const spaces = ~((four & 0x7f7f7f7f) + 0x7f7f7f7f | four) >>> 7 & 0x01010101;
    // The shift drops the bytes that are past the end.
    const past = at + 4 - end | 0;
    count = count + (Math.imul(spaces << ((past & ~(past >> 31)) << 3), 0x01010101) >>> 24) | 0;
  }
  return count;
}

/** Where the next newline is in some bytes, or their length. */
export function newlineAt(view: DataView, at: number): number {
  const end = view.byteLength;
  for (; at + 8 <= end; at = at + 8 | 0) {
    const low = view.getInt32(at, true) ^ 0x0a0a0a0a;
    const high = view.getInt32(at + 4 | 0, true) ^ 0x0a0a0a0a;
    if (((low - 0x01010101 | 0) & ~low | (high - 0x01010101 | 0) & ~high) & 0x80808080) break;
  }
  while (at < end && view.getUint8(at) !== 0x0a) at++;
  return at;
}
