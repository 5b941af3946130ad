import { AT_SPACE } from "../rows/fragments.ts";
import { RowTable, styleOf } from "../rows/row_table.ts";
import { rowAt, type SheetColumn } from "./sheet.ts";

const BLANK = styleOf({ kind: "blank", align: "left", role: "body" });

/** Some columns of one source with a blank row between their rows, in a table of their own. */
export function doubleSpaced(columns: SheetColumn[]): SheetColumn[] {
  const table = new RowTable(columns[0].table.text);
  return columns.map((column) => {
    const first = table.count;
    for (let line = 0; line < column.count; line++) {
      const row = rowAt(column, line);
      if (line > 0) table.setLine(table.add(0, 0, 0, BLANK, AT_SPACE), column.table.line(row));
      table.addCopy(column.table, row, 0);
    }
    return { table, first, count: table.count - first, step: 1, width: column.width };
  });
}
