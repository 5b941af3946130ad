/** How a row is broken from the next. */
export type Ending = typeof AT_SPACE | typeof AT_HYPHEN | typeof AT_CUT | typeof AT_END;

export const AT_SPACE = 0;
/** Inside a word, with an added hyphen. */
export const AT_HYPHEN = 1;
/** With nothing added or removed. */
export const AT_CUT = 2;
/** Not at all: it is the last of its block. */
export const AT_END = 3;

/**
 * The pieces of a paragraph between the places where it may break. Breakers see only this: widths
 * and endings. Boundary `i` is the end of fragment `i`, and boundary 0 the start of the first row.
 */
export class Fragments {
  /** The last boundary. */
  count = 0;
  /** How a row would end at each boundary. */
  readonly endings: Ending[] = [AT_CUT];
  /** The width up to each boundary, were it the end of a row: an added hyphen counts. */
  readonly rights: number[] = [0];
  /** The width up to each boundary, were it the start of a row: a space there counts. */
  readonly lefts: number[] = [0];
  /** The spaces up to each boundary, the one at it included. */
  readonly spaces: number[] = [0];

  /** Adds a fragment, which must fit in a row by itself. `joint` is its space's or hyphen's width. */
  add(width: number, ending: Ending, joint = 1): void {
    const before = this.count++;
    const at = this.count;
    const edge = this.lefts[before] + width;
    this.endings[at] = ending;
    this.rights[at] = ending === AT_HYPHEN ? edge + joint : edge;
    this.lefts[at] = ending === AT_SPACE ? edge + joint : edge;
    this.spaces[at] = this.spaces[before] + (ending === AT_SPACE ? 1 : 0);
  }

  /** The natural width of a row between two boundaries. */
  width(from: number, to: number): number {
    return this.rights[to] - this.lefts[from];
  }

  /** The gaps between words in a row between two boundaries. */
  gaps(from: number, to: number): number {
    return this.spaces[to - 1] - this.spaces[from];
  }

  /** Whether a row between two boundaries fits, with its spaces at their narrowest. */
  fits(from: number, to: number, { width, shrink }: Rules): boolean {
    return this.width(from, to) - shrink * this.gaps(from, to) <= width + ROUNDING;
  }

  /** Whether no row from `from` can reach `to` or beyond. A hyphen is left out, as it may go. */
  isBeyondReach(from: number, to: number, { width, shrink }: Rules): boolean {
    const edge = Math.min(this.rights[to], this.lefts[to]);
    return edge - this.lefts[from] - shrink * this.gaps(from, to) > width + ROUNDING;
  }
}

/** Sums of fractions are not exact, and must not keep a fragment out of a row that it just fills. */
const ROUNDING = 1e-6;

/** What a breaker must respect. */
export interface Rules {
  width: number;
  /** How rows reach the width: not at all, by whole spaces, or by spaces that stretch smoothly. */
  filling: "ragged" | "cells" | "smooth";
  /** How far one space may stretch and shrink. */
  stretch: number;
  shrink: number;
  /** The most rows in a run that may end in a hyphen, unless a word leaves no choice. */
  longestRun: number;
  /** How many rows before the first ended in a hyphen. */
  run: number;
  /** Which row, counted from 1, is at the foot of a page and should not end in a hyphen. Or 0. */
  foot: number;
  /** Whether the last row should be as long as the others, as in a centred heading. */
  isEven?: boolean;
}

/** Chooses the boundaries at which rows end. */
export interface Breaker {
  /** The last of them is always `fragments.count`. */
  breaks(fragments: Fragments, rules: Rules): number[];
  /** Whether later text can change any of its choices, and not only the last. */
  readonly looksAhead: boolean;
}
