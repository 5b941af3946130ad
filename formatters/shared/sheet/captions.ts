// The text of a sheet's header and footer.

import { stripEscapes } from "../../../core/mod.ts";
import { visible } from "../markup.ts";
import { type Fields, fillIn } from "../page_fields.ts";
import type { SheetOptions } from "./options.ts";

/** Its parts are users' text, and may hold anything. */
export type Caption = [left: string, centre: string, right: string];

export const USUAL_HEADER = "{title}||{page}";

/** A page's fields, under those that the user has given. */
export function withGiven(fields: Fields, { title, author }: SheetOptions): Fields {
  return { ...fields, title: title ?? fields.title, author: author ?? fields.author };
}

/** The template is divided first, so that a `|` in a file's name divides nothing. */
export function captionOf(template: string, fields: Record<string, string>): Caption {
  const [first, second, ...rest] = stripEscapes(template).split("|").map((part) =>
    fillIn(part, fields)
  );
  return second === undefined ? ["", first, ""] : [first, second, rest.join("|")];
}

/** Any text as one line that commands nothing. */
export function oneLine(text: string): string {
  return visible(stripEscapes(text).replace(/[\t\n]/g, " "));
}
