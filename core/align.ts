import type { Row } from "./page.ts";
import { ALIGN, CENTER, JUSTIFY, RIGHT, SpanRow, STYLED } from "./rows/span_row.ts";
import { bytesBelow, decode, SPACE } from "./text/bytes.ts";
import { skipEscape } from "./text/escapes.ts";
import { SpacedWriter } from "./text/spaced_writer.ts";

const scratch = new SpacedWriter();

/**
 * A row as the layout sets it in a column: aligned, and padded with spaces to `width` cells.
 *
 * ```ts
 * import { align, paginate } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * for await (const { columns: [{ rows, width }] } of paginate("red fox runs", { width: 9 })) {
 *   assert.deepEqual(rows.map((row) => align(row, width)), ["red   fox", "runs     "]);
 * }
 * ```
 */
export function align(row: Row, width: number): string {
  scratch.spaces(Math.max(0, width - writeAligned(scratch, SpanRow.of(row), width)));
  return decode(scratch.take());
}

/** Writes a row aligned in `width` cells, with no padding after it. Returns the cells written. */
export function writeAligned(out: SpacedWriter, row: SpanRow, width: number): number {
  const { slab, start, end } = row, text = start + row.fixed;
  const alignment = row.flags & ALIGN, spare = width - row.width;
  if (spare > 0 && text < end) {
    if (alignment === JUSTIFY) {
      if (text > start) out.copy(slab, start, text);
      const isStretched = (row.flags & STYLED ? stretchStyled : stretch)(out, row, spare);
      return isStretched ? width : row.width;
    }
    if (alignment === RIGHT || alignment === CENTER) {
      const before = alignment === RIGHT ? spare : spare >> 1;
      out.copy(slab, start, text);
      out.spaces(before);
      out.copy(slab, text, end);
      return row.width + before;
    }
  }
  out.copy(slab, start, end);
  return row.width;
}

/**
 * Writes a row's words with `spare` more spaces among them, if it has a gap. The gaps on the right
 * get the odd ones. Where a word ends is hard to predict, so the loops have no branch on it: the
 * first counts four bytes at a time, and the second drops each byte into a row of spaces.
 */
function stretch(out: SpacedWriter, row: SpanRow, spare: number): boolean {
  const { slab: { bytes, view }, end } = row, start = row.start + row.fixed;
  let gaps = 0, at = start;
  for (; at + 4 <= end; at = at + 4 | 0) {
    const spaces = bytesBelow(view.getInt32(at, true) ^ 0x20202020, 1) >>> 7;
    gaps = gaps + (Math.imul(spaces, 0x01010101) >>> 24) | 0;
  }
  for (; at < end; at++) gaps = gaps + ((bytes[at] ^ SPACE) - 1 >>> 31) | 0;
  if (gaps === 0) {
    out.copy(row.slab, start, end);
    return false;
  }

  const length = end - start + spare, added = spare / gaps | 0;
  out.spaces(length);
  const target = out.slab.bytes;
  let to = out.end - length, narrowGaps = gaps - (spare - added * gaps);
  for (at = start; at < end; at = at + 1 | 0) {
    const byte = bytes[at], atGap = (byte ^ 0x20) - 1 >> 31; // All ones at a space, else 0.
    target[to] = byte;
    narrowGaps = narrowGaps + atGap | 0;
    to = to + 1 + (atGap & added + (narrowGaps >>> 31)) | 0;
  }
  return true;
}

/** The same, for a row whose escapes may have spaces in them. */
function stretchStyled(out: SpacedWriter, row: SpanRow, spare: number): boolean {
  const { slab, end } = row, gaps: number[] = [];
  let from = row.start + row.fixed;
  for (let at = from; at < end; at = skipEscape(slab.bytes, at, end)) {
    if (slab.bytes[at] === SPACE) gaps.push(at);
  }
  gaps.forEach((gap, index) => {
    const added = Math.floor(spare / (gaps.length - index));
    out.copy(slab, from, from = gap);
    out.spaces(added);
    spare -= added;
  });
  out.copy(slab, from, end);
  return gaps.length > 0;
}
