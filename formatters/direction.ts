import { eachRow } from "../core/for_formats.ts";
import { type Page, type Row, stripEscapes } from "../core/mod.ts";

export type Direction = "ltr" | "rtl";

/** Hebrew, Arabic, Syriac, Thaana and their like. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The direction of a text's first letter, if it has one. */
function directionOf(text: string): Direction | undefined {
  const letter = /^[ -@]*[A-Za-z]/.test(text) ? "a" : /\p{L}/u.exec(stripEscapes(text))?.[0];
  return letter === undefined ? undefined : RIGHT_TO_LEFT.test(letter) ? "rtl" : "ltr";
}

/** Whether a text's first letter goes from right to left. */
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
  #source: Page["source"] | undefined;
  #document: Direction = "ltr";

  /** That of most of the text on a document's first page. Merged files keep their order. */
  ofDocument({ source, columns, layout }: Page): Direction {
    if (source === this.#source) return this.#document;
    let lead = 0;
    for (const column of layout.merge ? [] : columns) {
      for (const { text, width } of eachRow(column)) {
        lead += { rtl: width, ltr: -width, none: 0 }[directionOf(text) ?? "none"];
      }
    }
    this.#source = source;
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
