// Prose that was justified with spaces, as a manual page is. Its gaps are wide, but part no columns.

import { lengthOf, type Line } from "./line.ts";
import { WIDEST_MARGIN } from "./line_ends.ts";
import { hasUnusualGap } from "./signs.ts";
import type { Memory } from "./stanza.ts";
import { cellStartsOf } from "./tables.ts";
import { tagOf } from "./tags.ts";

const NARROWEST_TEXT = 30;
/** A typist, and groff, put one more space after these. */
const STOP = /[.!?:;,][”’"')\]]*$/;
const COMMENTED = / {2}(#|\/\/|\/\*) /;

/** The same lines, of which those that were padded to the margin say so, and have no wide gap. */
export function withoutPadding(lines: readonly Line[], memory: Memory): readonly Line[] {
  return lines.map((line, at) =>
    line.hasWideGap && isPadded(lines, { at, memory })
      ? { ...line, hasWideGap: false, isPadded: true }
      : line
  );
}

function isPadded(lines: readonly Line[], { at, memory }: { at: number; memory: Memory }): boolean {
  const line = lines[at];
  const next = lines[at + 1];
  if (!next || lengthOf(line) < NARROWEST_TEXT || line.bare.includes("\t")) return false;
  if (line.width > WIDEST_MARGIN) return false;
  const neighbours = at > 0 ? [lines[at - 1], next] : [next];
  const isFlush = line.width === memory.margin ||
    neighbours.some(({ width }) => width === line.width);
  const text = line.bare.slice(tagOf(line, next)?.length ?? 0);
  if (
    !isFlush || !hasUnusualGap(text) || !/\p{Ll}{3}/u.test(text) || !isEvenlySpaced(text) ||
    COMMENTED.test(text)
  ) {
    return false;
  }
  // The gaps of a table may be even too, but then they all stand below each other.
  return !neighbours.some((other) => other.hasWideGap && haveSameCells(line, other));
}

function haveSameCells(line: Line, other: Line): boolean {
  const lastStart = ({ bare, indent }: Line): number => indent + bare.lastIndexOf("  ");
  if (lastStart(line) !== lastStart(other)) return false;
  const starts = cellStartsOf(line);
  return starts.length > 1 && starts.join() === cellStartsOf(other).join();
}

/** Padding is shared out, so that no gap is more than a space wider than the usual one. */
function isEvenlySpaced(text: string): boolean {
  const gaps = Array.from(
    text.matchAll(/(\S+)( +)/g),
    ([, word, gap]) => ({ width: gap.length, extra: Number(STOP.test(word)) }),
  );
  if (gaps.length < 2) return false;
  const usual = gaps.map(({ width }) => width).sort((a, b) => a - b)[(gaps.length - 1) >> 1];
  // Single spaces that do not stretch may outnumber the others, but the wide ones are then alike.
  const wide = gaps.filter(({ width }) => width > 1).map(({ width }) => width);
  const least = wide.length > 2 ? Math.max(usual, Math.min(...wide)) : usual;
  return gaps.every(({ width, extra }) => width - extra <= least + 1);
}
