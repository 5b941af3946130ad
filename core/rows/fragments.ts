import { AT_CUT, AT_HYPHEN, AT_SPACE } from "./span_row.ts";

/**
 * The pieces of a paragraph between the places where it may break. Breakers see only this: widths
 * and endings. Boundary `i` is the end of fragment `i`, and boundary 0 the start of the first row.
 */
export class Fragments {
  /** The last boundary. */
  count = 0;
  /** How a row would end at each boundary: `AT_SPACE`, `AT_HYPHEN`, `AT_CUT` or `AT_END`. */
  readonly endings: number[] = [AT_CUT];
  /** The cells up to each boundary, were it the end of a row: an added hyphen counts. */
  readonly rights: number[] = [0];
  /** The cells up to each boundary, were it the start of a row: a space there counts. */
  readonly lefts: number[] = [0];
  /** The spaces up to each boundary, the one at it included. */
  readonly spaces: number[] = [0];

  /** Adds a fragment, which must fit in a row by itself. */
  add(cells: number, ending: number): void {
    const before = this.count++, at = this.count;
    const edge = this.lefts[before] + cells, space = ending === AT_SPACE ? 1 : 0;
    this.endings[at] = ending;
    this.rights[at] = ending === AT_HYPHEN ? edge + 1 : edge;
    this.lefts[at] = edge + space;
    this.spaces[at] = this.spaces[before] + space;
  }

  /** The width of a row between two boundaries. */
  width(from: number, to: number): number {
    return this.rights[to] - this.lefts[from];
  }

  /** The gaps between words in a row between two boundaries. */
  gaps(from: number, to: number): number {
    return this.spaces[to - 1] - this.spaces[from];
  }
}

/** What a breaker must respect. */
export interface Measure {
  width: number;
  /** Whether rows are stretched to the width. */
  isJustified: boolean;
  /** The most rows in a run that may end in a hyphen, unless a word leaves no choice. */
  longestRun: number;
  /** How many rows before the first ended in a hyphen. */
  run: number;
  /** Which row, counted from 1, is at the foot of a page and should not end in a hyphen. Or 0. */
  foot: number;
}

/** Chooses the boundaries at which rows end. The last is always `fragments.count`. */
export type Breaker = (fragments: Fragments, measure: Measure) => number[];
