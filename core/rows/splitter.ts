import { codePointAt, DEL, ESC, SPACE } from "../text/bytes.ts";
import { skipEscape } from "../text/escapes.ts";
import { ruler } from "../text/ruler.ts";
import { SOFT_HYPHEN } from "../text/traits.ts";
import { Fragments } from "./fragments.ts";
import type { Hyphenator } from "./hyphenator.ts";
import { mayBreakBetween } from "./ideographs.ts";
import { type Paragraph, WORD_SO_FAR } from "./paragraph.ts";
import { AT_CUT, AT_END, AT_HYPHEN, AT_SPACE } from "./span_row.ts";

/** A long paragraph is broken a window at a time. A window has at least this much of both. */
const WINDOW_FRAGMENTS = 2048, WINDOW_ROWS = 24;

/** A word of this many bytes is not hyphenated. It is also the most that `context` can record. */
const LONG_WORD = WORD_SO_FAR;
const NO_POINTS: readonly number[] = [];

/** Splits the text of a paragraph into fragments, at every place where a row may end. */
export class Splitter {
  readonly fragments: Fragments = new Fragments();
  /** Where each boundary is in the paragraph's slab. */
  readonly offsets: number[] = [];
  /** The paragraph's `WORD_SO_FAR` for a row that starts at each boundary. */
  readonly wordSoFar: number[] = [];
  /** Whether each fragment is, or is cut from, a piece that is wider than a row. */
  readonly overflows: boolean[] = [];
  /** The traits of the code points beyond ASCII that were met. */
  seen = 0;
  /** Whether splitting stopped because the window was full. */
  isFull = false;

  readonly #hyphenator: Hyphenator | undefined;
  readonly #truncates: boolean;
  #width = 0;
  /** Where the current word starts, or -1 if it is not to be hyphenated. */
  #word = 0;

  constructor(hyphenator: Hyphenator | undefined, truncates: boolean) {
    this.#hyphenator = hyphenator;
    this.#truncates = truncates;
  }

  /** Splits from `paragraph.at` on. In an open paragraph, it leaves what later text may change. */
  split(paragraph: Paragraph, width: number): void {
    const { slab: { bytes }, end, isOpen } = paragraph, soFar = paragraph.context & WORD_SO_FAR;
    this.fragments.count = this.seen = 0;
    this.isFull = false;
    this.#width = width;
    let at = paragraph.at, points = this.#startWord(paragraph, soFar < LONG_WORD ? at - soFar : -1);
    let point = 0, cells = 0, previous = 0, followsSoftHyphen = false;

    while (at < end && points && !this.isFull) {
      const byte = bytes[at];
      if (byte === SPACE) {
        this.#add(at++, cells, AT_SPACE);
        points = this.#startWord(paragraph, at);
        point = cells = 0;
        followsSoftHyphen = false;
        continue;
      }
      let next = at + 1, codePoint = byte, clusterCells = 1, traits = 0;
      if (byte < SPACE || byte >= DEL || bytes[next] > DEL) {
        codePoint = codePointAt(bytes, at, end);
        next = ruler.step(bytes, at, end);
        clusterCells = ruler.cells;
        this.seen |= traits = ruler.seen;
      }
      if (next === end && isOpen) return;

      if (traits & SOFT_HYPHEN) followsSoftHyphen = true;
      else if (byte !== ESC) {
        while (point < points.length && this.#word + Math.abs(points[point]) < at) point++;
        let ending = -1;
        if (followsSoftHyphen) ending = AT_HYPHEN;
        else if (point < points.length && this.#word + Math.abs(points[point]) === at) {
          ending = points[point] > 0 ? AT_HYPHEN : AT_CUT;
        } else if ((previous | codePoint) >= 0x2000 && mayBreakBetween(previous, codePoint)) {
          ending = AT_CUT;
        }
        const isTooWide = ending < 0 && clusterCells > 0 && cells + clusterCells > width;
        if (cells > 0 && (ending >= 0 || isTooWide && !this.#truncates)) {
          this.#add(at, isTooWide ? width + 1 : cells, isTooWide ? AT_CUT : ending);
          cells = 0;
        }
        cells += clusterCells;
        previous = codePoint;
        followsSoftHyphen = false;
      }
      at = next;
    }
    if (!isOpen && !this.isFull) this.#add(end, cells, AT_END);
  }

  /** A fragment that overflows counts as exactly one row wide, so that it has a row to itself. */
  #add(offset: number, cells: number, ending: number): void {
    const { fragments } = this, width = this.#width;
    if (ending === AT_HYPHEN && cells >= width) ending = AT_CUT; // The hyphen has no room.
    fragments.add(Math.min(cells, width), ending);
    const { count } = fragments;
    this.offsets[count] = offset;
    this.overflows[count] = cells > width;
    this.wordSoFar[count] = ending === AT_SPACE || !this.#hyphenator
      ? 0
      : this.#word < 0
      ? LONG_WORD
      : offset - this.#word;
    this.isFull = count >= WINDOW_FRAGMENTS && fragments.lefts[count] >= WINDOW_ROWS * width &&
      ending !== AT_END;
  }

  /** Finds where a word may be hyphenated. Returns `undefined` if its end has not come yet. */
  #startWord(paragraph: Paragraph, start: number): readonly number[] | undefined {
    this.#word = -1;
    if (!this.#hyphenator || start < 0) return NO_POINTS;
    const { slab: { bytes }, end, isOpen } = paragraph, limit = Math.min(end, start + LONG_WORD);
    let stop = start;
    while (stop < limit && bytes[stop] !== SPACE) stop = skipEscape(bytes, stop, end);
    if (stop - start >= LONG_WORD) return NO_POINTS;
    if (stop === end && isOpen) return undefined;
    this.#word = start;
    return stop - start < 5 ? NO_POINTS : this.#hyphenator.pointsIn(bytes, start, stop);
  }
}
