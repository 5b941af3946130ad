import type { Formatter } from "../../core/mod.ts";
import { gathered } from "../pieces.ts";
import { fence } from "./fence.ts";
import { HtmlTables } from "./html_table.ts";
import { PipeTables } from "./pipe_table.ts";

/** Columns for a README or a comment, in GitHub Flavored Markdown. */
const markdown: Formatter<{ style: "table" | "html" | "fence" }> = {
  name: "markdown",
  description: "columns in GitHub Flavored Markdown",
  // With the four characters at the ends of a table's line, that makes 100.
  defaults: { pageWidth: 96, spacing: 3, paragraphs: "auto" },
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
    let isFirst = true;
    for await (const page of pages) {
      if (!isFirst) yield "\n";
      isFirst = false;
      const pieces = style === "table"
        ? pipes.table(page)
        : gathered(style === "html" ? tables.table(page) : fence(page));
      for (const piece of pieces) yield piece;
    }
    yield tables.leftOver();
  },
};

export default markdown;
