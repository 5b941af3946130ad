// The engine has chosen the words of a row. This shares out what they leave of its width.

import type { Box } from "./box.ts";
import type { Ink } from "./pen.ts";

/** Scripts with no spaces between their words, whose rows are justified between their clusters. */
const UNSPACED =
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3000-\u9fff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
/** In em. A wider gap between two clusters would be copied as a space. */
const WIDEST_SPREAD = 0.09;
/** The share of its width that a space always keeps. */
const NARROWEST_SPACE = 0.7;
/**
 * As in Zapf's and pdfTeX's font expansion, letters may be a little wider or narrower, which is not
 * seen where the same change in the spaces would be. They take a share of the change, up to a limit.
 */
const LETTERS_SHARE = 0.45;
const MOST_EXPANSION = 0.04;

export function widthOf(boxes: Box[]): number {
  let width = 0;
  for (const box of boxes) width += box.width;
  return width;
}

/** Widens a row to fill its room, as far as it can be. */
export function stretch(boxes: Box[], room: number): void {
  const spaces = boxes.filter(isSpace);
  const unspaced = boxes.filter(isUnspaced);
  if (unspaced.length + spaces.length > 0) expand(boxes, room);
  const jointsOf = (box: Box): number => box.piece!.clusters.length - Number(box === boxes.at(-1));
  const joints = unspaced.reduce((sum, box) => sum + jointsOf(box), 0);
  const even = (room - widthOf(boxes)) / Math.max(1, joints + spaces.length);
  for (const box of unspaced) {
    box.spread = Math.min(even, WIDEST_SPREAD * box.ink.size);
    box.width += box.spread * jointsOf(box);
  }
  const added = (room - widthOf(boxes)) / spaces.length;
  for (const space of spaces) space.width += added;
}

/** Narrows a row to fit its room: mostly its spaces, and if they are not enough, all of it. */
export function shrink(boxes: Box[], room: number): void {
  const spaces = boxes.filter(isSpace);
  expand(boxes, room);
  const kept = Math.max(NARROWEST_SPACE, 1 - (widthOf(boxes) - room) / widthOf(spaces));
  for (const space of spaces) space.width *= kept;
  const scale = room / widthOf(boxes);
  if (scale < 0.9999) widen(boxes, scale);
}

function expand(boxes: Box[], room: number): void {
  const change = LETTERS_SHARE * (room / widthOf(boxes) - 1);
  widen(boxes, 1 + Math.max(-MOST_EXPANSION, Math.min(change, MOST_EXPANSION)));
}

function widen(boxes: Box[], scale: number): void {
  let old: Ink | undefined;
  let widened: Ink | undefined;
  for (const box of boxes) {
    if (box.ink !== old) widened = { ...box.ink, widening: box.ink.widening * scale };
    old = box.ink;
    box.ink = widened!;
    box.width *= scale;
  }
}

export function isUnspaced({ piece, text }: Box): boolean {
  return piece !== undefined && UNSPACED.test(text);
}

function isSpace({ text }: Box): boolean {
  return text === " ";
}
