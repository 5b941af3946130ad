import { MARKS } from "../../text/marks.ts";
import { displayWidth } from "../../text/ruler.ts";
import type { TableColumn } from "../shape.ts";
import { type Context, readInline } from "./inline.ts";
import { singleSpaced } from "./marked_text.ts";
import type { TableSource } from "./table_rule.ts";

/** A table's rows as the text of blocks of cells, and its columns as they measure. */
export interface Table {
  columns: TableColumn[];
  rows: string[];
}

export function readTable({ aligns, rows }: TableSource, { parser, addresses }: Context): Table {
  const columns = aligns.map((align) => ({ align, widest: 0, widestWord: 0 }));
  function readCell(source: string, column: TableColumn, isBold: boolean): string {
    const lines = readInline(source, { parser, addresses, line: 0, isBold }).map(singleSpaced);
    for (const line of lines) measure(line.replace(MARKS, ""), column);
    return lines.join("\v");
  }
  return {
    columns,
    rows: rows.map((cells, row) =>
      cells.map((cell, index) => readCell(cell, columns[index], row === 0)).join("\t")
    ),
  };
}

function measure(text: string, column: TableColumn): void {
  column.widest = Math.max(column.widest, displayWidth(text));
  for (const word of text.split(" ")) {
    column.widestWord = Math.max(column.widestWord, displayWidth(word));
  }
}
