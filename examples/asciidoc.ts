// A format that works from a document's meaning: headings, lists and tables, as AsciiDoc.
//
//   paperize --format ./examples/asciidoc.ts notes.md

import type { Formatter, Row } from "../mod.ts";

/** Text that AsciiDoc leaves as it is. */
const literal = (text: string): string =>
  /[^\p{L}\p{N} ,.]|^\d*\./u.test(text) ? `pass:c[${text.replaceAll("]", "\\]")}]` : text;

/** What starts the line of a row. */
function leadOf({ block, marker }: Row): string {
  const items = block!.within.filter((container) => container.kind === "item");
  if (block!.kind === "heading") return `${"=".repeat(block!.level! + 1)} `;
  if (marker === undefined || items.length === 0) return "";
  return `${(items.at(-1)!.number === undefined ? "*" : ".").repeat(items.length)} `;
}

function lineOf(row: Row): string {
  const { cells, block, runs, text, prefix } = row;
  if (!cells) {
    const words = runs?.map((run) => run.text).join("") ?? text.slice(prefix.length);
    return `${leadOf(row)}${literal(words)}\n`;
  }
  const { index, length, isHead } = block!.table!;
  const line = cells.map((cell) => `| ${literal(cell.text).replaceAll("|", "\\|")}`).join(" ");
  const opening = index === 0 ? `${isHead ? "[%header]\n" : ""}|===\n` : "";
  return `${opening}${line}\n${index === length - 1 ? "|===\n" : ""}`;
}

export default {
  name: "asciidoc",
  description: "headings, lists and tables as AsciiDoc",
  // In one endless and very wide column, a row is a whole paragraph.
  defaults: { paragraphs: "auto", columns: 1, rows: "all", width: 100_000, color: "never" },
  async *render(pages) {
    for await (const { columns } of pages) {
      for (const row of columns[0].rows) {
        if (!row.block) yield `${literal(row.text)}\n`;
        else if (!row.ornament) yield lineOf(row);
      }
    }
  },
} satisfies Formatter;
