import { countRows } from "../../core/for_formats.ts";
import { displayWidth, type Formatter, type Page } from "../../core/mod.ts";
import { Directions } from "../direction.ts";
import { escapeHtml } from "../markup.ts";
import { gathered } from "../pieces.ts";
import { fillingLayout, type PaperOptions, typeSize } from "./paper.ts";
import { rowElements } from "./rows.ts";
import { stylesheet } from "./stylesheet.ts";

interface Options extends PaperOptions {
  title?: string;
}

/** One document to print from a browser, with a sheet for each page. */
const html: Formatter<Options> = {
  name: "html",
  description: "a document to print from a browser, a sheet for each page",
  defaults: { spacing: 4, align: "justify", paragraphs: "auto", color: "always" },
  defaultsFor: fillingLayout,
  options: {
    paper: { choices: ["a4", "letter"], default: "a4", description: "the size of a sheet" },
    landscape: { type: "boolean", description: "turn the sheet on its side" },
    title: { type: "string", description: "the title, in place of the file's name" },
  },
  async *render(pages, options) {
    const directions = new Directions();
    let isFirst = true;
    for await (const page of pages) {
      if (isFirst) yield head(options, page);
      isFirst = false;
      yield* gathered(sheet(page, { options, directions }));
    }
    yield `${isFirst ? head(options) : ""}</body>\n</html>\n`;
  },
};

function head(options: Options, first?: Page): string {
  // The default language says nothing about the text.
  const tag = first?.layout.lang ?? "en-us";
  const lang = tag === "en-us" ? "" : ` lang="${escapeHtml(tag).replace("_", "-")}"`;
  return `<!DOCTYPE html>
<html${lang}>
<head>
<meta charset="utf-8">
<title>${escapeHtml(options.title ?? first?.source.name ?? "") || "Untitled"}</title>
<style>
${stylesheet(options)}</style>
</head>
<body>
`;
}

function* sheet(
  page: Page,
  { options, directions }: { options: Options; directions: Directions },
): Generator<string> {
  const { number, source, columns, layout } = page;
  const isRightToLeft = directions.ofDocument(page) === "rtl";
  const { separator, spacing, indent } = layout;
  const gutter = separator === undefined ? spacing : displayWidth(separator);
  const height = Math.max(1, ...columns.map(countRows));
  const size = typeSize({
    cells: columns.reduce((sum, { width }) => sum + width + gutter, indent - gutter),
    rows: layout.rows === "all" ? height : layout.rows,
  }, options);

  const title = escapeHtml(options.title ?? source.name);
  yield `<section class="sheet">\n<header><span>${title}</span> <span>${number}</span></header>\n`;
  yield `<div class="columns"${isRightToLeft ? ' dir="rtl"' : ""} style="font-size: ${
    size.toPrecision(4)
  }mm">\n`;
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
  yield "</div>\n</section>\n";
}

export default html;
