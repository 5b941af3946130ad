import type { BlockTable } from "../blocks/block_table.ts";
import { PROSE, type Shape } from "../blocks/shape.ts";
import { decode, EMPTY_SLAB, type Slab, type Span } from "../text/bytes.ts";
import type { Carry, CellsSoFar } from "./carry.ts";
import type { Detail, Fit } from "./detail.ts";
import { AT_END, AT_SPACE, type Ending } from "./fragments.ts";
import { type Margin, marginOf, NO_MARGIN } from "./margin.ts";
import { faceOf, type Measure, pictureHeight } from "./measure.ts";
import { type Alignment, headroomFor, type RowStyle, type RowTable, styleOf } from "./row_table.ts";

/** Shapes come again and again, as the indents of a listing do. So many looks are remembered. */
const RECENT_LOOKS = 8;

/** Sums of fractions are not exact, and must not cost a tall row one more. */
const ROUNDING = 1e-6;

/** Where a block is set, if that is not just in its column. */
export interface Placing extends Fit {
  /** Whether it goes across all the columns. */
  spans: boolean;
}

export interface PassageOptions {
  blocks: BlockTable;
  rows: RowTable;
  align: Alignment;
  /** Whether the blocks come from a reader that finds structure. */
  isStructured?: boolean;
  /** What says how tall a row is, and the most rows that one may take. Without it, none is tall. */
  tall?: { measure: Measure; most: number };
}

/** What a block's shape comes to, in a column of some width. */
interface Look {
  shape: Shape;
  column: number;
  /** That of the block's rows, in their own cells. */
  width: number;
  /** How many rows each is as tall as, without its pictures. It is 0 if none can be tall. */
  height: number;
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
  readonly #options: PassageOptions;
  #look: Look;
  readonly #recent: Look[] = [];
  #looksMade = 0;

  constructor(options: PassageOptions) {
    this.blocks = options.blocks;
    this.rows = options.rows;
    this.#options = options;
    this.#look = this.#lookOf(PROSE, 0);
  }

  /** Turns to an offset in a block, in a column of some width. */
  open(block: number, start: number, column: number, placing?: Placing): void {
    const { blocks } = this;
    this.#useLook(blocks.shape(block), column, placing);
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

  /** Turns to a part of a block, which is set by itself in a shape of its own. */
  openPart(
    block: number,
    { start, end, width, shape }: { start: number; end: number; width: number; shape: Shape },
  ): void {
    this.#useLook(shape, width);
    this.block = block;
    this.slab = this.blocks.text.slab;
    this.start = start;
    this.end = end;
    this.hasPaths = shape.breaksAtSigns ?? false;
    this.isDone = false;
  }

  #useLook(shape: Shape, column: number, placing?: Placing): void {
    // Blocks of one shape may lead into different ones, and so be placed differently.
    if (placing || shape.leads) this.#look = this.#lookOf(shape, column, placing);
    else if (shape !== this.#look.shape || column !== this.#look.column) {
      const known = this.#recent.find((look) => look.shape === shape && look.column === column);
      this.#look = known ?? this.#lookOf(shape, column);
      if (!known) this.#recent[this.#looksMade++ % RECENT_LOOKS] = this.#look;
    }
  }

  #lookOf(shape: Shape, column: number, placing?: Placing): Look {
    const { role, setting, staysWithNext } = shape;
    const { align: given, isStructured = false, tall } = this.#options;
    const { width: room = column, scale = 1, spans = false } = placing ?? {};
    const width = Math.floor(room / scale + ROUNDING);
    const kind = setting === "rule" || setting === "cells" ? "verbatim" : setting;
    const flush = shape.isCentred ? "center" : given === "justify" ? "left" : given;
    const align = shape.isJustified && !shape.isCentred ? given : flush;
    const margin = marginOf(shape, width);
    const fit = scale !== 1 || !spans && room > column ? { width: room, scale } : undefined;
    const isOrdinary = role === "body" && margin === NO_MARGIN && shape.group === undefined &&
      shape.isJustified === (setting === "flowed") && !shape.hasTies && !shape.suffix && !fit &&
      !shape.within && !shape.isHeadline && !shape.anchor && !shape.anchors;
    const style = {
      kind,
      role,
      staysWithNext,
      spans,
      isStructured: isStructured || shape.isHeadline,
    };
    const mayBeTall = tall && !shape.isHeadline &&
      (role === "heading" || shape.widest && kind === "flowed");
    return {
      shape,
      column,
      width,
      height: mayBeTall ? tall.measure.height?.(faceOf(shape, 0)) ?? 1 : 0,
      margin,
      style: styleOf({ ...style, align }),
      lastStyle: styleOf({ ...style, align: flush }),
      firstDetail: isOrdinary ? undefined : { shape, prefix: margin.first, fit, isFirst: true },
      restDetail: isOrdinary ? undefined : { shape, prefix: margin.rest, fit },
    };
  }

  get shape(): Shape {
    return this.#look.shape;
  }

  /** That of its rows. */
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

  /**
   * Makes a row of the text up to `end`, and moves on to `next`. Returns the row. One whose text is
   * not the block's has to be told the `height` of its pictures.
   */
  cut(end: number, next: number, width: number, ending: Ending, height = 1): number {
    const look = this.#look;
    if (look.height > 0) height = this.#heightTo(end);
    if (height > 1) height = this.#addHeadroom(height);
    const row = this.#add(end, width, ending === AT_END ? look.lastStyle : look.style, ending);
    const { rows } = this;
    if (!this.isPlain) rows.setNotPlain(row);
    if (look.restDetail) {
      rows.setDetail(row, this.#isAtFirstRow ? look.firstDetail! : look.restDetail);
    }
    if (height > 1) this.addDetail(row, { height });
    this.start = next;
    this.isDone = ending === AT_END;
    this.#isAtFirstRow = false;
    return row;
  }

  #add(end: number, width: number, style: RowStyle, ending: Ending): number {
    const { rows, block, start } = this;
    const row = rows.add(start, end, width, style, ending);
    rows.setOrigin(row, block, this.blocks.lineAt(block, start));
    if (this.carry) rows.setCarry(row, this.carry);
    if (this.cellsSoFar) rows.setCellsSoFar(row, this.cellsSoFar);
    return row;
  }

  #heightTo(end: number): number {
    const { height, shape } = this.#look;
    if (!shape.widest) return height;
    return Math.max(height, pictureHeight(decode(this.slab.bytes, this.start, end), this.room));
  }

  /** Adds the blank rows that a tall one reaches up into. Returns the height that it gets. */
  #addHeadroom(wanted: number): number {
    const height = Math.min(wanted, this.#options.tall?.most ?? 1);
    for (let count = 1; count < height - ROUNDING; count++) {
      this.#add(this.start, 0, headroomFor(this.#look.style), AT_SPACE);
    }
    return height;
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
