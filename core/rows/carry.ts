// What breaking must remember from one row to the next. Each row keeps it, so that the text can be
// broken again from there.

import type { Emphasis } from "./measure.ts";

export interface Carry {
  /** How many bytes of the next word are on earlier rows, as hyphenation needs the whole word. */
  wordSoFar: number;
  /** How many rows in a run have just ended in a hyphen. */
  hyphenRun: number;
  /** Which row from here, counted from 1, is at a page's foot. None is, if this is 0. */
  foot: number;
  emphasis: Emphasis;
  /** How many bytes of the first prefix have had rows of their own, for want of room. */
  prefixSoFar: number;
}

export const NO_CARRY: Carry = { wordSoFar: 0, hyphenRun: 0, foot: 0, emphasis: 0, prefixSoFar: 0 };

/** How far the setting of a table's row has come. */
export interface CellsSoFar {
  /** The cells before this column are done. */
  column: number;
  /** For those from it on that have been begun. */
  places: readonly CellPlace[];
}

/** Where a cell's next line starts: after so many bytes, and with a mark in force. */
export interface CellPlace {
  offset: number;
  mark: string;
  carry?: Carry;
}

/** A carry as one number. */
export function packed({ wordSoFar, hyphenRun, foot, emphasis, prefixSoFar }: Carry): number {
  return wordSoFar | hyphenRun << 8 | foot << 10 | emphasis << 14 | prefixSoFar << 20;
}

export function unpacked(bits: number): Carry {
  return {
    wordSoFar: bits & 0xff,
    hyphenRun: bits >> 8 & 3,
    foot: bits >> 10 & 15,
    emphasis: bits >> 14 & 63,
    prefixSoFar: bits >>> 20,
  };
}
