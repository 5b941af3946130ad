// A format of one's own: columns as CSV, to open in a spreadsheet.
//
//   paperize --format ./examples/csv.ts --delimiter ";" names.txt -o names.csv

import type { Formatter } from "../mod.ts";

/** What `stripEscapes` removes. It is spelt out so that this file works wherever it is copied. */
const ESCAPES =
  /\x1b(?:\[[0-?]*[ -/]*[@-~]|[PX\]^_][^\x00-\x1f]*(?:\x07|\x1b\\)|(?![PX[\]^_])[ -/]*[0-~])/g;

/** Drops colours and controls. What starts like a formula gets an apostrophe. */
function cell(text = ""): string {
  const plain = text.replace(ESCAPES, "").replace(/[\x00-\x1f\x7f-\x9f]/g, "");
  return `"${plain.replace(/^\s*[-+=@]/, "'$&").replaceAll('"', '""')}"`;
}

export default {
  name: "csv",
  description: "columns as comma-separated values",
  defaults: { paragraphs: "verbatim", rows: "all", width: 1000 },
  options: { delimiter: { default: ",", description: "what goes between cells" } },
  async *render(pages, { delimiter }) {
    for await (const { columns } of pages) {
      const height = Math.max(...columns.map(({ rows }) => rows.length));
      for (let line = 0; line < height; line++) {
        yield `${columns.map(({ rows }) => cell(rows[line]?.text)).join(delimiter)}\r\n`;
      }
    }
  },
} satisfies Formatter<{ delimiter: string }>;
