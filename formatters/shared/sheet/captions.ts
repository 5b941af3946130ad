// The text of a sheet's header and footer.

import { type Page, stripEscapes } from "../../../core/mod.ts";
import { visible } from "../markup.ts";
import { fillIn, PageFields } from "../page_fields.ts";
import type { SheetOptions } from "./options.ts";

/** Its parts are users' text, and may hold anything. */
export type Caption = [left: string, centre: string, right: string];

const USUAL_HEADER = "{title}||{page}";

/** Fills in the header and the footer for one page after another. */
export class Captions {
  readonly #options: SheetOptions;
  readonly #fields = new PageFields();

  constructor(options: SheetOptions) {
    this.#options = options;
  }

  async of(page: Page, title: string): Promise<{ header?: Caption; footer?: Caption }> {
    const { header = USUAL_HEADER, footer, noHeader } = this.#options;
    const needsDate = stripEscapes(`${header}\n${footer}`).includes("{date}");
    const fields = { title, ...await this.#fields.of(page, { needsDate }) };
    return {
      header: noHeader ? undefined : fill(header, fields),
      footer: footer ? fill(footer, fields) : undefined,
    };
  }
}

/** The template is divided first, so that a `|` in a file's name divides nothing. */
function fill(template: string, fields: Record<string, string>): Caption {
  const [first, second, ...rest] = stripEscapes(template).split("|").map((part) =>
    fillIn(part, fields)
  );
  return second === undefined ? ["", first, ""] : [first, second, rest.join("|")];
}

/** Any text as one line that commands nothing. */
export function oneLine(text: string): string {
  return visible(stripEscapes(text).replace(/[\t\n]/g, " "));
}
