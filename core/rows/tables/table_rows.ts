import type { BlockTable } from "../../blocks/block_table.ts";
import { COLUMN_GAP } from "../../blocks/shape.ts";
import { ByteWriter, find, TAB } from "../../text/bytes.ts";
import { writeLosslessly } from "../../text/lossless.ts";
import { NO_MARK } from "../../text/marks.ts";
import type { CellPlace, CellsSoFar } from "../carry.ts";
import type { StoredCell } from "../detail.ts";
import { bytesOf } from "../edits.ts";
import { AT_END } from "../fragments.ts";
import { type Measure, pictureHeight } from "../measure.ts";
import type { Passage } from "../passage.ts";
import { CellBreaker, type CellLine } from "./cell_breaker.ts";
import { type TableColumn, TableColumns } from "./columns.ts";
import { type Fold, foldsOf } from "./folds.ts";

const UNBEGUN: CellPlace = { offset: 0, mark: NO_MARK };
export const NOTHING_YET: CellsSoFar = { column: 0, places: [] };
/** The cells of a row are broken so far ahead, as the rest may yet get another width. */
const MOST_LINES = 64;
/** How much of a cell's spare width goes before its text. */
const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };

/**
 * Makes the rows of a block of cells, which wrap side by side. Each row says how far every cell had
 * come, so that the rest can be set from there at another width.
 */
export class TableRows {
  readonly columns: TableColumns;
  readonly #breaker: CellBreaker;
  readonly #out = new ByteWriter();
  /** For each table, its folds at each width that it has met. */
  readonly #folds = new WeakMap<TableColumn[], Map<number, Fold[]>>();
  /** The latest block, counted from the very start, and where in it each of its cells starts. */
  #block = -1;
  #starts: number[] = [];

  constructor(blocks: BlockTable, measure: Measure) {
    this.columns = new TableColumns(blocks, measure);
    this.#breaker = new CellBreaker(blocks, measure);
  }

  /** Makes a passage's next rows: lines of each cell of one fold, or the rule under a head. */
  addRows(passage: Passage): void {
    const soFar = passage.cellsSoFar ?? NOTHING_YET;
    this.#findCells(passage);
    const fold = this.#foldsOf(passage)[soFar.column];
    const end = fold.first + fold.widths.length;
    const isHead = passage.shape.table!.hasHead && passage.shape.tableRow === 0;
    if (isHead && this.#firstUnfinished(soFar, end) === end) {
      return this.#addRule(passage, { fold, soFar });
    }
    const lines = fold.widths.map((width, index) =>
      this.#linesOf(passage, { column: fold.first + index, width, soFar })
    );
    const count = Math.min(MOST_LINES, Math.max(1, ...lines.map(({ length }) => length)));
    const places = [...soFar.places];
    for (let index = 0; index < count; index++) {
      const line = lines.map((own) => own[index]);
      for (const [at, own] of line.entries()) {
        if (own) places[fold.first + at - soFar.column] = own.next;
      }
      // A head stays in its fold until it has had its rule.
      const column = isHead
        ? soFar.column
        : this.#firstUnfinished({ column: soFar.column, places });
      const next = { column, places: places.slice(column - soFar.column) };
      this.#addRow(passage, { fold, line, next });
    }
  }

  #findCells({ blocks, block, slab, start, end }: Passage): void {
    if (this.#block === blocks.forgotten.blocks + block) return;
    this.#block = blocks.forgotten.blocks + block;
    this.#starts = [0];
    for (let at = start; at <= end;) {
      at = find(slab.bytes, TAB, at, end) + 1;
      this.#starts.push(at - start);
    }
  }

  #foldsOf({ block, room }: Passage): Fold[] {
    const columns = this.columns.of(block);
    const known = this.#folds.get(columns) ?? new Map<number, Fold[]>();
    if (!known.has(room)) this.#folds.set(columns, known.set(room, foldsOf(columns, room)));
    return known.get(room)!;
  }

  /** In bytes. A row may lack the last cells of its table, and those are empty. */
  #lengthOf(column: number): number {
    const starts = this.#starts;
    return column + 1 < starts.length ? starts[column + 1] - starts[column] - 1 : 0;
  }

  /** The first column before `end` whose cell has text left, or else `end`. */
  #firstUnfinished({ column: first, places }: CellsSoFar, end = this.#starts.length - 1): number {
    let column = first;
    while (column < end && (places[column - first]?.offset ?? 0) === this.#lengthOf(column)) {
      column++;
    }
    return column;
  }

  #linesOf(
    { block, start: base }: Passage,
    { column, width, soFar }: { column: number; width: number; soFar: CellsSoFar },
  ): CellLine[] {
    const length = this.#lengthOf(column);
    if (column < soFar.column || length === 0) return [];
    const start = base + this.#starts[column];
    const from = soFar.places[column - soFar.column] ?? UNBEGUN;
    const cell = { block, start, end: start + length };
    return this.#breaker.linesOf(cell, { width, from, most: MOST_LINES });
  }

  #addRule(passage: Passage, { fold, soFar }: { fold: Fold; soFar: CellsSoFar }): void {
    const column = fold.first + fold.widths.length;
    const next = { column, places: soFar.places.slice(column - soFar.column) };
    const line = fold.widths.map((width): Line => ({
      text: "-".repeat(width),
      width,
      ending: AT_END,
    }));
    passage.addDetail(this.#addRow(passage, { fold, line, next }), { ornament: "rule" });
  }

  /** Every row starts where the block does, so that none of its text is forgotten too soon. */
  #addRow(
    passage: Passage,
    { fold, line, next }: { fold: Fold; line: (Line | undefined)[]; next: CellsSoFar },
  ): number {
    const { rows, start, shape } = passage;
    const cells = cellsOf(line, { fold, aligns: shape.table!.aligns });
    const height = cells
      .reduce((most, { marked, width }) => Math.max(most, pictureHeight(marked, width)), 1);
    const row = passage.cut(start, start, 0, AT_END, height);
    // Rows that are centred or set right stay in line only if they are equally wide.
    const { text, width } = joined(cells, { line, isPadded: rows.align(row) !== "left" });
    rows.setWidth(row, width);
    if (text.includes("\x1b")) rows.setStyled(row);
    this.#out.recycle();
    writeLosslessly(this.#out, text);
    passage.addDetail(row, { text: bytesOf(this.#out), cells });
    passage.cellsSoFar = next;
    passage.isDone = next.column >= this.#starts.length - 1;
    if (!passage.isDone) rows.setStaysWithNext(row);
    return row;
  }
}

type Line = Omit<CellLine, "next">;

const NO_LINE: Line = { text: "", width: 0, ending: AT_END };

function cellsOf(
  line: (Line | undefined)[],
  { fold, aligns }: { fold: Fold; aligns: readonly StoredCell["align"][] },
): StoredCell[] {
  let start = fold.indent;
  return fold.widths.map((width, index) => {
    const column = fold.first + index;
    const { text: marked, ending } = line[index] ?? NO_LINE;
    const cell: StoredCell = { column, start, width, align: aligns[column], marked, ending };
    start += width + COLUMN_GAP;
    return cell;
  });
}

/** Cells as one text, each aligned in its width by spaces. */
function joined(
  cells: StoredCell[],
  { line, isPadded }: { line: (Line | undefined)[]; isPadded: boolean },
): { text: string; width: number } {
  let text = "";
  let width = 0;
  for (const [index, { start, width: room, align, marked }] of cells.entries()) {
    if (marked === "") continue;
    const own = Math.ceil(line[index]!.width);
    const spaces = start + Math.floor(Math.max(0, room - own) * SHARE_BEFORE[align]) - width;
    text += " ".repeat(Math.max(spaces, width > 0 ? 1 : 0)) + marked;
    width += Math.max(spaces, width > 0 ? 1 : 0) + own;
  }
  const last = cells.at(-1)!;
  const padding = isPadded ? Math.max(0, last.start + last.width - width) : 0;
  return { text: text + " ".repeat(padding), width: width + padding };
}
