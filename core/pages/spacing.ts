// Blank rows that a page puts among a source's own. The result is in a table of its own.

import { AT_SPACE } from "../rows/fragments.ts";
import { GAP, RowTable } from "../rows/row_table.ts";
import { rowAt, type StoredColumn } from "./stored_page.ts";

/** A column with each row on the line that `lineOf` gives it, or left out if that gives none. */
export function spread(
  column: StoredColumn,
  lineOf: (index: number) => number | undefined,
): StoredColumn {
  const table = new RowTable(column.table.text);
  for (let index = 0; index < column.count; index++) {
    const row = rowAt(column, index);
    const line = lineOf(index);
    if (line === undefined) continue;
    while (table.count < line) addGap(table, column.table.line(row));
    table.addCopy(column.table, row, 0);
  }
  return { table, first: 0, count: table.count, step: 1, width: column.width };
}

/** Adds a blank row, which says that it is from some line of the input. */
export function addGap(table: RowTable, line: number): void {
  table.setLine(table.add(0, 0, 0, GAP, AT_SPACE), line);
}

export function doubleSpaced(column: StoredColumn): StoredColumn {
  return column.count > 1 ? spread(column, (index) => 2 * index) : column;
}
