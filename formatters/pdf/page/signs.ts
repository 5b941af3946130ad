// Turns boxes into the signs of cluster fonts, in a form that Poppler, pdf.js and PDFium all copy.
//
// pdf.js asks the most. It knows only a font's map of codes to text, and turns right-to-left text
// round one stretch at a time. A span, a step back or a wide gap ends a stretch, and so does a change
// of size or of font, unless it is from one cluster font to another.

import { LONGEST_TEXT } from "../file/character_map.ts";
import type { Sign } from "../file/cluster_font.ts";
import type { Cluster } from "../fonts/font.ts";
import type { Box } from "./box.ts";

/** To pdf.js a code has no width if its text has an accent, and is not there if that ends unseen. */
export const WIDTHLESS = /\p{Mn}|\p{Cf}$/u;
/** Signs that do not show, then letters, then all from the first accent on. */
const PARTS = /^(\p{Cf}*)(.[^\p{Mn}\p{Cf}]*)(.*)/su;

/** In em. Beside a letter with no width at all, pdf.js would count the same gap twice. */
const LEAST_WIDTH = 0.001;
/** In em: the widest gap that does not end a stretch, and the widest that is still a space. */
const SAFE_GAP = 0.5;
const WIDEST_SPACE = 2.5;
/** Widths that take in a gap are multiples of these, so that few codes are needed. */
const COARSE_STEP = 0.25;
const FINE_STEP = 0.05;

/** The signs of a cluster or a space, and where they start, in points from the first box. */
export interface Placed {
  signs: Sign[];
  box: Box;
  x: number;
}

const SPACE: Sign = { text: " ", width: 0.1, glyphs: [] };

/** The signs of shaped boxes and their spaces, from left to right, in type of one size. */
export function signsOf(boxes: Box[], size: number): Placed[] {
  const placed: Placed[] = [];
  let start = 0;
  let end = 0;
  let space: Placed | undefined;
  for (const box of boxes) {
    const { piece, spread } = box;
    // PDFium may lose a space that is alone in its font.
    if (!piece) space ??= { signs: [SPACE], box: placed.at(-1)?.box ?? box, x: end };
    let x = start;
    for (const cluster of piece?.clusters ?? []) {
      const next = { signs: divide(cluster, piece!.isRightToLeft), box, x };
      if (space && !bridge(placed.at(-1), { next, gap: x - end, size })) placed.push(space);
      placed.push(next);
      space = undefined;
      x += cluster.width * emOf(box) + spread;
      end = x;
    }
    start += box.width;
  }
  return space ? [...placed, space] : placed;
}

/** A cluster's letters have all of its ink and width. The rest of its text has codes of its own. */
function divide({ text, width, glyphs }: Cluster, isRightToLeft: boolean): Sign[] {
  // Readers turn right-to-left text round character by character, whatever codes it came from.
  const [before, letters, after] = (PARTS.exec(text)?.slice(1) ?? ["", " ", ""]).map((part) => {
    const characters = [...part].slice(0, LONGEST_TEXT / 2 - 1);
    return (isRightToLeft ? characters.reverse() : characters).join("");
  });
  const signs = [
    { text: before, width: 0, glyphs: [] },
    { text: letters, width: Math.max(width, LEAST_WIDTH), glyphs },
    { text: after, width: 0, glyphs: [] },
  ].filter(({ text }) => text !== "");
  return isRightToLeft ? signs.reverse() : signs;
}

/** Widens the signs beside a space that pdf.js would misread. Returns whether they now hold it. */
function bridge(
  last: Placed | undefined,
  { next, gap, size }: { next: Placed; gap: number; size: number },
): boolean {
  const before = last?.signs.at(-1);
  if (!last || !before || gap > WIDEST_SPACE * size) return false;
  const [first] = next.signs;
  // It would see the gap only at the letter, and put a space between that and its accent.
  if (first.glyphs.length === 0 && /\p{Mn}/u.test(first.text)) {
    before.text += " ";
    first.width = FINE_STEP * Math.round(gap / emOf(next.box) / FINE_STEP);
    next.x -= first.width * emOf(next.box);
    return true;
  }
  const excess = gap - SAFE_GAP * size;
  if (excess > 0) before.width += COARSE_STEP * Math.ceil(excess / emOf(last.box) / COARSE_STEP);
  return false;
}

/** The width of an em in a box, in points. */
function emOf({ ink }: Box): number {
  return ink.size * ink.widening;
}
