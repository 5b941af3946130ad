import { type Page, stripEscapes } from "../../core/mod.ts";
import { Documents } from "./documents.ts";

/** What a header or a footer may say of a page. The file's name is users' text. */
export type Fields = Record<"file" | "page" | "date", string>;

/** Gives the fields of one page after another. A source's date is worked out once. */
export class PageFields {
  readonly #dateFormat: string | undefined;
  readonly #documents = new Documents();
  #date = "";

  constructor(dateFormat?: string) {
    this.#dateFormat = dateFormat;
  }

  /** Without `needsDate` the date is left empty, which saves loading what formats it. */
  async of(page: Page, { needsDate = true } = {}): Promise<Fields> {
    const { number, source } = page;
    if (needsDate && this.#documents.startsWith(page)) {
      const { formatDate, ISO_FORMAT } = await import("./dates/date.ts");
      // In a page that has been through JSON, it is a string.
      this.#date = await formatDate(
        new Date(source.modified ?? Date.now()),
        this.#dateFormat ?? ISO_FORMAT,
      );
    }
    return { file: source.name, page: String(number), date: this.#date };
  }
}

/** A template without its escapes, and with each `{name}` that is a field's filled in. */
export function fillIn(template: string, fields: Record<string, string>): string {
  return stripEscapes(template)
    .replace(/\{(\w+)\}/g, (whole, name) => Object.hasOwn(fields, name) ? fields[name] : whole);
}
