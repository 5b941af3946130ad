import type { Formatter, Page } from "../../core/mod.ts";
import { gathered } from "../pieces.ts";
import { fence } from "./fence.ts";
import { headlineOf } from "./html_blocks.ts";
import { HtmlTables } from "./html_table.ts";
import { PipeTables } from "./pipe_table.ts";
import { Rejoiner } from "./rejoin.ts";

/** Columns for a README or a comment, in GitHub Flavored Markdown. */
const markdown: Formatter<{ style: "table" | "html" | "fence" }> = {
  name: "markdown",
  description: "columns in GitHub Flavored Markdown",
  // With the four characters at the ends of a table's line, that makes 100.
  defaults: { pageWidth: 96, spacing: 3, paragraphs: "auto", balance: true },
  // A fence can hold no link, so there an address has to show.
  defaultsFor: ({ style }) => style === "fence" ? {} : { color: "always" },
  showsHeadline: true,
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
    let source: Page["source"] | undefined;
    for await (const page of pages) {
      if (source) yield `${page.source === source ? "" : tables.leftOver()}\n`;
      source = page.source;
      if (page.headline && style !== "fence") {
        yield `${headlineOf(new Rejoiner().blocksOf(page.headline))}\n`;
      }
      const pieces = style === "table"
        ? pipes.table(page)
        : gathered(style === "html" ? tables.table(page) : fence(page));
      for (const piece of pieces) yield piece;
    }
    yield tables.leftOver();
  },
};

export default markdown;
