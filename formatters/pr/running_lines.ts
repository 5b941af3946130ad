import { displayWidth, type Page, stripEscapes } from "../../core/mod.ts";
import { formatDate, ISO_FORMAT } from "./date.ts";
import { headerLine, printable } from "./header.ts";

/** The header and footer lines of one page after another. */
export class RunningLines {
  readonly #dateFormat: string;
  #page!: Pick<Page, "number" | "source" | "layout">;
  #date = "";

  constructor(dateFormat: string = ISO_FORMAT) {
    this.#dateFormat = dateFormat;
  }

  async turnTo({ number, source, layout }: Page): Promise<void> {
    if (source !== this.#page?.source) {
      this.#date = printable(await formatDate(source.modified ?? new Date(), this.#dateFormat));
    }
    this.#page = { number, source, layout };
  }

  /** The date, the file's name and the page, as `pr` has them. */
  usualHeader(): string {
    const { number, source, layout } = this.#page;
    const fields = { date: this.#date, title: printable(source.name), page: number };
    return " ".repeat(layout.indent) + headerLine(fields, layout.pageWidth);
  }

  /** A template, filled in and centred. */
  centred(template: string): string {
    const { number, source, layout } = this.#page;
    const fields: Record<string, string> = {
      file: printable(source.name),
      date: this.#date,
      page: String(number),
    };
    const text = printable(stripEscapes(template)).replace(
      /\{(file|page|date)\}/g,
      (_, name) => fields[name],
    );
    const line =
      " ".repeat(layout.indent + (Math.max(0, layout.pageWidth - displayWidth(text)) >> 1)) + text;
    return layout.trim ? line.trimEnd() : text && line;
  }
}
