import type { Row } from "../../../core/mod.ts";
import { oneLine } from "../../shared/sheet/captions.ts";
import type { Bookmark } from "../file/outline.ts";
import { Anchors } from "../file/places.ts";

/** A row's text, and what joins it to the next. */
function wordsOf({ text, prefix = "", ending }: Row): string {
  const words = oneLine(text.slice(prefix.length)).replaceAll("\ufffc", "");
  return ending === "hyphen" ? words.slice(0, -1) : ending === "cut" ? words : `${words} `;
}

/** Makes a bookmark of each heading, and notes the places that links may lead to. */
export class Headings {
  /** The object of the page whose rows are coming. */
  page = 0;
  readonly anchors: Anchors = new Anchors();
  readonly #bookmarks: Bookmark[];
  /** The latest heading. All the lines of one have its anchor, and those of a headline its level. */
  #open: { bookmark: Bookmark; key: string | undefined; text: string } | undefined;

  constructor(bookmarks: Bookmark[]) {
    this.#bookmarks = bookmarks;
  }

  /** Notes the next row, whose top left corner is at a place. */
  note(row: Row, { x, y }: { x: number; y: number }): void {
    const { block } = row;
    if (!block) return;
    const place = { page: this.page, x, y };
    for (const anchor of block.anchors ?? []) this.anchors.note(anchor, place);
    if (row.role !== "heading") return void (this.#open = undefined);
    const { level = 2, anchor } = block;
    const key = level === 0 ? `${this.page}` : anchor;
    if (anchor !== undefined) this.anchors.note(anchor, place);
    if (!this.#open || this.#open.key !== key) {
      const bookmark = { title: "", level: Math.max(1, level), ...place };
      this.#bookmarks.push(bookmark);
      this.#open = { bookmark, key, text: "" };
    }
    this.#open.text += wordsOf(row);
    this.#open.bookmark.title = this.#open.text.trim();
  }
}
