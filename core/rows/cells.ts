import type { TableColumn } from "../blocks/shape.ts";
import { ByteWriter, find, TAB } from "../text/bytes.ts";
import { decodeLosslessly, writeLosslessly } from "../text/lossless.ts";
import { MARKS, NO_MARK } from "../text/marks.ts";
import { displayWidth } from "../text/ruler.ts";
import { firstLineOf } from "./cell_line.ts";
import { bytesOf } from "./edits.ts";
import { AT_END } from "./fragments.ts";
import type { Passage } from "./passage.ts";
import type { CellsSoFar } from "./row_table.ts";
import { type Band, bandsOf, COLUMN_GAP } from "./table_folds.ts";

type Place = CellsSoFar["places"][number];

const UNBEGUN: Place = { offset: 0, mark: NO_MARK };
const NOTHING_YET: CellsSoFar = { column: 0, places: [] };
const GAP = " ".repeat(COLUMN_GAP);
/** How much of a cell's spare width goes before its text. */
const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };

/**
 * Makes the rows of a block of cells, which wrap side by side. Each row says how far every cell had
 * come, so that the rest can be set from there at another width.
 */
export class Cells {
  readonly #passage: Passage;
  readonly #out = new ByteWriter();
  /** For each table, its bands at each width that it has met. */
  readonly #bands = new WeakMap<readonly TableColumn[], Map<number, Band[]>>();
  /** The latest block, counted from the very start, and where in it each of its cells starts. */
  #block = -1;
  #starts: number[] = [];

  constructor(passage: Passage) {
    this.#passage = passage;
  }

  /** Makes the passage's next row: a line of each cell of one band, or the dashes under a head. */
  addRow(): void {
    const passage = this.#passage;
    const { columns, isHead } = passage.shape.table!;
    const soFar = passage.cellsSoFar ?? NOTHING_YET;
    this.#findCells();
    const { first, indent, widths } = this.#bandsOf(columns)[soFar.column];
    const end = first + widths.length;
    const isRule = isHead && this.#firstUnfinished(soFar, end) === end;

    const places = [...soFar.places];
    const parts = widths.map((width, index) => {
      const column = first + index;
      if (column < soFar.column) return " ".repeat(width);
      if (isRule) return "-".repeat(width);
      const line = this.#nextLine(column, { width, from: places[column - soFar.column] });
      places[column - soFar.column] = line.to;
      return line.text;
    });
    this.#cut(" ".repeat(indent) + parts.join(GAP));

    const count = this.#starts.length - 1;
    const column = !isHead
      ? this.#firstUnfinished({ ...soFar, places }, count)
      : isRule
      ? end
      : soFar.column;
    passage.cellsSoFar = { column, places: places.slice(column - soFar.column) };
    passage.isDone = column >= count;
  }

  #findCells(): void {
    const { blocks, block, slab, start, end } = this.#passage;
    if (this.#block === blocks.forgotten.blocks + block) return;
    this.#block = blocks.forgotten.blocks + block;
    this.#starts = [0];
    for (let at = start; at <= end;) {
      at = find(slab.bytes, TAB, at, end) + 1;
      this.#starts.push(at - start);
    }
  }

  #bandsOf(columns: readonly TableColumn[]): Band[] {
    const { room } = this.#passage;
    const known = this.#bands.get(columns) ?? new Map<number, Band[]>();
    if (!known.has(room)) this.#bands.set(columns, known.set(room, bandsOf(columns, room)));
    return known.get(room)!;
  }

  /** In bytes. A row may lack the last cells of its table, and those are empty. */
  #lengthOf(column: number): number {
    const starts = this.#starts;
    return column + 1 < starts.length ? starts[column + 1] - starts[column] - 1 : 0;
  }

  /** The first column before `end` whose cell has text left, or else `end`. */
  #firstUnfinished({ column: first, places }: CellsSoFar, end: number): number {
    let column = first;
    while (column < end && (places[column - first]?.offset ?? 0) === this.#lengthOf(column)) {
      column++;
    }
    return column;
  }

  /** A cell's next line, aligned in its width and with its styles closed, and the place after it. */
  #nextLine(
    column: number,
    { width, from = UNBEGUN }: { width: number; from?: Place },
  ): { text: string; to: Place } {
    const { slab, shape } = this.#passage;
    const length = this.#lengthOf(column);
    if (from.offset === length) return { text: " ".repeat(width), to: from };
    const cell = this.#passage.start + this.#starts[column];
    const start = cell + from.offset;
    const { end, cells, next } = firstLineOf({ slab, start, end: cell + length }, width);
    const words = decodeLosslessly(slab.bytes.subarray(start, end)).replaceAll("\u00ad", "");
    const mark = words.match(MARKS)?.at(-1) ?? from.mark;
    const opening = from.mark === NO_MARK ? "" : from.mark;
    const closing = mark === NO_MARK ? "" : NO_MARK;
    const spare = Math.max(0, width - cells);
    const before = Math.floor(spare * SHARE_BEFORE[shape.table!.columns[column].align]);
    return {
      text: " ".repeat(before) + opening + words + closing + " ".repeat(spare - before),
      to: { offset: next - cell, mark },
    };
  }

  /** Every row starts where the block does, so that none of its text is forgotten too soon. */
  #cut(padded: string): void {
    const passage = this.#passage;
    const { rows, slab, start, end, cellsSoFar } = passage;
    const row = passage.cut(start, start, 0, AT_END);
    // Rows that are centred or set right stay in line only if they are equally wide.
    let length = padded.length;
    while (rows.align(row) === "left" && padded[length - 1] === " ") length--;
    const text = padded.slice(0, length);
    rows.setWidth(row, displayWidth(text));
    if (text.includes("\x1b")) rows.setStyled(row);
    this.#out.recycle();
    writeLosslessly(this.#out, text);
    const cells = cellsSoFar
      ? undefined
      : decodeLosslessly(slab.bytes.subarray(start, end)).split("\t");
    passage.addDetail(row, { text: bytesOf(this.#out), cells, cellsSoFar });
  }
}
