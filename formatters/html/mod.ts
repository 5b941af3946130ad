import { countRows, gutterWidth } from "../../core/for_formats.ts";
import type { Formatter, Layout, Page } from "../../core/mod.ts";
import { Directions } from "../direction.ts";
import { escapeHtml } from "../markup.ts";
import { gathered } from "../pieces.ts";
import { type Caption, Captions } from "../sheet/captions.ts";
import { cellsAcross, fillingLayout, headlineRows, SPACING, typeSize } from "../sheet/grid.ts";
import { SHEET_OPTIONS, type SheetOptions } from "../sheet/options.ts";
import { sheetOf } from "../sheet/sheet.ts";
import { smallTypeCheck } from "../sheet/small_type.ts";
import { gridOf, millimetres } from "./paper.ts";
import { rowElements } from "./rows.ts";
import { stylesheet } from "./stylesheet.ts";

/** A headline of one row may grow by so much, into the blank row under it. */
const HEADLINE_SCALE = 1.5;

/** One document to print from a browser, with a sheet for each page. */
const html: Formatter<SheetOptions> = {
  name: "html",
  description: "a document to print from a browser, a sheet for each page",
  defaults: {
    spacing: SPACING,
    align: "justify",
    paragraphs: "auto",
    color: "always",
    autoHeadline: true,
  },
  defaultsFor(options, given): Partial<Layout> {
    const grid = gridOf(given);
    // A narrow width takes no rows from the page, and few rows take nothing from its width.
    return fillingLayout(given, { options, grid: { ...grid, largestSize: grid.usualSize } });
  },
  showsHeadline: true,
  options: SHEET_OPTIONS,
  async *render(pages, options, context) {
    const checkSize = smallTypeCheck(options, context);
    const directions = new Directions();
    const captions = new Captions(options);
    let isFirst = true;
    for await (const page of pages) {
      if (isFirst) yield head(options, page);
      isFirst = false;
      const { header, footer } = await captions.of(page, options.title ?? page.source.name);
      yield `<section class="sheet">\n${captionElement("header", header)}`;
      const size = typeSize(page, { options, grid: gridOf(page.layout) });
      checkSize(size);
      yield* gathered(body(page, { size, directions }));
      yield `${captionElement("footer", footer)}</section>\n`;
    }
    yield `${isFirst ? head(options) : ""}</body>\n</html>\n`;
  },
};

function head(options: SheetOptions, first?: Page): string {
  const layout: Partial<Layout> = first?.layout ?? {};
  // The default language says nothing about the text.
  const tag = layout.lang ?? "en-us";
  const lang = tag === "en-us" ? "" : ` lang="${escapeHtml(tag).replace("_", "-")}"`;
  return `<!DOCTYPE html>
<html${lang}>
<head>
<meta charset="utf-8">
<title>${escapeHtml(options.title ?? first?.source.name ?? "") || "Untitled"}</title>
<style>
${stylesheet(sheetOf(options, layout), gridOf(layout))}</style>
</head>
<body>
`;
}

function captionElement(tag: string, caption: Caption | undefined): string {
  if (!caption) return "";
  const [left, centre, right] = caption;
  const spans = (centre ? caption : [left, right]).map((part) =>
    `<span>${escapeHtml(part)}</span>`
  );
  return `<${tag}${centre ? ' class="thirds"' : ""}>${spans.join(" ")}</${tag}>\n`;
}

function* headlineElement(page: Page, size: number): Generator<string> {
  const { headline: rows = [] } = page;
  if (rows.length === 0) return;
  const width = cellsAcross(page);
  const scale = rows.length > 1 ? 1 : Math.min(HEADLINE_SCALE, width / rows[0].width);
  const height = millimetres(headlineRows(page) * gridOf(page.layout).line * size);
  yield `<div class="headline" style="font-size: ${millimetres(scale * size)}; height: ${height}">`;
  const directions = new Directions();
  yield* rowElements({ rows, width }, (row) => {
    return directions.ofRow(row, 0) === "rtl" ? "rtl" : undefined;
  });
  yield "</div>\n";
}

function* body(
  page: Page,
  { size, directions }: { size: number; directions: Directions },
): Generator<string> {
  const { columns, layout } = page;
  const isRightToLeft = directions.ofDocument(page) === "rtl";
  const { separator, indent } = layout;
  const gutter = gutterWidth(layout);
  yield* headlineElement(page, size);
  const style = `font-size: ${millimetres(size)}`;
  yield `<div class="columns"${isRightToLeft ? ' dir="rtl"' : ""} style="${style}">\n`;
  for (const [index, column] of columns.entries()) {
    const before = index === 0 ? indent : gutter;
    const rule = index > 0 && separator?.trim() ? `<div>${escapeHtml(separator)}</div>` : "";
    yield `<div style="--cells: ${before}" aria-hidden="true">${
      rule.repeat(countRows(column))
    }</div>\n`;
    yield `<div class="column" style="--cells: ${column.width}">\n`;
    yield* rowElements(column, (row) => {
      const direction = directions.ofRow(row, layout.merge ? index : 0);
      return direction === "rtl" || isRightToLeft ? direction : undefined;
    });
    yield "</div>\n";
  }
  yield "</div>\n";
}

export default html;
