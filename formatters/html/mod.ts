import { countRows, gutterWidth } from "../../core/for_formats.ts";
import type { Band, Formatter, Layout, Page } from "../../core/mod.ts";
import { Directions } from "../shared/direction.ts";
import { escapeHtml } from "../shared/markup.ts";
import { gathered } from "../shared/pieces.ts";
import { heightOf, isHeadline } from "../shared/bands.ts";
import { type Caption, Captions } from "../shared/sheet/captions.ts";
import { fillingLayout, SPACING, typeSize } from "../shared/sheet/grid.ts";
import { SHEET_OPTIONS, type SheetOptions } from "../shared/sheet/options.ts";
import { sheetOf } from "../shared/sheet/sheet.ts";
import { smallTypeCheck } from "../shared/sheet/small_type.ts";
import { gridOf, millimetres } from "./paper.ts";
import { columnElements } from "./rows.ts";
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
  showsBands: true,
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

/** A page's bands, each as tall as its rows and the blank one under them. */
function* body(
  page: Page,
  { size, directions }: { size: number; directions: Directions },
): Generator<string> {
  const isRightToLeft = directions.ofDocument(page) === "rtl";
  for (const band of page.bands!) {
    const height = millimetres((heightOf(band) + 1) * gridOf(page.layout).line * size);
    const scale = isHeadline(band, page) ? headlineScale(band) : 1;
    const style = `font-size: ${millimetres(scale * size)}; height: ${height}`;
    yield `<div class="columns"${isRightToLeft ? ' dir="rtl"' : ""} style="${style}">\n`;
    yield* columnsOf(band, { layout: page.layout, directions, isRightToLeft, scale });
    yield "</div>\n";
  }
}

function headlineScale({ columns: [{ rows, width }] }: Band): number {
  return rows.length > 1 ? 1 : Math.min(HEADLINE_SCALE, width / rows[0].width);
}

function* columnsOf(
  { columns }: Band,
  { layout, directions, isRightToLeft, scale }: {
    layout: Readonly<Layout>;
    directions: Directions;
    isRightToLeft: boolean;
    scale: number;
  },
): Generator<string> {
  const { separator, indent } = layout;
  const cells = (count: number): string => `--cells: ${Number((count / scale).toFixed(3))}`;
  for (const [index, column] of columns.entries()) {
    const before = index === 0 ? indent : gutterWidth(layout);
    const rule = index > 0 && separator?.trim()
      ? `<span class="row">${escapeHtml(separator)}</span>`
      : "";
    yield `<div style="${cells(before)}" aria-hidden="true">${
      rule.repeat(countRows(column))
    }</div>\n`;
    yield `<div class="column" style="${cells(column.width)}">\n`;
    yield* columnElements(column, (row) => {
      const direction = directions.ofRow(row, layout.merge ? index : 0);
      return direction === "rtl" || isRightToLeft ? direction : undefined;
    });
    yield "</div>\n";
  }
}

export default html;
