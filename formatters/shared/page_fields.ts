import { type Block, type Page, type RenderContext, stripEscapes } from "../../core/mod.ts";
import { columnsOn } from "./bands.ts";
import { Documents } from "./documents.ts";

/** What a header or a footer may say of a page. Much of it is users' text. */
export type Fields = Record<"file" | "page" | "date" | "title" | "author" | "chapter", string>;

/** A header and a footer, either of which may be left out. */
export type Templates = (string | undefined)[];

export function hasField(templates: Templates, name: string): boolean {
  return templates.some((template = "") => stripEscapes(template).includes(`{${name}}`));
}

/** What the engine has to find in a text, for the sake of some templates. */
export function askedBy(templates: Templates): "chapters" | "title" | undefined {
  if (hasField(templates, "chapter")) return "chapters";
  return hasField(templates, "title") || hasField(templates, "author") ? "title" : undefined;
}

/** For a format that has written each page before it sees the last. */
export function warnOfTotal(templates: Templates, context: RenderContext | undefined): void {
  if (!hasField(templates, "pages")) return;
  context?.warn("only the format pdf can count {pages}, so that is left as it is");
}

/** What a text calls itself, or else its file's name. */
export function titleOf({ document, source, headline = [] }: Page): string {
  return document?.title || source.name.replace(/.*[/\\]/s, "") ||
    headline.map(({ text }) => text).join(" ");
}

/** Gives the fields of one page after another. It works out only those that some templates need. */
export class PageFields {
  readonly #dateFormat: string | undefined;
  readonly #needsDate: boolean;
  readonly #needsChapter: boolean;
  readonly #documents = new Documents();
  #date = "";
  /** The last chapter that has begun. */
  #chapter = "";

  constructor(templates: Templates, dateFormat?: string) {
    this.#dateFormat = dateFormat;
    this.#needsDate = hasField(templates, "date");
    this.#needsChapter = hasField(templates, "chapter");
  }

  async of(page: Page): Promise<Fields> {
    const { number, source, document } = page;
    if (this.#documents.startsWith(page)) await this.#begin(page);
    const begun = this.#needsChapter
      ? headingsOn(page).flatMap(({ chapter }) => chapter ?? [])
      : [];
    const chapter = begun[0] ?? this.#chapter;
    this.#chapter = begun.at(-1) ?? chapter;
    const [title, author] = [titleOf(page), document?.author ?? ""];
    return { file: source.name, page: String(number), date: this.#date, title, author, chapter };
  }

  async #begin({ source }: Page): Promise<void> {
    this.#chapter = "";
    if (!this.#needsDate) return;
    const { formatDate, ISO_FORMAT } = await import("./dates/date.ts");
    // In a page that has been through JSON, it is a string.
    const date = new Date(source.modified ?? Date.now());
    this.#date = await formatDate(date, this.#dateFormat ?? ISO_FORMAT);
  }
}

/** The block of each row of the headings on a page. */
export function headingsOn(page: Page): Block[] {
  const rows = columnsOn(page).flatMap(({ rows }) => rows);
  return [...page.headline ?? [], ...rows].filter(({ role }) => role === "heading")
    .flatMap(({ block }) => block ?? []);
}

/** A template without its escapes, and with each `{name}` that is a field's filled in. */
export function fillIn(template: string, fields: Record<string, string>): string {
  return stripEscapes(template)
    .replace(/\{(\w+)\}/g, (whole, name) => Object.hasOwn(fields, name) ? fields[name] : whole);
}
