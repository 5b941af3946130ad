import type { Row } from "../../../core/mod.ts";
import { oneLine } from "../../shared/sheet/captions.ts";
import type { Bookmark } from "../file/outline.ts";
import type { Anchors, Place } from "../file/places.ts";

/** In the outline, a file stands above all its headings. */
const FILE_LEVEL = 0;

export interface Heading extends Bookmark {
  /** The number that is printed on its page. */
  folio: string;
  isChapter: boolean;
  isHeadline: boolean;
}

/** A row's text, and what joins it to the next. */
export function wordsOf({ text, prefix = "", ending }: Row): string {
  const words = oneLine(text.slice(prefix.length)).replaceAll("\ufffc", "");
  return ending === "hyphen" ? words.slice(0, -1) : ending === "cut" ? words : `${words} `;
}

/** Notes each heading, and the other places that links may lead to. */
export class Headings {
  readonly #anchors: Anchors;
  /** The names of files are among them. */
  readonly #noted: Heading[] = [];
  /** The name of a file whose first page is next. */
  #file = "";
  #page = 0;
  #folio = "";
  /** The latest heading. All the lines of one have its anchor, and those of a headline its level. */
  #open: { heading: Heading; key: string | undefined; text: string } | undefined;

  constructor(anchors: Anchors) {
    this.#anchors = anchors;
  }

  get all(): Heading[] {
    return this.#noted.filter(({ level }) => level !== FILE_LEVEL);
  }

  /** Files are among them only if there are several. */
  get bookmarks(): Bookmark[] {
    const { all } = this;
    return this.#noted.length - all.length > 1 ? this.#noted : all;
  }

  beginFile(name: string): void {
    this.#file = name;
    this.#open = undefined;
  }

  /** Turns to the page whose rows are coming. */
  turnTo(top: Place, folio: string): void {
    this.#page = top.page;
    this.#folio = folio;
    this.#anchors.turnTo(top);
    if (this.#file !== "") this.#add({ ...top, title: this.#file, level: FILE_LEVEL });
    this.#file = "";
  }

  /** Notes the next row, whose top left corner is at a place. */
  note(row: Row, { x, y }: { x: number; y: number }): void {
    const { block } = row;
    if (!block) return;
    const place = { page: this.#page, x, y };
    for (const anchor of block.anchors ?? []) this.#anchors.note(anchor, place);
    if (row.role !== "heading") return void (this.#open = undefined);
    const { level = 2, anchor, chapter } = block;
    const key = level === 0 ? "" : anchor;
    if (anchor !== undefined) this.#anchors.note(anchor, place);
    if (!this.#open || this.#open.key !== key) {
      const heading = this.#add({ ...place, title: "", level: Math.max(1, level) });
      Object.assign(heading, { isChapter: chapter !== undefined, isHeadline: level === 0 });
      this.#open = { heading, key, text: "" };
    }
    this.#open.text += wordsOf(row);
    this.#open.heading.title = chapter ? oneLine(chapter) : this.#open.text.trim();
  }

  #add(bookmark: Bookmark): Heading {
    this.#noted.push({ ...bookmark, folio: this.#folio, isChapter: false, isHeadline: false });
    return this.#noted.at(-1)!;
  }
}
