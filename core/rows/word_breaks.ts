import { find, SPACE } from "../text/bytes.ts";
import { skipEscape } from "../text/escapes.ts";
import { cellsOf } from "../text/ruler.ts";
import { DICTIONARY, traitsOf } from "../text/traits.ts";
import { endOfWord } from "./dictionary.ts";
import { AT_CUT, AT_HYPHEN, type Ending } from "./fragments.ts";
import type { Hyphenator } from "./hyphenator.ts";
import { mayBreakBetween } from "./ideographs.ts";
import type { Passage } from "./passage.ts";

/** A word of this many bytes is not looked at whole. It is also the most that a `Carry` can record. */
export const LONG_WORD = 255;
const SHORTEST_WORD = 5;
const NO_POINTS: readonly number[] = [];

const SLASH = 0x2f;
/** A long URL breaks after `/`, `?`, `&` or `#`. */
const PATH_JOINTS = [SLASH, 0x3f, 0x26, 0x23];
const SIGN_JOINTS = Array.from("/?&#-_.,=|", (sign) => sign.charCodeAt(0));
const ZERO_WIDTH_SPACE = 0x200b;

/** Finds the places inside a word, between its spaces, where a row may end. */
export class WordBreaks {
  readonly #passage: Passage;
  readonly #hyphenator: Hyphenator | undefined;
  /** Where the word starts, or -1 if it is too long to be looked at whole. */
  #start = 0;
  #points = NO_POINTS;
  #nextPoint = 0;
  #isLongPath = false;
  /** Where the word that the dictionary has found ends, or 0 if it has not been asked. */
  #dictionaryEnd = 0;

  constructor(passage: Passage, hyphenator: Hyphenator | undefined) {
    this.#passage = passage;
    this.#hyphenator = hyphenator;
  }

  /** Turns to a word, of which `soFar` bytes are before `at`. Returns false if its end is to come. */
  begin(at: number, soFar: number): boolean {
    const { slab, end, isOpen, shape, hasPaths, laterRoom } = this.#passage;
    const hyphenator = shape.isHyphenated ? this.#hyphenator : undefined;
    const start = at - soFar;
    this.#start = soFar < LONG_WORD ? start : -1;
    this.#points = NO_POINTS;
    this.#nextPoint = 0;
    this.#isLongPath = false;
    this.#dictionaryEnd = 0;
    if (soFar >= LONG_WORD || !hyphenator && !hasPaths) return true;

    const limit = Math.min(end, start + LONG_WORD);
    let stop = start;
    while (stop < limit && slab.bytes[stop] !== SPACE) stop = skipEscape(slab.bytes, stop, end);
    if (stop - start >= LONG_WORD) this.#start = -1;
    else if (stop === end && isOpen) return false;
    else if (hyphenator && stop - start >= SHORTEST_WORD) {
      this.#points = hyphenator.pointsIn(slab.bytes, start, stop);
    }
    this.#isLongPath = hasPaths && this.#start >= 0 && stop - start > laterRoom &&
      (shape.breaksAtSigns || find(slab.bytes, SLASH, start, stop) < stop) &&
      cellsOf({ slab, start, end: stop }) > laterRoom;
    return true;
  }

  /** The `wordSoFar` of a row that starts at a place in the word. */
  soFarAt(at: number): number {
    return this.#start < 0 ? LONG_WORD : Math.min(at - this.#start, LONG_WORD);
  }

  /** Says that a row may start here, so that what follows is judged as it would be on that row. */
  restart(): void {
    this.#dictionaryEnd = 0;
  }

  /** How a row may end at a place, between two code points, if it may. */
  endingAt(at: number, before: number, after: number): Ending | undefined {
    const points = this.#points;
    const place = at - this.#start;
    while (this.#nextPoint < points.length && Math.abs(points[this.#nextPoint]) <= place) {
      const point = points[this.#nextPoint++];
      if (Math.abs(point) === place) return point > 0 ? AT_HYPHEN : AT_CUT;
    }
    if (this.#passage.hasPaths && after !== SLASH) {
      const joints = this.#passage.shape.breaksAtSigns ? SIGN_JOINTS : PATH_JOINTS;
      if (this.#start < 0 ? before === SLASH : this.#isLongPath && joints.includes(before)) {
        return AT_CUT;
      }
    }
    if ((before | after) < 0x0e00) return undefined;
    if (before === ZERO_WIDTH_SPACE || mayBreakBetween(before, after)) return AT_CUT;
    return traitsOf(before) & traitsOf(after) & DICTIONARY && at >= this.#dictionaryEnd
      ? AT_CUT
      : undefined;
  }

  /** Passes a letter of a script without spaces. Returns false if its word's end is to come. */
  passLetter(at: number): boolean {
    if (at < this.#dictionaryEnd) return true;
    const { slab, end, isOpen } = this.#passage;
    this.#dictionaryEnd = endOfWord({ slab, start: at, end }, { mayGoOn: isOpen }) ?? 0;
    return this.#dictionaryEnd > 0;
  }
}
