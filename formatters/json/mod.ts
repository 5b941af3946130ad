import {
  ByteWriter,
  isUntouched,
  PIECE_SIZE,
  rowAt,
  storedColumn,
} from "../../core/for_formats.ts";
import type { Formatter, Page } from "../../core/mod.ts";
import { handOver } from "../shared/pieces.ts";
import { RowWriter } from "./rows.ts";
import { stringify } from "./stringify.ts";

/** The page model as JSON Lines, for programs in other languages. */
const json: Formatter = {
  name: "json",
  description: "the page model as JSON Lines, a page on each line",
  showsHeadline: true,
  async *render(pages) {
    const out = new ByteWriter();
    const rows = new RowWriter(out);
    for await (const page of pages) {
      for (const piece of pageLine(page, { out, rows })) yield piece;
    }
  },
};

function* pageLine(
  { number, source, document, columns, headline }: Page,
  { out, rows }: { out: ByteWriter; rows: RowWriter },
): Generator<Uint8Array> {
  out.text(`{"number":${number},"source":${stringify(source)},"columns":[`);
  for (const [index, column] of columns.entries()) {
    out.text(`${index > 0 ? "," : ""}{"width":${column.width},"rows":[`);
    // Rows that a program has built may have fields of their own.
    const stored = isUntouched(column) ? storedColumn(column) : undefined;
    for (let line = 0; line < (stored?.count ?? column.rows.length); line++) {
      if (line > 0) out.text(",");
      if (stored) rows.write(stored.table, rowAt(stored, line));
      else out.text(stringify(column.rows[line]));
      if (out.length >= PIECE_SIZE) yield handOver(out);
    }
    out.text("]}");
  }
  const about = document ? `,"document":${stringify(document)}` : "";
  out.text(`]${about}${headline ? `,"headline":${stringify(headline)}` : ""}}\n`);
  yield handOver(out);
}

export default json;
