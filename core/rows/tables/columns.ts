// What the columns of a table need, by the measure that their cells will be broken with.

import type { BlockTable } from "../../blocks/block_table.ts";
import { RAGGED, type Shape, type Table } from "../../blocks/shape.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import { MARKS } from "../../text/marks.ts";
import { emphasisAfter, type Measure, styledWidth } from "../measure.ts";

/** A cell is a narrow column of this shape. */
export const CELL: Shape = { ...RAGGED, role: "table", breaksAtSigns: true };

/** A space, or a place between ideographs. No mark holds either but its own spaces. */
const WORDS = new RegExp(
  `(?:${MARKS.source})*(?:[\\u3000-\\u9fff]|(?:${MARKS.source}|[^ \\u3000-\\u9fff])+)`,
  "g",
);

/** The widths of a column's widest line, and of its widest word, in whole cells. */
export interface TableColumn {
  widest: number;
  widestWord: number;
  /** How many lines it has of each width. */
  lines: Map<number, number>;
}

/** The width that all but a few of a column's lines fit in. */
export function usualWidth({ lines }: TableColumn): number {
  let spare = [...lines.values()].reduce((sum, count) => sum + count, 0) / 10;
  return [...lines.keys()].sort((one, other) => other - one)
    .find((width) => (spare -= lines.get(width)!) < 0) ?? 0;
}

/** Measures each table once. All the blocks of one are there from the start. */
export class TableColumns {
  readonly #blocks: BlockTable;
  readonly #measure: Measure;
  readonly #known = new WeakMap<Table, TableColumn[]>();

  constructor(blocks: BlockTable, measure: Measure) {
    this.#blocks = blocks;
    this.#measure = measure;
  }

  /** The columns of the table that a block is a row of. */
  of(block: number): TableColumn[] {
    const { table, tableRow } = this.#blocks.shape(block);
    if (!this.#known.has(table!)) {
      this.#known.set(table!, this.#measured(table!, block - tableRow!));
    }
    return this.#known.get(table!)!;
  }

  #measured({ aligns, length }: Table, first: number): TableColumn[] {
    const blocks = this.#blocks;
    const columns = aligns.map(() => ({ widest: 0, widestWord: 0, lines: new Map() }));
    for (let block = first; block < first + length; block++) {
      const bytes = blocks.text.slab.bytes.subarray(blocks.start(block), blocks.end(block));
      for (const [index, cell] of decodeLosslessly(bytes).split("\t").entries()) {
        for (const line of cell.split("\v")) this.#widen(columns[index], line);
      }
    }
    return columns;
  }

  #widen(column: TableColumn, line: string): void {
    const style = { measure: this.#measure, shape: CELL, emphasis: 0 };
    const whole = Math.ceil(styledWidth(line, style) + this.#measure.shrink);
    column.widest = Math.max(column.widest, whole);
    column.lines.set(whole, (column.lines.get(whole) ?? 0) + 1);
    if (whole <= column.widestWord) return;
    for (const [word] of line.matchAll(WORDS)) {
      const width = Math.ceil(styledWidth(word, style) + this.#measure.shrink);
      column.widestWord = Math.max(column.widestWord, width);
      for (const [mark] of word.matchAll(MARKS)) style.emphasis = emphasisAfter(mark, 0);
    }
  }
}
