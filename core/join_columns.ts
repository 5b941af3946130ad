import { writeAligned } from "./align.ts";
import type { Page } from "./page.ts";
import { SpanRow } from "./rows/span_row.ts";
import { ByteWriter, LF, SPACE } from "./text/bytes.ts";

/** A page is handed over in pieces of about this size, however large it is. */
const PIECE_SIZE = 1 << 15;

const out = new ByteWriter();

/**
 * A page as lines of text in UTF-8: its columns side by side, with the layout's indent and gutters.
 * A line ends after the last column that has a row there. That row is padded to the column's width
 * unless `pad` is false.
 *
 * ```ts
 * import { type Formatter, joinColumns, paperize } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * const ruled: Formatter = {
 *   name: "ruled",
 *   async *render(pages) {
 *     for await (const page of pages) {
 *       yield* joinColumns(page, { pad: false });
 *       yield "--\n";
 *     }
 *   },
 * };
 * const layout = { columns: 2, rows: 1, width: 4, spacing: 1 };
 * assert.equal(await paperize("red fox owl", { format: ruled, ...layout }), "red  fox\n--\nowl\n--\n");
 * ```
 */
export function* joinColumns(
  page: Page,
  { pad = true }: { pad?: boolean } = {},
): Generator<Uint8Array, void, undefined> {
  const { columns, layout: { indent, spacing, separator } } = page;
  const rule = separator?.replace(/ +$/, "") ?? "";
  const gap = separator === undefined ? spacing : separator.length - rule.length;
  for (let line = 0, last = columns.length - 1;; line++) {
    while (last >= 0 && columns[last].rows.length <= line) last--;
    if (last < 0) break;
    // Spaces are owed until something follows them, so that an unpadded line never ends in any.
    let owed = indent;
    for (let index = 0; index <= last; index++) {
      const { width, rows } = columns[index],
        row = line < rows.length ? SpanRow.of(rows[line]) : null;
      if (row && row.end > row.start) {
        out.repeat(SPACE, owed);
        owed = Math.max(0, width - writeAligned(out, row, width));
      } else owed += width;
      if (index < last && rule) {
        out.repeat(SPACE, owed);
        out.text(rule);
        owed = 0;
      }
      if (index < last) owed += gap;
      if (out.length >= PIECE_SIZE) yield out.take();
    }
    if (pad) out.repeat(SPACE, owed);
    out.byte(LF);
  }
  if (out.length > 0) yield out.take();
}
