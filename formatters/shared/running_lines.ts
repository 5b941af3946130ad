// The header and footer lines of the formats that are plain text.

import { displayWidth, type Layout } from "../../core/mod.ts";
import { type Fields, fillIn } from "./page_fields.ts";
import { headerLine, printable } from "./pr_header.ts";

interface Place {
  fields: Fields;
  layout: Readonly<Layout>;
}

/** The date, the file's name and the page, as `pr` has them. */
export function usualHeader({ fields: { date, file, page }, layout }: Place): string {
  const parts = { date: printable(date), title: printable(file), page: Number(page) };
  return " ".repeat(layout.indent) + headerLine(parts, layout.pageWidth);
}

/** A template, filled in and centred. */
export function centredLine(template: string, { fields, layout }: Place): string {
  const text = printable(fillIn(template, fields));
  const before = layout.indent + (Math.max(0, layout.pageWidth - displayWidth(text)) >> 1);
  const line = text && " ".repeat(before) + text;
  return layout.trim ? line.trimEnd() : line;
}
