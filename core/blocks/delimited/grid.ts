import { displayWidth } from "../../text/ruler.ts";
import type { Table } from "../shape.ts";
import { hasNoValue, isNumber } from "./cells.ts";

/** A title has no more lines than this. */
const LONGEST_TITLE = 7;
/** A column is one of numbers if this share of its values are, or all but one, as under a second head. */
const MOSTLY = 4 / 5;

/** A record that is not empty: its cells with tabs between them, and its line in the source. */
export interface GridRow {
  text: string;
  line: number;
}

/** A table, and the lines of text above it. */
export interface Grid {
  title: GridRow[];
  rows: GridRow[];
  aligns: Table["aligns"];
  /** Of each column's widest line. */
  widths: number[];
}

/** Finds the title and the columns of some records. Columns that are empty throughout are dropped. */
export function gridOf(records: GridRow[], { hasHead }: { hasHead: boolean }): Grid {
  const titleLength = hasHead ? titleLengthOf(records) : 0;
  const title = records.slice(0, titleLength)
    .map(({ text, line }) => ({ text: filledCells(text).join(" "), line }));
  const rows = records.slice(titleLength);
  const columns: { width: number; isUsed: boolean; values: number; numbers: number }[] = [];
  for (const [index, { text }] of rows.entries()) {
    for (const [at, cell] of text.split("\t").entries()) {
      const column = columns[at] ??= { width: 1, isUsed: false, values: 0, numbers: 0 };
      if (cell === "") continue;
      column.isUsed = true;
      if (2 * cell.length > column.width) column.width = Math.max(column.width, widthOf(cell));
      if (hasHead && index === 0) continue;
      const isOne = isNumber(cell);
      if (isOne) column.numbers++;
      if (isOne || !hasNoValue(cell)) column.values++;
    }
  }
  const used = columns.filter(({ isUsed }) => isUsed);
  for (const row of used.length < columns.length ? rows : []) {
    row.text = row.text.split("\t").filter((_, at) => columns[at].isUsed).join("\t");
  }
  const aligns = used.map(({ numbers, values }) =>
    numbers > values / 2 && numbers >= Math.min(MOSTLY * values, values - 1) ? "right" : "left"
  );
  return { title, rows, aligns, widths: used.map(({ width }) => width) };
}

/** The width of a cell's widest line. */
export function widthOf(cell: string): number {
  return cell.split("\v").reduce((most, line) => Math.max(most, displayWidth(line)), 0);
}

/**
 * How many records stand above the head. They have one field each, at the table's left edge. Or they
 * have fewer than the head, which has no numbers, and an empty row comes between.
 */
function titleLengthOf(records: GridRow[]): number {
  const first = records.slice(0, LONGEST_TITLE + 1);
  const cells = first.map(({ text }) => filledCells(text));
  const starts = first.map(({ text }) => text.search(/[^\t]/));
  const afterGap = cells.findIndex((own, index) =>
    index > 0 && index < records.length - 1 && first[index].line > first[index - 1].line + 1 &&
    !first[index - 1].text.includes("\v") && !own.some(isNumber) &&
    cells.slice(0, index).every(({ length }) => length < own.length)
  );
  if (afterGap > 0) return afterGap;
  const head = cells.findIndex(({ length }) => length > 1);
  return head > 0 && starts.slice(0, head).every((start) => start <= starts[head]) ? head : 0;
}

function filledCells(text: string): string[] {
  return text.split("\t").filter(Boolean);
}
