import { decode, DEL, ESC, SPACE } from "../text/bytes.ts";
import { skipEscape } from "../text/escapes.ts";
import { clusterAt } from "../text/ruler.ts";
import { SOFT_HYPHEN } from "../text/traits.ts";
import { codePointAt } from "../text/utf8.ts";
import { AT_CUT, AT_END, AT_HYPHEN, AT_SPACE, type Ending, Fragments } from "./fragments.ts";
import type { Hyphenator } from "./hyphenator.ts";
import { mayBreakBetween } from "./ideographs.ts";
import {
  type Emphasis,
  emphasisAfter,
  type Measure,
  styledWidth,
  TERMINAL_CELLS,
} from "./measure.ts";
import type { Passage } from "./passage.ts";

/** A long paragraph is broken a window at a time. A window has at least this much of both. */
const WINDOW_FRAGMENTS = 2048;
const WINDOW_ROWS = 24;

/** A word of this many bytes is not hyphenated. It is also the most that a `Carry` can record. */
export const LONG_WORD = 255;
const SHORTEST_WORD = 5;
const NO_POINTS: readonly number[] = [];

export interface SplitOptions {
  measure: Measure;
  hyphenator: Hyphenator | undefined;
  /** Whether a word that is wider than a row is cut into several. */
  cutsWords: boolean;
}

/** Splits a passage into fragments, at every place where a row may end. */
export class Splitter {
  readonly fragments: Fragments = new Fragments();
  /** Where each boundary is in the text. */
  readonly offsets: number[] = [];
  /** The `wordSoFar` and the emphasis of a row that starts at each boundary. */
  readonly wordSoFar: number[] = [];
  readonly emphases: Emphasis[] = [];
  /** Whether each fragment is, or is cut from, a piece that is wider than a row. */
  readonly overflows: boolean[] = [];
  /** The traits of the code points beyond ASCII that were met. */
  seen = 0;
  /** Whether splitting stopped because the window was full. */
  isFull = false;

  readonly #passage: Passage;
  readonly #options: SplitOptions;
  readonly #isInCells: boolean;
  /** The room of the row that the current fragment would have to itself. */
  #room = 0;
  /** The fragment so far: where it starts, its emphasis there, and its cells. */
  #start = 0;
  #startEmphasis = 0;
  #cells = 0;
  #emphasis = 0;
  /** Where the current word starts, or -1 if it is not to be hyphenated. */
  #word = 0;
  #points = NO_POINTS;
  #nextPoint = 0;

  constructor(passage: Passage, options: SplitOptions) {
    this.#passage = passage;
    this.#options = options;
    this.#isInCells = options.measure === TERMINAL_CELLS;
  }

  /** In an open block, it leaves what later text may change. */
  split(): void {
    const { room, laterRoom } = this.#passage;
    this.fragments.lefts[0] = 0;
    this.#splitWindow();
    // Breakers know one width, so a first row with another room starts that much further on.
    this.fragments.lefts[0] = room - laterRoom;
  }

  #splitWindow(): void {
    const { start, end, isOpen, carry, room } = this.#passage;
    const soFar = carry?.wordSoFar ?? 0;
    this.fragments.count = 0;
    this.seen = 0;
    this.isFull = false;
    this.#room = room;
    this.#emphasis = carry?.emphasis ?? 0;
    let wordStart = soFar < LONG_WORD ? start - soFar : -1;
    for (let at = start; !this.isFull; at++) {
      this.#startFragment(at);
      if (!this.#findPoints(wordStart)) return;
      at = this.#splitWord(at);
      if (this.isFull || at === end && isOpen) return;
      this.#endFragment(at, at === end ? AT_END : AT_SPACE);
      if (at === end) return;
      wordStart = at + 1;
    }
  }

  /** Ends a fragment at each place in a word where a row may end. Returns the word's end. */
  #splitWord(at: number): number {
    const { slab: { bytes }, end, isOpen } = this.#passage;
    let previous = 0;
    let followsSoftHyphen = false;
    while (at < end && bytes[at] !== SPACE && !this.isFull) {
      let codePoint = bytes[at];
      let next = at + 1;
      let cells = 1;
      let traits = 0;
      if (codePoint < SPACE || codePoint >= DEL || bytes[next] > DEL) {
        codePoint = codePointAt(bytes, at, end);
        ({ end: next, cells, traits } = clusterAt(bytes, at, end));
        this.seen |= traits;
      }
      if (next === end && isOpen) return end;

      if (traits & SOFT_HYPHEN) followsSoftHyphen = true;
      else if (codePoint === ESC) this.#passEscape(at, next);
      else {
        const ending = followsSoftHyphen ? AT_HYPHEN : this.#endingAt(at, previous, codePoint);
        if (this.#cells > 0 && ending !== undefined) this.#endFragment(at, ending);
        else if (this.#cells > 0 && cells > 0 && this.#mustCut(next, cells)) this.#cutFragment(at);
        this.#cells += cells;
        previous = codePoint;
        followsSoftHyphen = false;
      }
      at = next;
    }
    return at;
  }

  /** How a row may end inside a word, between two characters, if it may. */
  #endingAt(at: number, before: number, after: number): Ending | undefined {
    const points = this.#points;
    const place = at - this.#word;
    while (this.#nextPoint < points.length && Math.abs(points[this.#nextPoint]) <= place) {
      const point = points[this.#nextPoint++];
      if (Math.abs(point) === place) return point > 0 ? AT_HYPHEN : AT_CUT;
    }
    return (before | after) >= 0x2000 && mayBreakBetween(before, after) ? AT_CUT : undefined;
  }

  /** Whether the fragment would be wider than a row with one more cluster, which ends at `end`. */
  #mustCut(end: number, cells: number): boolean {
    const total = this.#cells + cells;
    // No letter is four cells wide, so a short fragment need not be measured for this.
    return 4 * total > this.#room && this.#options.cutsWords &&
      this.#widthTo(end, total) > this.#room;
  }

  #passEscape(start: number, end: number): void {
    if (this.#isInCells) return;
    this.#emphasis = emphasisAfter(decode(this.#passage.slab.bytes, start, end), this.#emphasis);
  }

  #widthTo(end: number, cells: number): number {
    if (this.#isInCells) return cells;
    return this.#measure(decode(this.#passage.slab.bytes, this.#start, end), this.#startEmphasis);
  }

  #measure(text: string, emphasis: Emphasis): number {
    const { measure } = this.#options;
    return styledWidth(text, { measure, role: this.#passage.shape.role, emphasis });
  }

  #startFragment(at: number): void {
    this.#start = at;
    this.#startEmphasis = this.#emphasis;
    this.#cells = 0;
  }

  #endFragment(at: number, ending: Ending): void {
    const width = this.#widthTo(at, this.#cells);
    const joint = this.#isInCells
      ? 1
      : this.#measure(ending === AT_HYPHEN ? "-" : " ", this.#emphasis);
    const lacksRoomForHyphen = ending === AT_HYPHEN && width + joint > this.#room;
    this.fragments.add(Math.min(width, this.#room), lacksRoomForHyphen ? AT_CUT : ending, joint);
    this.#noteBoundary(at, width > this.#room);
  }

  /** A fragment that overflows counts as exactly one row wide, so that it has a row to itself. */
  #cutFragment(at: number): void {
    this.fragments.add(this.#room, AT_CUT);
    this.#noteBoundary(at, true);
  }

  #noteBoundary(at: number, overflows: boolean): void {
    const { count, endings, lefts } = this.fragments;
    const isInWord = endings[count] !== AT_SPACE && this.#options.hyphenator;
    this.#room = this.#passage.laterRoom;
    this.offsets[count] = at;
    this.overflows[count] = overflows;
    this.emphases[count] = this.#emphasis;
    this.wordSoFar[count] = !isInWord ? 0 : this.#word < 0 ? LONG_WORD : at - this.#word;
    this.isFull = count >= WINDOW_FRAGMENTS && lefts[count] >= WINDOW_ROWS * this.#room &&
      endings[count] !== AT_END;
    this.#startFragment(at);
  }

  /** Finds where a word may be hyphenated. Returns false if its end has not come yet. */
  #findPoints(start: number): boolean {
    const { hyphenator } = this.#options;
    const { slab: { bytes }, end, isOpen, shape } = this.#passage;
    this.#word = -1;
    this.#points = NO_POINTS;
    this.#nextPoint = 0;
    if (!hyphenator || !shape.isHyphenated || start < 0) return true;
    const limit = Math.min(end, start + LONG_WORD);
    let stop = start;
    while (stop < limit && bytes[stop] !== SPACE) stop = skipEscape(bytes, stop, end);
    if (stop - start >= LONG_WORD) return true;
    if (stop === end && isOpen) return false;
    this.#word = start;
    if (stop - start >= SHORTEST_WORD) this.#points = hyphenator.pointsIn(bytes, start, stop);
    return true;
  }
}
