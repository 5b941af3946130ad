import type { Column, Page, Row } from "../../../core/mod.ts";
import { oneLine } from "../../shared/sheet/captions.ts";
import type { Bookmark } from "../file/outline.ts";

/** A page's headline as one line. */
export function headlineOf({ headline }: Page): string | undefined {
  return headline?.map(wordsOf).join("").trim();
}

/**
 * The rows of a column that are drawn one row lower. A drawn underline leaves its row blank, and that
 * room belongs above the heading, which would otherwise be nearer the text before it than its own.
 */
export function rowsToLower(column: Column): Set<number> {
  const lowered = new Set<number>();
  let heading: number[] = [];
  let isUnderlined = false;
  for (const [place, { role, kind }] of column.rows.entries()) {
    if (isUnderlined && kind === "blank") heading.forEach((at) => lowered.add(at));
    if (isUnderlined) heading = [];
    isUnderlined = role === "rule" && kind === "verbatim" && heading.length > 0;
    if (role === "heading" || isUnderlined) heading.push(place);
    else if (heading.length > 0) heading = [];
  }
  return lowered;
}

/** A row's text, and what joins it to the next. */
function wordsOf({ text, prefix = "", ending }: Row): string {
  const words = oneLine(text.slice(prefix.length));
  return ending === "hyphen" ? words.slice(0, -1) : ending === "cut" ? words : `${words} `;
}

/** Makes a bookmark of each heading. Lines with nothing between them are one heading. */
export class Headings {
  /** The object of the page whose rows are coming. */
  page = 0;
  readonly #bookmarks: Bookmark[];
  #open: { bookmark: Bookmark; level: number; text: string } | undefined;
  #isTall = false;

  constructor(bookmarks: Bookmark[]) {
    this.#bookmarks = bookmarks;
  }

  /** Notes the next row, whose top left corner is at a place. */
  note(row: Row, { x, y }: { x: number; y: number }): void {
    // The blank rows amid a tall heading are its own.
    if (row.kind === "blank" && this.#isTall) return;
    this.#isTall = row.height !== undefined && (!row.endsParagraph || row.block?.level === 0);
    if (row.role !== "heading") return this.close();
    const level = row.block?.level ?? 2;
    if (this.#open?.level !== level || this.#open.bookmark.page !== this.page) {
      const bookmark = { title: "", level: Math.max(1, level), page: this.page, x, y };
      this.#bookmarks.push(bookmark);
      this.#open = { bookmark, level, text: "" };
    }
    this.#open.text += wordsOf(row);
    this.#open.bookmark.title = this.#open.text.trim();
  }

  close(): void {
    this.#open = undefined;
  }
}
