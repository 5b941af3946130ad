// Justifying: the gaps of a row share its spare cells, and those on the right get the odd ones.

import { type ByteWriter, type Slab, SPACE, type Span } from "./bytes.ts";
import { skipEscape } from "./escapes.ts";
import { countSpaces } from "./scan.ts";

/** Writes words with `spare` more spaces among them. Returns whether they have a gap to take those. */
export function stretch(out: ByteWriter, { slab, start, end }: Span, spare: number): boolean {
  const gaps: number[] = [];
  for (let at = start; at < end; at = skipEscape(slab.bytes, at, end)) {
    if (slab.bytes[at] === SPACE) gaps.push(at);
  }
  let from = start;
  for (const [index, gap] of gaps.entries()) {
    const added = Math.floor(spare / (gaps.length - index));
    out.copy(slab, from, gap);
    out.repeat(SPACE, added);
    from = gap;
    spare -= added;
  }
  out.copy(slab, from, end);
  return gaps.length > 0;
}

/** Up to this many spare cells, most rows have a gap for each. */
const FEW_CELLS = 5;

/**
 * The same, for words without escapes. Where a word ends is hard to predict, so the two loops below
 * have no branch on it: `(byte ^ 0x20) - 1 >> 31` is all ones at a space, and otherwise 0.
 */
export function stretchQuickly(
  out: ByteWriter,
  slab: Slab,
  start: number,
  end: number,
  spare: number,
): boolean {
  if (spare <= FEW_CELLS) {
    out.copy(slab, start, end);
    if (widenLastGaps(out, end - start, spare)) return true;
    out.end -= end - start + spare;
  }
  const gaps = countSpaces(slab, start, end);
  if (gaps === 0) return stretch(out, { slab, start, end }, spare);
  const length = end - start + spare;
  out.repeat(SPACE, length);
  // Each byte is dropped into that row of spaces.
  const source = slab.bytes;
  const target = out.slab.bytes;
  const added = spare / gaps | 0;
  let narrowGaps = gaps - (spare - added * gaps);
  for (let at = start, to = out.end - length; at < end; at = at + 1 | 0) {
    const byte = source[at];
    const atGap = (byte ^ 0x20) - 1 >> 31;
    target[to] = byte;
    narrowGaps = narrowGaps + atGap | 0;
    to = to + 1 + (atGap & added + (narrowGaps >>> 31)) | 0;
  }
  return true;
}

/** Doubles the last `count` spaces of the last `length` bytes. With too few, it spoils those bytes. */
function widenLastGaps(out: ByteWriter, length: number, count: number): boolean {
  out.reserve(count);
  const { bytes } = out.slab;
  const first = out.end - length;
  let shift = count;
  for (let at = out.end - 1; shift > 0 && at >= first; at = at - 1 | 0) {
    const byte = bytes[at];
    bytes[at + shift | 0] = byte;
    shift = shift + ((byte ^ 0x20) - 1 >> 31) | 0;
    bytes[at + shift | 0] = byte;
  }
  out.end += count;
  return shift === 0;
}
