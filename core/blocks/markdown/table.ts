import type { Context } from "./context.ts";
import { readInline } from "./inline.ts";
import { singleSpaced } from "./marked_text.ts";
import type { TableRow } from "./part_setter.ts";
import type { TableSource } from "./table_rule.ts";

/** The rows of a table that starts on some `line`. */
export function readRows(
  { rows }: TableSource,
  { line, ...context }: Context & { line: number },
): TableRow[] {
  const readCell = (source: string, isBold: boolean): string =>
    readInline(source, { ...context, line: 0, isBold }).map(singleSpaced).join("\v");
  return rows.map((cells, row) => ({
    text: cells.map((cell) => readCell(cell, row === 0)).join("\t"),
    // In the source, a line of dashes comes after the head.
    line: row === 0 ? line : line + row + 1,
    anchors: context.targets.take(),
  }));
}
