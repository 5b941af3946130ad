import type { BlockTable } from "../blocks/block_table.ts";
import { PROSE, type Shape } from "../blocks/shape.ts";
import { EMPTY_SLAB, type Slab, type Span } from "../text/bytes.ts";
import { AT_END, type Ending } from "./fragments.ts";
import { type Margin, marginOf, NO_MARGIN } from "./margin.ts";
import {
  type Alignment,
  type Carry,
  type CellsSoFar,
  type Detail,
  type RowStyle,
  type RowTable,
  styleOf,
} from "./row_table.ts";

/** Shapes come again and again, as the indents of a listing do. So many looks are remembered. */
const RECENT_LOOKS = 8;

/** What a block's shape comes to, in a column of some width. */
interface Look {
  shape: Shape;
  width: number;
  margin: Margin;
  style: RowStyle;
  lastStyle: RowStyle;
  firstDetail: Detail | undefined;
  restDetail: Detail | undefined;
}

/** The block that is being broken, from the start of its next row on. It adds each row to a table. */
export class Passage implements Span {
  readonly blocks: BlockTable;
  readonly rows: RowTable;
  block = 0;
  slab: Slab = EMPTY_SLAB;
  /** Where the next row starts. */
  start = 0;
  end = 0;
  carry: Carry | undefined = undefined;
  cellsSoFar: CellsSoFar | undefined = undefined;
  isOpen = false;
  isPlain = true;
  /** Whether it may have a URL or a path that has to be broken at its joints. */
  hasPaths = false;
  /** Whether its last row has been made. */
  isDone = false;
  #isAtFirstRow = true;
  readonly #align: Alignment;
  #look: Look;
  readonly #recent: Look[] = [];
  #looksMade = 0;

  constructor({ blocks, rows, align }: { blocks: BlockTable; rows: RowTable; align: Alignment }) {
    this.blocks = blocks;
    this.rows = rows;
    this.#align = align;
    this.#look = this.#lookOf(PROSE, 0);
  }

  /** Turns to an offset in a block, in a column of some width. */
  open(block: number, start: number, width: number): void {
    const { blocks } = this;
    const shape = blocks.shape(block);
    if (shape !== this.#look.shape || width !== this.#look.width) {
      const known = this.#recent.find((look) => look.shape === shape && look.width === width);
      this.#look = known ?? this.#lookOf(shape, width);
      if (!known) this.#recent[this.#looksMade++ % RECENT_LOOKS] = this.#look;
    }
    this.block = block;
    this.slab = blocks.text.slab;
    this.start = start;
    this.end = blocks.end(block);
    this.isOpen = blocks.isOpen(block);
    this.isPlain = blocks.isPlain(block);
    this.hasPaths = blocks.widestPath(block) > this.laterRoom;
    this.isDone = false;
    this.#isAtFirstRow = start === blocks.start(block) && !this.carry?.prefixSoFar &&
      !this.cellsSoFar;
  }

  #lookOf(shape: Shape, width: number): Look {
    const { role, setting, staysWithNext } = shape;
    const kind = setting === "rule" || setting === "cells" ? "verbatim" : setting;
    const flush = shape.isCentred ? "center" : this.#align === "justify" ? "left" : this.#align;
    const align = shape.isJustified && !shape.isCentred ? this.#align : flush;
    const margin = marginOf(shape, width);
    const isOrdinary = role === "body" && margin === NO_MARGIN && shape.group === undefined &&
      shape.isJustified === (setting === "flowed") && !shape.hasTies && !shape.suffix;
    return {
      shape,
      width,
      margin,
      style: styleOf({ kind, role, staysWithNext, align }),
      lastStyle: styleOf({ kind, role, staysWithNext, align: flush }),
      firstDetail: isOrdinary ? undefined : { shape, prefix: margin.first, isFirst: true },
      restDetail: isOrdinary ? undefined : { shape, prefix: margin.rest },
    };
  }

  get shape(): Shape {
    return this.#look.shape;
  }

  /** That of the column. */
  get width(): number {
    return this.#look.width;
  }

  get margin(): Margin {
    return this.#look.margin;
  }

  get isJustified(): boolean {
    return this.#look.style !== this.#look.lastStyle;
  }

  /** The width that the next row's prefix leaves. */
  get room(): number {
    const { width, margin } = this.#look;
    return width - (this.#isAtFirstRow ? margin.firstCells : margin.restCells);
  }

  /** The width that is left in the rows after the next. */
  get laterRoom(): number {
    return this.#look.width - this.#look.margin.restCells;
  }

  /** Makes a row of the text up to `end`, and moves on to `next`. Returns the row. */
  cut(end: number, next: number, width: number, ending: Ending): number {
    const { rows, block, start } = this;
    const look = this.#look;
    const row = rows.add(
      start,
      end,
      width,
      ending === AT_END ? look.lastStyle : look.style,
      ending,
    );
    rows.setOrigin(row, block, this.blocks.lineAt(block, start));
    if (!this.isPlain) rows.setNotPlain(row);
    if (this.carry) rows.setCarry(row, this.carry);
    if (look.restDetail) {
      rows.setDetail(row, this.#isAtFirstRow ? look.firstDetail! : look.restDetail);
    }
    this.start = next;
    this.isDone = ending === AT_END;
    this.#isAtFirstRow &&= next === start;
    return row;
  }

  /** Gives a row a text that is not just what the block has. */
  replaceText(row: number, text: Uint8Array): void {
    this.addDetail(row, { text });
  }

  addDetail(row: number, fields: Partial<Detail>): void {
    this.rows.setDetail(row, {
      shape: this.shape,
      prefix: "",
      ...this.rows.detail(row),
      ...fields,
    });
  }
}
