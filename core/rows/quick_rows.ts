import { codePointAt, previousCodePoint, SPACE } from "../text/bytes.ts";
import { ruler } from "../text/ruler.ts";
import { CELLS, ESCAPE, IDEOGRAPHIC, INTRICATE, SOFT_HYPHEN } from "../text/traits.ts";
import { mayBreakBetween } from "./ideographs.ts";
import type { Paragraph } from "./paragraph.ts";
import { AT_CUT, AT_END, AT_SPACE, PLAIN, type SpanRow } from "./span_row.ts";

/** The width of the rows to make, and how many are enough for now. */
export interface Limits {
  width: number;
  most: number;
}

/**
 * Greedy breaking without fragments: go to the margin, and step back to a place to break. It gives
 * the rows that `breakGreedily` would, at a fraction of the cost. It returns false at a row that it
 * cannot do, with an escape, a soft hyphen or an overlong word, and true after `most` rows or at
 * the end of the text.
 */
export function addQuickRows(
  paragraph: Paragraph,
  rows: SpanRow[],
  { width, most }: Limits,
): boolean {
  const { slab, end, flags, isOpen } = paragraph, { bytes } = slab;
  for (; most > 0 && paragraph.at < end; most--) {
    const { at } = paragraph;
    let stop = Math.min(at + width, end), cells = stop - at, seen = 0;
    if (!(flags & PLAIN)) {
      stop = ruler.advance(slab, at, end, width);
      ({ cells, seen } = ruler);
      if (seen & (ESCAPE | SOFT_HYPHEN) || seen & IDEOGRAPHIC && seen & INTRICATE) return false;
    }
    if (stop === end) {
      if (!isOpen) rows.push(paragraph.cutRow(end, end, cells, flags | AT_END));
      return true;
    }
    // The cluster at the margin decides the row, so it must be whole.
    if (isOpen && ruler.step(bytes, stop, end) === end) return true;

    let cut = stop;
    if (seen & IDEOGRAPHIC) cut = lastBreak(bytes, at, stop, end);
    else while (cut > at && bytes[cut] !== SPACE) cut--;
    if (cut === at) return false;
    if (flags & PLAIN) cells = cut - at;
    else if ((seen & (INTRICATE | CELLS)) === 1) { // Each code point is one cell.
      for (let back = cut; back < stop; back++) cells -= +((bytes[back] & 0xc0) !== 0x80);
    } else if (cut < stop) cells -= ruler.measure({ slab, start: cut, end: stop });
    const isSpace = bytes[cut] === SPACE;
    rows.push(
      paragraph.cutRow(cut, isSpace ? cut + 1 : cut, cells, flags | (isSpace ? AT_SPACE : AT_CUT)),
    );
  }
  return true;
}

/** The last space or break between characters, from `at` back to `start`. */
function lastBreak(bytes: Uint8Array, start: number, at: number, end: number): number {
  while (at > start && bytes[at] !== SPACE) {
    const before = previousCodePoint(bytes, start, at);
    if (bytes[before] === SPACE) return before;
    if (mayBreakBetween(codePointAt(bytes, before, end), codePointAt(bytes, at, end))) break;
    at = before;
  }
  return at;
}
