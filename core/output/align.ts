import { RowTable } from "../rows/row_table.ts";
import { ByteWriter, SPACE, textOf } from "../text/bytes.ts";
import { stretch, stretchQuickly } from "../text/stretch.ts";
import type { Row } from "./page.ts";
import { RowView } from "./views.ts";

/** Scratch space for `align`, which leaves nothing in it. */
const aligned = new ByteWriter();
const built = new RowTable(new ByteWriter());

/**
 * A row as the layout sets it in a column: aligned, and padded with spaces to `width` cells.
 *
 * ```ts
 * import { align, paginate } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * for await (const { columns: [{ rows, width }] } of paginate("red fox runs", { width: 9 })) {
 *   assert.deepEqual(rows.map((row) => align(row, width)), ["red   fox", "runs     "]);
 * }
 * ```
 */
export function align(row: Row, width: number): string {
  aligned.recycle();
  built.text.recycle();
  built.count = 0;
  const place = RowView.locate(row, built);
  aligned.repeat(SPACE, width - writeAligned(aligned, place.table, place.row, width));
  return textOf(aligned);
}

/** Writes a row aligned in `width` cells, with no padding after it. Returns the cells written. */
export function writeAligned(out: ByteWriter, table: RowTable, row: number, width: number): number {
  const { slab } = table;
  const start = table.start(row);
  const body = start + table.prefixLength(row);
  const end = table.end(row);
  const cells = table.cells(row);
  const spare = width - cells;
  const alignment = table.align(row);
  if (spare <= 0 || body >= end || alignment === "left") {
    out.copy(slab, start, end);
    return cells;
  }
  if (body > start) out.copy(slab, start, body);
  if (alignment === "justify") {
    const isStretched = table.isStyled(row)
      ? stretch(out, { slab, start: body, end }, spare)
      : stretchQuickly(out, slab, body, end, spare);
    return isStretched ? width : cells;
  }
  const before = alignment === "right" ? spare : spare >> 1;
  out.repeat(SPACE, before);
  out.copy(slab, body, end);
  return cells + before;
}
