// The text of a sheet's header and footer.

import { type Page, stripEscapes } from "../../core/mod.ts";
import { visible } from "../markup.ts";
import type { SheetOptions } from "./options.ts";

/** Its parts are users' text, and may hold anything. */
export type Caption = [left: string, centre: string, right: string];

const USUAL_HEADER = "{title}||{page}";

/** Fills in the header and the footer for one page after another. */
export class Captions {
  readonly #options: SheetOptions;
  #source: Page["source"] | undefined;
  #date = "";

  constructor(options: SheetOptions) {
    this.#options = options;
  }

  async of(page: Page, title: string): Promise<{ header?: Caption; footer?: Caption }> {
    const { header = USUAL_HEADER, footer, noHeader } = this.#options;
    if (page.source !== this.#source && `${header}${footer}`.includes("{date}")) {
      const { formatDate, ISO_FORMAT } = await import("../pr/date.ts");
      this.#date = await formatDate(page.source.modified ?? new Date(), ISO_FORMAT);
    }
    this.#source = page.source;
    const fields = { title, file: page.source.name, page: String(page.number), date: this.#date };
    return {
      header: noHeader ? undefined : fill(header, fields),
      footer: footer ? fill(footer, fields) : undefined,
    };
  }
}

/** The template is divided first, so that a `|` in a file's name divides nothing. */
function fill(template: string, fields: Record<string, string>): Caption {
  const [first, second, ...rest] = stripEscapes(template).split("|").map((part) =>
    part.replace(/\{(title|file|page|date)\}/g, (_, name) => fields[name])
  );
  return second === undefined ? ["", first, ""] : [first, second, rest.join("|")];
}

/** Any text as one line that commands nothing. */
export function oneLine(text: string): string {
  return visible(stripEscapes(text).replace(/[\t\n]/g, " "));
}
