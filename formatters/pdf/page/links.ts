import type { Row, StyledRun } from "../../../core/mod.ts";
import type { Tagger } from "../tags/tagger.ts";
import { BASELINE } from "./frame.ts";
import { type Painted, stretchesOf } from "./text.ts";

const ADDRESS_START = /\bhttps?:\/\//;
const LONGEST_ADDRESS = 4000;
/** In points. Readers round a link's corners, and would take the space beside it as part of it. */
const INSET = 0.5;

/** A rectangle that leads somewhere. Its corners are its left, bottom, right and top. */
export interface Link {
  address: string;
  corners: number[];
  /** Its annotation, and that one's entries for the tags. */
  object: number;
  entries: string;
}

/** Gathers the links of a page: those of its styles, and addresses that are written out. */
export class Links {
  readonly #tags: Tagger;
  #links: Link[] = [];
  /** An address whose end has not been seen, as it may go on in the next box or row. */
  #open: { text: string; rectangles: number[][] } | undefined;

  constructor(tags: Tagger) {
    this.#tags = tags;
  }

  /** Whether the next row goes on with an address. */
  get isInAddress(): boolean {
    return this.#open !== undefined;
  }

  /** Adds one that has just been drawn, as a `run` if it was one. */
  add(address: string, { corners, run }: { corners: number[]; run?: StyledRun }): void {
    this.#links.push({ address, corners, ...this.#tags.annotate(run) });
  }

  /** Notes the links of a row that has been drawn, and is `line` points tall. */
  note(painted: Painted, { line, ending }: { line: number; ending: Row["ending"] }): void {
    const bottom = painted.y - (1 - BASELINE) * line;
    const cornersOf = (
      x: number,
      width: number,
    ): number[] => [x + INSET, bottom, x + width - INSET, bottom + line];
    for (const { box: { run }, x, width } of stretchesOf(painted)) {
      if (run.link && !run.picture) this.add(run.link, { corners: cornersOf(x, width), run });
    }
    let { x } = painted;
    for (const { text, run, width } of painted.boxes) {
      if (text === " " || run.link) this.#close();
      else if (ADDRESS_START.test(text)) this.#open ??= { text: "", rectangles: [] };
      if (this.#open && this.#open.text.length <= LONGEST_ADDRESS) {
        this.#open.text += text;
        this.#open.rectangles.push(cornersOf(x, width));
      }
      x += width;
    }
    if (ending !== "cut") this.#close();
  }

  /** The links of the page. An address that goes on to the next gets none, as it would be wrong. */
  take(): Link[] {
    const links = this.#links;
    this.#links = [];
    this.#open = undefined;
    return links;
  }

  #close(): void {
    if (!this.#open) return;
    const { text, rectangles } = this.#open;
    this.#open = undefined;
    const address = addressIn(text);
    if (text.length > LONGEST_ADDRESS || !URL.canParse(address)) return;
    for (const corners of rectangles) this.add(address, { corners });
  }
}

/** The address in a word, without the punctuation of the sentence around it. */
function addressIn(word: string): string {
  const [rest] = word.slice(word.search(ADDRESS_START)).split(/[<>"`“”\u3000-\u303f\uff00-\uff65]/);
  const count = (bracket: string, end: number): number => rest.slice(0, end).split(bracket).length;
  let end = rest.length;
  while (
    ".,;:!?'’»]*".includes(rest[end - 1]) ||
    rest[end - 1] === ")" && count(")", end) > count("(", end)
  ) end--;
  return rest.slice(0, end);
}
