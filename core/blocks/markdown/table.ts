import type { Context } from "./context.ts";
import { readInline } from "./inline.ts";
import { singleSpaced } from "./marked_text.ts";
import type { TableSource } from "./table_rule.ts";

/** A table's rows, each as the text of a block of cells. */
export function readRows({ rows }: TableSource, context: Context): string[] {
  const readCell = (source: string, isBold: boolean): string =>
    readInline(source, { ...context, line: 0, isBold }).map(singleSpaced).join("\v");
  return rows.map((cells, row) => cells.map((cell) => readCell(cell, row === 0)).join("\t"));
}
