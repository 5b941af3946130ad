// What becomes of a block that is too wide for its column. It goes across all the columns, or out
// of a single one, and then into smaller type. What still does not fit is wrapped.

import type { BlockTable } from "../blocks/block_table.ts";
import { COLUMN_GAP, type Table } from "../blocks/shape.ts";
import { widthWithTabs } from "../text/ruler.ts";
import type { Measure } from "./measure.ts";
import type { Placing } from "./passage.ts";
import { type TableColumns, usualWidth } from "./tables/columns.ts";

/** A table's column of this many cells reads well, though its lines wrap. */
const AMPLE_CELL = 30;
/** A longer word, such as an address, is no reason for smaller type. */
const LONGEST_WORD = 24;
/** No more blocks than this lead into a wide one. */
const MOST_LEADING = 8;

export interface FitOptions {
  /** The width of all the columns, if a headline is set across them. */
  headlineWidth?: number;
  /** For pages of bands: the width of one that spans, the narrowest column's, and see `Measure`. */
  bands?: { width: number; narrowest: number; overhang: number };
  /** The size of all type, beside the usual one. Default: 1. */
  scale?: number;
}

/** In cells: the least that a block can do with, what it reads well in, and all that it could use. */
interface Need {
  least: number;
  ample: number;
  most: number;
}

/** Says where each block is set. That depends on the block alone, so any thread may ask. */
export class Fitter {
  readonly #blocks: BlockTable;
  readonly #options: FitOptions & { measure: Measure; columns: TableColumns };
  /** Every row of a table asks what that needs. */
  #last: { table: Table; margin: number; need: Need } | undefined;

  constructor(
    blocks: BlockTable,
    options: FitOptions & { measure: Measure; columns: TableColumns },
  ) {
    this.#blocks = blocks;
    this.#options = options;
  }

  /** The placing of a block in a column of some width, unless that is the usual one. */
  place(block: number, width: number): Placing | undefined {
    const { bands, measure, scale: usualScale = 1 } = this.#options;
    const shape = this.#blocks.shape(block);
    const wide = bands && shape.leads ? this.#ledInto(block) : block;
    const need = bands && this.#needOf(wide);
    const spans = need !== undefined && need.ample > bands!.narrowest &&
      bands!.width > bands!.narrowest;
    if (spans) width = bands!.width;
    if (!need || wide !== block || need.ample <= width) {
      return spans || usualScale < 1 ? { width, scale: usualScale, spans } : undefined;
    }
    if (!spans) width = Math.max(width, Math.min(need.most, width + bands!.overhang));
    const smallest = shape.setting === "flowed"
      ? 1
      : measure.smallestScale?.(shape.table ? "table" : "code") ?? 1;
    const scale = Math.min(usualScale, Math.max(smallest, width / need.least));
    return { width, scale, spans };
  }

  /** The block that a heading belongs to, and spans with. */
  #ledInto(block: number): number {
    const blocks = this.#blocks;
    const last = Math.min(block + MOST_LEADING, blocks.count - 1);
    while (block < last && blocks.shape(block).leads) block++;
    return block;
  }

  #needOf(block: number): Need | undefined {
    const { table, widest, spans, restPrefix } = this.#blocks.shape(block);
    if (spans) return { least: 0, ample: Infinity, most: 0 };
    if (!table && widest === undefined) return undefined;
    const margin = widthWithTabs(restPrefix);
    if (!table) return { least: margin + widest!, ample: margin + widest!, most: margin + widest! };
    if (table === this.#last?.table && margin === this.#last.margin) return this.#last.need;
    const need = {
      least: margin - COLUMN_GAP,
      ample: margin - COLUMN_GAP,
      most: margin - COLUMN_GAP,
    };
    for (const column of this.#options.columns.of(block)) {
      const { widest, widestWord } = column;
      const word = Math.min(widestWord, LONGEST_WORD);
      need.least += COLUMN_GAP + word;
      need.ample += COLUMN_GAP + Math.max(word, Math.min(usualWidth(column), AMPLE_CELL));
      need.most += COLUMN_GAP + widest;
    }
    this.#last = { table, margin, need };
    return need;
  }
}
