import { decode, DEL, ESC, SPACE } from "../text/bytes.ts";
import { PICTURE } from "../text/marks.ts";
import { clusterAt } from "../text/ruler.ts";
import { DICTIONARY, OTHER_SPACE, SOFT_HYPHEN } from "../text/traits.ts";
import { codePointAt } from "../text/utf8.ts";
import { AT_CUT, AT_END, AT_HYPHEN, AT_SPACE, type Ending, Fragments } from "./fragments.ts";
import { type Glue, isGlued, isGlueUnknown } from "./glue.ts";
import type { Hyphenator } from "./hyphenator.ts";
import {
  type Emphasis,
  emphasisAfter,
  type Face,
  faceOf,
  isInCells,
  type Measure,
  styledWidth,
} from "./measure.ts";
import type { Passage } from "./passage.ts";
import { WordBreaks } from "./word_breaks.ts";

/** A long paragraph is broken a window at a time. A window has at least this much of both. */
const WINDOW_FRAGMENTS = 2048;
const WINDOW_ROWS = 24;
const PICTURE_CODE = PICTURE.charCodeAt(0);
const MOST_GLUED = 8;
const LONGEST_SYLLABLE = 12;

export interface SplitOptions {
  measure: Measure;
  hyphenator: Hyphenator | undefined;
  glue: Glue | undefined;
  /** Whether a word that is wider than a row is cut into several. */
  cutsWords: boolean;
  /** Whether it sticks out of its row instead. */
  overhangs: boolean;
}

/** The face of some emphasis, and the widths of its space and hyphen once they are needed. */
interface Type {
  emphasis: Emphasis;
  face: Face;
  space: number | undefined;
  hyphen: number | undefined;
}

/** Splits a passage into fragments, at every place where a row may end. */
export class Splitter {
  readonly fragments: Fragments = new Fragments();
  /** Where each boundary is in the text. */
  readonly offsets: number[] = [];
  /** Where a row that starts at each boundary does, which is after any space. */
  readonly nexts: number[] = [];
  /** The `wordSoFar` and the emphasis of a row that starts at each boundary. */
  readonly wordSoFar: number[] = [];
  readonly emphases: Emphasis[] = [];
  /** Whether each fragment is, or is cut from, a piece that is wider than a row. */
  readonly overflows: boolean[] = [];
  /** The traits of the code points beyond ASCII that were met. */
  seen = 0;
  /** Whether splitting stopped because the window was full. */
  isFull = false;
  /** Whether a fragment is as wide as its cells, so that the measure need not be asked. */
  isInCells = true;

  readonly #passage: Passage;
  readonly #options: SplitOptions;
  readonly #breaks: WordBreaks;
  /** The room of the row that the current fragment would have to itself. */
  #room = 0;
  /** The fragment so far: where it starts, its emphasis there, and its cells. */
  #start = 0;
  #startEmphasis = 0;
  #cells = 0;
  #emphasis = 0;
  /** How many glued spaces it has. */
  #glued = 0;
  /** Whether it has a picture, which is made to fit and so never overflows. */
  #hasPicture = false;
  /** The last that was asked for in this window. */
  #type: Type | undefined;

  constructor(passage: Passage, options: SplitOptions) {
    this.#passage = passage;
    this.#options = options;
    this.#breaks = new WordBreaks(passage, options.hyphenator);
  }

  /** In an open block, it leaves what later text may change. */
  split(): void {
    const { room, laterRoom, shape } = this.#passage;
    const { measure } = this.#options;
    const mayHavePictures = measure.picture !== undefined && (shape.widest || shape.breaksAtSigns);
    this.isInCells = isInCells(measure) && !mayHavePictures;
    this.fragments.lefts[0] = 0;
    this.#type = undefined;
    this.#splitWindow();
    // Breakers know one width, so a first row with another room starts that much further on.
    this.fragments.lefts[0] = room - laterRoom;
  }

  #splitWindow(): void {
    const { start, end, isOpen, carry, room } = this.#passage;
    this.fragments.count = 0;
    this.seen = 0;
    this.isFull = false;
    this.#room = room;
    this.#emphasis = carry?.emphasis ?? 0;
    this.#startFragment(start);
    let soFar = carry?.wordSoFar ?? 0;
    for (let at = start; !this.isFull && this.#breaks.begin(at, soFar); at++) {
      at = this.#splitWord(at);
      if (this.isFull || at === end && isOpen) return;
      if (at === end) return this.#endFragment(at, AT_END);
      if (!this.#passSpace(at)) return;
      soFar = 0;
    }
  }

  /** Ends the fragment at a space, unless that is glued. Returns false if it cannot tell yet. */
  #passSpace(at: number): boolean {
    const passage = this.#passage;
    const { glue } = this.#options;
    if (glue && passage.isOpen && isGlueUnknown(passage, at)) return false;
    // Where a long word may overhang, so may a few signs that are glued to it.
    const mayOverhang = this.#options.overhangs && this.#glued < MOST_GLUED;
    const isStuck = glue && (mayOverhang || this.#cells + 2 <= this.#room) &&
      isGlued(passage, { at, glue, room: mayOverhang ? Infinity : passage.laterRoom });
    if (isStuck) {
      this.#cells++;
      this.#glued++;
    } else this.#endFragment(at, AT_SPACE, at + 1);
    return true;
  }

  /**
   * Ends a fragment at each place in a word where a row may end. Returns the word's end, or the end of
   * an open block if it must wait for more.
   */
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
      else if (
        traits & OTHER_SPACE && cells > 0 && this.#cells > 0 && next < end && bytes[next] !== SPACE
      ) {
        this.#endFragment(at, AT_SPACE, next);
        previous = 0;
      } else if (codePoint === PICTURE_CODE && this.#options.measure.picture) {
        // It is never parted from the mark before it, which has its width.
        this.#cells += cells;
        this.#hasPicture = true;
        previous = 0;
      } else {
        const ending = followsSoftHyphen
          ? AT_HYPHEN
          : this.#breaks.endingAt(at, previous, codePoint);
        if (this.#cells > 0 && ending !== undefined) this.#endFragment(at, ending);
        else if (this.#cells > 0 && cells > 0 && this.#mustCut(next, cells)) this.#cutFragment(at);
        if (traits & DICTIONARY && !this.#breaks.passLetter(at)) return end;
        this.#cells += cells;
        previous = codePoint;
        followsSoftHyphen = false;
      }
      at = next;
    }
    return at;
  }

  /** Whether the fragment would be wider than a row with one more cluster, which ends at `end`. */
  #mustCut(end: number, cells: number): boolean {
    const total = this.#cells + cells;
    // No letter is four cells wide, so a short fragment need not be measured for this.
    return 4 * total > this.#room && this.#options.cutsWords &&
      this.#widthTo(end, total) > this.#room;
  }

  #passEscape(start: number, end: number): void {
    if (this.isInCells) return;
    this.#emphasis = emphasisAfter(decode(this.#passage.slab.bytes, start, end), this.#emphasis);
  }

  #widthTo(end: number, cells: number): number {
    if (this.isInCells) return cells;
    const { slab: { bytes }, shape } = this.#passage;
    const { measure } = this.#options;
    const emphasis = this.#startEmphasis;
    const ascii = printableAscii(bytes, this.#start, end);
    if (ascii) return measure.width(ascii, this.#typeOf(emphasis).face);
    return styledWidth(decode(bytes, this.#start, end), { measure, shape, emphasis });
  }

  /** The width of the hyphen or the space at a boundary. */
  #jointWidth(ending: Ending): number {
    if (this.isInCells) return 1;
    const { measure } = this.#options;
    const type = this.#typeOf(this.#emphasis);
    return ending === AT_HYPHEN
      ? type.hyphen ??= measure.width("-", type.face)
      : type.space ??= measure.width(" ", type.face);
  }

  #typeOf(emphasis: Emphasis): Type {
    if (this.#type?.emphasis === emphasis) return this.#type;
    const face = faceOf(this.#passage.shape, emphasis);
    return this.#type = { emphasis, face, space: undefined, hyphen: undefined };
  }

  #startFragment(at: number): void {
    this.#start = at;
    this.#startEmphasis = this.#emphasis;
    this.#cells = 0;
    this.#glued = 0;
    this.#hasPicture = false;
  }

  #endFragment(at: number, ending: Ending, next = at): void {
    const width = this.#widthTo(at, this.#cells);
    const joint = this.#jointWidth(ending);
    const lacksRoomForHyphen = ending === AT_HYPHEN && width + joint > this.#room;
    this.fragments.add(Math.min(width, this.#room), lacksRoomForHyphen ? AT_CUT : ending, joint);
    this.#noteBoundary(at, next, width > this.#room);
  }

  /** A fragment that overflows counts as exactly one row wide, so that it has a row to itself. */
  #cutFragment(at: number): void {
    this.fragments.add(this.#room, AT_CUT);
    this.#noteBoundary(at, at, true);
  }

  #noteBoundary(at: number, next: number, overflows: boolean): void {
    const { count, endings, lefts } = this.fragments;
    const isAtSpace = this.#passage.slab.bytes[at] === SPACE;
    this.#room = this.#passage.laterRoom;
    this.offsets[count] = at;
    this.nexts[count] = next;
    this.overflows[count] = overflows && !this.#hasPicture;
    this.emphases[count] = this.#emphasis;
    this.wordSoFar[count] = isAtSpace ? 0 : this.#breaks.soFarAt(next);
    this.isFull = count >= WINDOW_FRAGMENTS && lefts[count] >= WINDOW_ROWS * this.#room &&
      endings[count] !== AT_END;
    this.#breaks.restart();
    this.#startFragment(next);
  }
}

/** Some bytes as a string, if they are printable ASCII. For a syllable, this beats a decoder. */
function printableAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > LONGEST_SYLLABLE) return undefined;
  let text = "";
  for (let at = start; at < end; at++) {
    if (bytes[at] < SPACE || bytes[at] >= DEL) return undefined;
    text += String.fromCharCode(bytes[at]);
  }
  return text;
}
