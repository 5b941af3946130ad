import type { Band, Formatter, Page } from "../../core/mod.ts";
import { gathered } from "../shared/pieces.ts";
import { Documents } from "../shared/documents.ts";
import { fence } from "./fence.ts";
import { blockElements } from "./html_blocks.ts";
import { HtmlTables } from "./html_table.ts";
import { PipeTables } from "./pipe_table.ts";
import { markdownOf } from "./spanning.ts";

/** Columns for a README or a comment, in GitHub Flavored Markdown. */
const markdown: Formatter<{ style: "table" | "html" | "fence" }> = {
  name: "markdown",
  description: "columns in GitHub Flavored Markdown",
  // With the four characters at the ends of a table's line, that makes 100.
  defaults: { pageWidth: 96, spacing: 3, paragraphs: "auto", balance: true },
  // A fence can hold no link, so there an address has to show.
  defaultsFor: ({ style }) => style === "fence" ? {} : { color: "always" },
  showsBands: true,
  options: {
    style: {
      choices: ["table", "html", "fence"],
      default: "table",
      description: "a pipe table, an HTML table of paragraphs, or a code fence",
    },
  },
  async *render(pages, { style }) {
    const tables = new HtmlTables();
    const pipes = new PipeTables();
    const documents = new Documents();
    function piecesOf({ columns, spans }: Band, { layout }: Page): Iterable<string | Uint8Array> {
      if (spans) {
        const blocks = tables.spanning(columns[0]);
        if (style === "table") return [markdownOf(blocks, layout.align)];
        return gathered(blockElements(blocks, layout.align));
      }
      return style === "table"
        ? pipes.table(columns, layout)
        : gathered(tables.table(columns, layout));
    }

    let parting = "";
    for await (const page of pages) {
      if (documents.startsWith(page)) yield tables.leftOver();
      for (const band of style === "fence" ? [undefined] : page.bands!) {
        yield parting;
        for (const piece of band ? piecesOf(band, page) : gathered(fence(page))) yield piece;
        parting = "\n";
      }
    }
    yield tables.leftOver();
  },
};

export default markdown;
