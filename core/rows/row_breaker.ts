import type { BlockTable, Forgotten } from "../blocks/block_table.ts";
import { VERBATIM } from "../blocks/shape.ts";
import type { Layout } from "../options/layout.ts";
import { spanOf } from "../text/bytes.ts";
import { advanceSome } from "../text/ruler.ts";
import { NO_CARRY } from "./carry.ts";
import type { FitOptions } from "./fitter.ts";
import { Flow, type FlowOptions } from "./flow.ts";
import { AT_CUT, AT_END, AT_SPACE } from "./fragments.ts";
import { GLUES } from "./glue.ts";
import { GREEDY } from "./greedy.ts";
import { prepareToBreak } from "./ideographs.ts";
import { fillLeader } from "./leader.ts";
import { squeezed } from "./margin.ts";
import { isInCells, type Measure, TERMINAL_CELLS } from "./measure.ts";
import { Passage, type Placing } from "./passage.ts";
import { addQuickRows } from "./quick_rows.ts";
import { type Alignment, GAP, RowTable, SPANNING_GAP } from "./row_table.ts";
import type { Structure } from "./structure.ts";
import { LONG_WORD } from "./word_breaks.ts";
import { type Overflow, Verbatim } from "./verbatim.ts";

/** A row that has taken this much text without ending waits for as much again before a new try. */
const STUBBORN_ROW = 1 << 20;

export interface BreakOptions extends FitOptions {
  align: Alignment;
  break: Layout["break"];
  overflow: Overflow;
  /** Whether to break inside words: with hyphens if there is a `language`, and after those that are there. */
  hyphenates?: boolean;
  language?: string;
  /** Which spaces are no place to break. */
  glue?: keyof typeof GLUES;
  /** Default: terminal cells. */
  measure?: Measure;
  /** Whether the blocks come from a reader that finds structure. */
  isStructured?: boolean;
  /** The most rows that a tall one may take. Default: 1. */
  tallest?: number;
  /** Whether to leave out the blank rows between blocks. */
  omitsGaps?: boolean;
  /** Tests turn this off, to hold the short path to the general one. */
  takesShortPath?: boolean;
}

/** Rows that are made before they are asked for, as on other threads. */
export interface RowsAhead {
  /**
   * Adds the rows of whole blocks from this one on, if they are there, until the table has `wanted`.
   * Returns the block after them, or `undefined` if they have yet to come.
   */
  addRows(rows: RowTable, { block, wanted }: { block: number; wanted: number }): number | undefined;
}

/** Turns blocks into rows, at whatever width is asked, and takes rows back to break them again. */
export class RowBreaker {
  readonly rows: RowTable;
  ahead: RowsAhead | undefined;
  readonly blocks: BlockTable;
  readonly #passage: Passage;
  readonly #flow: Flow;
  readonly #flowOptions: FlowOptions;
  readonly #verbatim: Verbatim;
  /** What only tables, wide blocks and headlines need. It is loaded if there can be any. */
  #structure: Structure | undefined;
  readonly #isQuick: boolean;
  readonly #omitsGaps: boolean;
  /** The block that the next row comes from. */
  #block = 0;
  /** Where in it that row starts, once the block has been begun, with its gap if it has one. */
  #at: number | undefined;
  /** How much of an open block must be waiting before it is tried again. */
  #awaited = 0;
  /** How much of the text, counted from its very start, `prepare` has seen. */
  #prepared = 0;

  private constructor(blocks: BlockTable, options: BreakOptions, flow: FlowOptions) {
    this.rows = new RowTable(blocks.text);
    this.blocks = blocks;
    const { align, isStructured, tallest: most = 1 } = options;
    const tall = most > 1 && options.measure ? { measure: options.measure, most } : undefined;
    this.#passage = new Passage({ blocks, rows: this.rows, align, isStructured, tall });
    this.#flow = new Flow(this.#passage, flow);
    this.#flowOptions = flow;
    this.#verbatim = new Verbatim(this.#passage, options);
    this.#omitsGaps = options.omitsGaps ?? false;
    this.#isQuick = flow.breaker === GREEDY && !flow.hyphenator &&
      isInCells(flow.measure) && options.takesShortPath !== false;
  }

  static async create(blocks: BlockTable, options: BreakOptions): Promise<RowBreaker> {
    const { language, measure = TERMINAL_CELLS, overflow } = options;
    const glue = options.glue && GLUES[options.glue];
    const hyphenator = !options.hyphenates
      ? undefined
      : await (await import("./hyphenator.ts")).Hyphenator.load(language);
    const breaker = options.break === "optimal"
      ? new (await import("./optimal.ts")).OptimalBreaker()
      : GREEDY;
    const made = new RowBreaker(blocks, options, { breaker, measure, hyphenator, glue, overflow });
    if (options.isStructured || options.headlineWidth) {
      const { Structure } = await import("./structure.ts");
      made.#structure = new Structure(made.#passage, { ...options, measure });
    }
    return made;
  }

  /** Loads what new blocks may need. That must finish before they are broken. */
  async prepare(): Promise<void> {
    const { blocks } = this;
    const start = Math.max(0, this.#prepared - blocks.forgotten.bytes);
    this.#prepared = blocks.forgotten.bytes + blocks.settled;
    for (let block = this.#block; block < blocks.count; block++) {
      if (blocks.isPlain(block) || blocks.shape(block).setting === "verbatim") continue;
      return await prepareToBreak({ slab: blocks.text.slab, start, end: blocks.settled });
    }
  }

  /** Makes rows until the table has at least `wanted`. Returns false if the blocks run out first. */
  addRows(wanted: number, width: number): boolean {
    const { rows } = this;
    while (rows.count < wanted) {
      if (this.#block === this.blocks.count) return false;
      const hasGoneOn = this.#at === undefined
        ? this.#start(wanted, width)
        : this.#goOn(this.#at, wanted, width);
      if (!hasGoneOn) return false;
    }
    return true;
  }

  /** Takes whole blocks by a short way, or else begins the next. Returns false if it has to wait. */
  #start(wanted: number, width: number): boolean {
    const { blocks } = this;
    const block = this.#block;
    let next = this.ahead ? this.ahead.addRows(this.rows, { block, wanted }) : block;
    if (next === undefined) return false;
    if (next === block && blocks.shape(block) === VERBATIM) {
      const last = Math.min(blocks.count, block + wanted - this.rows.count);
      next = this.#verbatim.addSimpleLines(block, { last, width });
    }
    if (next === block) this.#begin(width);
    this.#block = next;
    return true;
  }

  #begin(width: number): void {
    const { rows } = this;
    const block = this.#block;
    const start = this.blocks.start(block);
    if (this.blocks.hasGap(block) && !this.#omitsGaps) {
      const style = this.#placing(width)?.spans ? SPANNING_GAP : GAP;
      rows.setOrigin(
        rows.add(start, start, 0, style, AT_SPACE),
        block,
        this.blocks.lineAt(block, start),
      );
    }
    this.#at = start;
    this.#passage.carry = undefined;
    this.#passage.cellsSoFar = undefined;
  }

  #placing(width: number): Placing | undefined {
    return this.#structure?.place(this.#block, width);
  }

  /** Makes more rows of the current block. Returns false if it has to wait. */
  #goOn(at: number, wanted: number, width: number): boolean {
    const passage = this.#passage;
    const before = this.rows.count;
    passage.open(this.#block, at, width, this.#placing(width));
    if (passage.isOpen && passage.end - at < this.#awaited) return false;
    if (at === this.blocks.start(this.#block) && this.#addPrefixRow()) return true;
    this.#addText(wanted);
    if (passage.isDone) return this.#nextBlock();
    this.#at = passage.start;
    const waiting = passage.end - at;
    const hasGoneOn = this.rows.count > before;
    this.#awaited = hasGoneOn ? 0 : waiting < STUBBORN_ROW ? waiting + 1 : 2 * waiting;
    return hasGoneOn;
  }

  #nextBlock(): true {
    this.#block++;
    this.#at = undefined;
    this.#awaited = 0;
    return true;
  }

  #addText(wanted: number): void {
    const passage = this.#passage;
    const { setting, leader, widest } = passage.shape;
    if (setting === "verbatim" || setting === "rule") return this.#verbatim.addRow();
    if (setting === "cells") return this.#structure!.tables.addRows(passage);
    if (setting === "pageBreak") return void passage.cut(passage.end, passage.end, 0, AT_END);
    if (this.#structure?.addHeadlineRows()) return;
    const { glue, measure } = this.#flowOptions;
    const isDone = this.#isQuick && !widest && addQuickRows(passage, { wanted, glue });
    if (!isDone) this.#flow.addRows();
    if (leader && passage.isDone) fillLeader(passage, measure);
  }

  /** Sets the next part of a prefix that is too wide to stand beside its text, if there is one. */
  #addPrefixRow(): boolean {
    const passage = this.#passage;
    const soFar = passage.carry?.prefixSoFar ?? 0;
    if (passage.margin.isBeside && soFar === 0 || passage.cellsSoFar) return false;
    const { slab, start, end } = spanOf(squeezed(passage.shape.firstPrefix).trimEnd());
    if (start + soFar === end) return false;
    const part = advanceSome({ slab, start: start + soFar, end }, passage.width);
    const row = passage.cut(
      passage.start,
      passage.start,
      part.cells,
      part.end < end ? AT_CUT : AT_SPACE,
    );
    const text = slab.bytes.slice(start + soFar, part.end);
    this.rows.setDetail(row, {
      shape: passage.shape,
      prefix: "",
      text,
      ornament: "prefix",
      isFirst: soFar === 0,
    });
    this.rows.setNotPlain(row);
    passage.carry = { ...NO_CARRY, prefixSoFar: part.end - start };
    return true;
  }

  /** Takes back the rows from `first` on, to break their text again. See `Carry` for `foot`. */
  takeBack(first: number, { foot = 0 } = {}): void {
    const { rows } = this;
    this.#awaited = 0; // The width may be about to change.
    if (first === rows.count) return;
    this.#block = rows.block(first);
    this.#at = rows.isGap(first) ? undefined : rows.start(first);
    const carry = rows.carry(first);
    this.#passage.carry = foot > 0 ? { ...carry ?? NO_CARRY, foot } : carry;
    this.#passage.cellsSoFar = rows.cellsSoFar(first);
    rows.count = first;
  }

  /** The rows of a table's head once more, if a row is in the body of that table. */
  headAbove(row: number, width: number): RowTable | undefined {
    return this.#structure?.headAbove(this.rows.block(row), width);
  }

  /** Drops the rows before `first`, and the blocks and text that only they had need of. */
  forget(first: number): void {
    const { rows } = this;
    const { blocks } = this;
    const block = first < rows.count ? rows.block(first) : this.#block;
    const next = first < rows.count ? rows.start(first) : this.#at ?? 0;
    const start = block < blocks.count ? blocks.start(block) : blocks.settled;
    const forgotten: Forgotten = { blocks: block, bytes: Math.max(0, start, next - LONG_WORD) };
    rows.remove(0, first);
    // A table is measured whole, and its head may be set again.
    if (block < blocks.count && blocks.shape(block).table) return;
    // Moving the rest to the front is worth it only if at least as much is dropped.
    if (2 * (forgotten.bytes + block) < blocks.text.end + blocks.count) return;
    blocks.forget(forgotten);
    rows.follow(forgotten);
    this.#block -= forgotten.blocks;
    if (this.#at !== undefined) this.#at -= forgotten.bytes;
  }
}
