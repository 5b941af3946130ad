// What a breaker needs only for a text with structure: tables, wide blocks and a headline.

import { ByteWriter } from "../text/bytes.ts";
import { type FitOptions, Fitter } from "./fitter.ts";
import { Flow } from "./flow.ts";
import { type Measure, TERMINAL_CELLS } from "./measure.ts";
import { OptimalBreaker } from "./optimal.ts";
import { Passage, type Placing } from "./passage.ts";
import { type Alignment, RowTable } from "./row_table.ts";
import { NOTHING_YET, TableRows } from "./tables/table_rows.ts";

/** In a narrow column, the type of a heading grows only so far that this much fits in a row. */
const FEWEST_HEADING_CELLS = 16;

interface Options extends FitOptions {
  measure: Measure;
  align: Alignment;
}

export class Structure {
  readonly tables: TableRows;
  readonly #passage: Passage;
  readonly #options: Options;
  readonly #fitter: Fitter;
  readonly #headlineFlow: Flow;

  /** `passage` is the breaker's own. */
  constructor(passage: Passage, options: Options) {
    const { blocks } = passage;
    const { measure, bands } = options;
    this.#passage = passage;
    this.#options = options;
    // A format that knows nothing of bands has been told that a table's rows take whole cells.
    this.tables = new TableRows(blocks, bands ? measure : TERMINAL_CELLS);
    this.#fitter = new Fitter(blocks, { ...options, columns: this.tables.columns });
    const breaker = new OptimalBreaker();
    this.#headlineFlow = new Flow(passage, { breaker, measure, overflow: "split" });
  }

  /** The placing of a block in a column of some width, unless that is the usual one. */
  place(block: number, width: number): Placing | undefined {
    const { headlineWidth } = this.#options;
    const { isHeadline, role, level = 2 } = this.#passage.blocks.shape(block);
    const placing = headlineWidth && isHeadline
      ? { width: headlineWidth, scale: 1, spans: true }
      : this.#fitter.place(block, width);
    const wanted = role === "heading" ? this.#options.measure.headingScale?.(level) ?? 1 : 1;
    if (wanted === 1) return placing;
    const { width: room = width, scale = 1, spans = false } = placing ?? {};
    const larger = Math.max(1, Math.min(wanted, room / FEWEST_HEADING_CELLS));
    return { width: room, scale: scale * larger, spans };
  }

  /** Breaks the passage into even rows with no hyphens, if it is a headline across the columns. */
  addHeadlineRows(): boolean {
    if (!this.#options.headlineWidth || !this.#passage.shape.isHeadline) return false;
    this.#headlineFlow.addRows();
    return true;
  }

  /** The rows of a table's head, in a table of their own, if a block is in that table's body. */
  headAbove(block: number, width: number): RowTable | undefined {
    const { blocks } = this.#passage;
    const { table, tableRow } = blocks.shape(block);
    if (!table?.hasHead || !tableRow) return undefined;
    const head = block - tableRow;
    const rows = new RowTable(new ByteWriter());
    const passage = new Passage({ blocks, rows, align: this.#options.align, isStructured: true });
    // With that, even its first row has the prefix of a later one.
    passage.cellsSoFar = NOTHING_YET;
    passage.open(head, blocks.start(head), width, this.place(head, width));
    while (!passage.isDone) this.tables.addRows(passage);
    for (let row = 0; row < rows.count; row++) passage.addDetail(row, { isRepeated: true });
    return rows;
  }
}
