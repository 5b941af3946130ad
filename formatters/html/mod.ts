import { type BuiltIn, countRows, gutterWidth } from "../../core/for_formats.ts";
import type { Band, Formatter, Layout, Page } from "../../core/mod.ts";
import { Directions } from "../shared/direction.ts";
import { escapeHtml } from "../shared/markup.ts";
import { askedBy, PageFields, titleOf, warnOfTotal } from "../shared/page_fields.ts";
import { PICTURE_OPTIONS } from "../shared/pictures/options.ts";
import { gathered } from "../shared/pieces.ts";
import { heightOf } from "../shared/bands.ts";
import { type Caption, captionOf, USUAL_HEADER, withGiven } from "../shared/sheet/captions.ts";
import { fillingLayout, SPACING, typeSize } from "../shared/sheet/grid.ts";
import { SHEET_OPTIONS, type SheetOptions } from "../shared/sheet/options.ts";
import { sheetOf } from "../shared/sheet/sheet.ts";
import { smallTypeCheck } from "../shared/sheet/small_type.ts";
import { measureOf } from "./measure.ts";
import type { HtmlOptions } from "./options.ts";
import { gridOf, millimetres } from "./paper.ts";
import { Pictures } from "./pictures.ts";
import { columnElements } from "./rows.ts";
import { stylesheet } from "./stylesheet.ts";

/** One document to print from a browser, with a sheet for each page. */
const html: Formatter<HtmlOptions> & BuiltIn<HtmlOptions> = {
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
  measure: (options, layout) =>
    layout.paragraphs === "verbatim" ? undefined : measureOf(options, layout),
  showsBands: true,
  options: { ...SHEET_OPTIONS, ...PICTURE_OPTIONS },
  asksFor: ({ header, footer }) => askedBy([header, footer]) ?? "title",
  async *render(pages, options, context) {
    const checkSize = smallTypeCheck(options, context);
    const directions = new Directions();
    const templates = [
      options.noHeader ? undefined : options.header ?? USUAL_HEADER,
      options.footer || undefined,
    ];
    const fields = new PageFields(templates);
    warnOfTotal(templates, context);
    const pictures = new Pictures({ options, warn: context.warn });
    let isFirst = true;
    for await (const page of pages) {
      if (isFirst) yield head(options, page);
      isFirst = false;
      const own = withGiven(await fields.of(page), options);
      const [header, footer] = templates.map((template) =>
        template === undefined ? undefined : captionOf(template, own)
      );
      yield `<section class="sheet">\n${captionElement("header", header)}`;
      const size = typeSize(page, { options, grid: gridOf(page.layout) });
      checkSize(size);
      await pictures.turnTo(page);
      yield* gathered(body(page, { size, directions, pictures }));
      yield `${captionElement("footer", footer)}${pictures.takeStyle()}</section>\n`;
    }
    yield `${isFirst ? head(options) : ""}</body>\n</html>\n`;
  },
};

function head(options: SheetOptions, first?: Page): string {
  const layout: Partial<Layout> = first?.layout ?? {};
  // The default language says nothing about the text.
  const tag = layout.lang ?? "en-us";
  const lang = tag === "en-us" ? "" : ` lang="${escapeHtml(tag).replace("_", "-")}"`;
  const author = options.author ?? first?.document?.author;
  return `<!DOCTYPE html>
<html${lang}>
<head>
<meta charset="utf-8">
<title>${escapeHtml(options.title ?? (first ? titleOf(first) : "")) || "Untitled"}</title>
${author ? `<meta name="author" content="${escapeHtml(author)}">\n` : ""}<style>
${stylesheet(sheetOf(options, layout))}</style>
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

/** What the rows of a page are set with. The `size` of its type is in points. */
interface Setting {
  size: number;
  directions: Directions;
  pictures: Pictures;
}

/** A page's bands, each as tall as its rows and the blank one under them. */
function* body(page: Page, setting: Setting): Generator<string> {
  const { size, directions } = setting;
  const { cell, line } = gridOf(page.layout);
  const isRightToLeft = directions.ofDocument(page) === "rtl";
  for (const band of page.bands!) {
    const style = `font-size: ${millimetres(size)}; --cell: ${millimetres(cell * size)}; ` +
      `--row: ${millimetres(line * size)}; height: ${
        millimetres((heightOf(band) + 1) * line * size)
      }`;
    yield `<div class="columns"${isRightToLeft ? ' dir="rtl"' : ""} style="${style}">\n`;
    yield* columnsOf(band, { ...setting, layout: page.layout, isRightToLeft });
    yield "</div>\n";
  }
}

function* columnsOf(
  { columns }: Band,
  { layout, directions, pictures, isRightToLeft }: Setting & {
    layout: Readonly<Layout>;
    isRightToLeft: boolean;
  },
): Generator<string> {
  const { separator, indent } = layout;
  for (const [index, column] of columns.entries()) {
    const before = index === 0 ? indent : gutterWidth(layout);
    const rule = index > 0 && separator?.trim()
      ? `<span class="row">${escapeHtml(separator)}</span>`
      : "";
    yield `<div style="--cells: ${before}" aria-hidden="true">${
      rule.repeat(countRows(column))
    }</div>\n`;
    yield `<div class="column" style="--cells: ${column.width}">\n`;
    yield* columnElements(column, {
      pictures,
      directionOf(row) {
        const direction = directions.ofRow(row, layout.merge ? index : 0);
        return direction === "rtl" || isRightToLeft ? direction : undefined;
      },
    });
    yield "</div>\n";
  }
}

export default html;
