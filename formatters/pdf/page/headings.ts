import { plainRun, titleOfRuns } from "../../../core/for_formats.ts";
import type { Row, StyledRun } from "../../../core/mod.ts";
import { bodyOf } from "../../shared/runs.ts";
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
  /** Whether it is in a quote, an item or a note. */
  isNested: boolean;
}

/** The words of some rows, as one line. */
export function wordsOf(rows: readonly Row[]): string {
  return oneLine(titleOfRuns(rows.flatMap(unbroken)));
}

/** A row's runs, with the break after them undone. */
function unbroken(row: Row): readonly StyledRun[] {
  const runs = bodyOf(row);
  if (row.ending === "cut") return runs;
  if (row.ending !== "hyphen") return [...runs, plainRun(" ")];
  const last = runs.at(-1)!;
  return runs.with(-1, { ...last, text: last.text.slice(0, -1) });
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
  #open: { heading: Heading; key: string | undefined; runs: StyledRun[] } | undefined;

  constructor(anchors: Anchors) {
    this.#anchors = anchors;
  }

  /** It is for when all pages have been drawn. */
  get all(): Heading[] {
    this.#close();
    return this.#noted.filter(({ level }) => level !== FILE_LEVEL);
  }

  /** Files are among them only if there are several. */
  get bookmarks(): Bookmark[] {
    const { all } = this;
    return this.#noted.length - all.length > 1 ? this.#noted : all;
  }

  beginFile(name: string): void {
    this.#file = name;
    this.#close();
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
    if (row.role !== "heading") return this.#close();
    const { level = 2, anchor, chapter, within } = block;
    const key = level === 0 ? "" : anchor;
    if (anchor !== undefined) this.#anchors.note(anchor, place);
    if (!this.#open || this.#open.key !== key) {
      this.#close();
      const heading = this.#add({ ...place, title: "", level: Math.max(1, level) });
      Object.assign(heading, {
        isChapter: chapter !== undefined,
        isHeadline: level === 0,
        isNested: within.length > 0,
      });
      this.#open = { heading, key, runs: [] };
    }
    if (chapter) this.#open.heading.title = oneLine(chapter);
    else this.#open.runs.push(...unbroken(row));
  }

  /** Gives the latest heading its title, now that no more of its rows will come. */
  #close(): void {
    if (this.#open) this.#open.heading.title ||= oneLine(titleOfRuns(this.#open.runs));
    this.#open = undefined;
  }

  #add(bookmark: Bookmark): Heading {
    const kind = { isChapter: false, isHeadline: false, isNested: false };
    this.#noted.push({ ...bookmark, ...kind, folio: this.#folio });
    return this.#noted.at(-1)!;
  }
}
