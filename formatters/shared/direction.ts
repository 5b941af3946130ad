import { countRows, eachRow } from "../../core/for_formats.ts";
import { type Page, type Row, stripEscapes } from "../../core/mod.ts";
import { columnsOn } from "./bands.ts";
import { Documents } from "./documents.ts";

export type Direction = "ltr" | "rtl";

/** Hebrew, Arabic, Syriac, Thaana and their like, and the unseen signs that turn text their way. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Letters, the marks LRM, RLM and ALM, and the signs that start and end an isolate. */
const DECIDING = /[\p{L}\u200e\u200f\u061c\u2066-\u2069]/gu;
const ISOLATE_START = /[\u2066-\u2068]/;
const ISOLATE_END = "\u2069";

/** The direction of a text's first letter or mark of direction outside an isolate, if it has one. */
export function directionOf(text: string): Direction | undefined {
  if (/^[ -@]*[A-Za-z]/.test(text)) return "ltr";
  let depth = 0;
  for (const [character] of stripEscapes(text).matchAll(DECIDING)) {
    if (ISOLATE_START.test(character)) depth++;
    else if (character === ISOLATE_END) depth = Math.max(0, depth - 1);
    else if (depth === 0) return RIGHT_TO_LEFT.test(character) ? "rtl" : "ltr";
  }
}

/** Whether a text starts from right to left. */
export function isRightToLeft(text: string): boolean {
  return hasRightToLeft(text) && directionOf(text) === "rtl";
}

/** Whether any of a text goes from right to left. */
export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** Follows the direction of paragraphs from row to row, across columns and pages. */
export class Directions {
  /** For each text that flows on its own: its latest direction, and whether a paragraph goes on. */
  #flows: { direction: Direction; isSettled: boolean }[] = [];
  #hasSeenText = false;
  readonly #documents = new Documents();
  #document: Direction = "ltr";

  /** That of most of the text on a document's first page. Merged files keep their order. */
  ofDocument(page: Page): Direction {
    if (!this.#documents.startsWith(page) && this.#hasSeenText) return this.#document;
    // A title may have the first page to itself.
    this.#hasSeenText = !page.headline || page.columns.some((column) => countRows(column) > 0);
    let lead = 0;
    for (const column of page.layout.merge ? [] : columnsOn(page)) {
      for (const { text, width } of eachRow(column)) {
        lead += { rtl: width, ltr: -width, none: 0 }[directionOf(text) ?? "none"];
      }
    }
    this.#flows = [];
    this.#document = lead > 0 ? "rtl" : "ltr";
    return this.#document;
  }

  /** That of a row's paragraph, which its first letter decides. Rows must come in their order. */
  ofRow(row: Row, flow: number): Direction {
    const state = this.#flows[flow] ??= { direction: this.#document, isSettled: false };
    if (row.kind === "blank") return state.direction;
    const own = state.isSettled ? state.direction : directionOf(row.text.slice(row.prefix.length));
    state.direction = own ?? state.direction;
    state.isSettled = own !== undefined && !row.endsParagraph;
    return state.direction;
  }
}
