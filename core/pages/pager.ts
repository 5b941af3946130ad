import { NUMBER_CELLS } from "../options/layout_options.ts";
import { fillAcross, fillDown, type Filled } from "./fill.ts";
import { Finisher } from "./finisher.ts";
import type { PageOptions } from "./options.ts";
import type { RowQueue, Step } from "./row_queue.ts";
import { rowAt, type RowRange, type Stop, type StoredColumn } from "./stored_page.ts";
import { doubleSpaced, spread } from "./spacing.ts";

/** Takes one source's rows for one page after another. */
export class Pager {
  readonly queue: RowQueue;
  /** What stopped the last page. */
  stop: Stop = "full";
  /** Whether the last `take` stopped in mid-page for want of text. */
  isPartial = false;
  /** The options of the next page, and of those after it. */
  #options: PageOptions;
  readonly #usualOptions: PageOptions;
  readonly #finisher: Finisher;
  #wasFull = false;
  /** The rows that earlier parts of the page have had. */
  #taken = 0;

  constructor(queue: RowQueue, options: PageOptions) {
    this.queue = queue;
    this.#options = options;
    this.#usualOptions = options;
    this.#finisher = new Finisher(queue.rows, { options, origin: queue.origin });
  }

  /** The columns of the next page, or `undefined` when there is no next page. */
  *take(): Step<StoredColumn[] | undefined> {
    const { queue } = this;
    const options = this.#options;
    // A form feed after a full page has nothing left to do.
    if (!options.keepsEmptyPages) { while (yield* queue.skipPageBreak()) continue; }
    else if (this.#wasFull && !options.formFeedIsNewline) yield* queue.skipPageBreak();
    if (options.beforePage) yield* options.beforePage(queue, this.#wasFull);
    this.#wasFull = false;
    this.stop = "end";
    if ((yield* queue.peek()) === undefined && !this.isPartial) return undefined;

    const { columns, ranOut } = options.inParts
      ? this.#fillPart()
      : yield* (options.isAcross ? fillAcross : fillDown)(queue, options);
    if (!ranOut && !this.#meetsEnd(columns.at(-1)!)) {
      this.stop = "full";
      this.#wasFull = !this.isPartial;
    } else if (yield* queue.skipPageBreak()) this.stop = "formFeed";
    if (options.stretchesFoot) yield* this.#stretchBottomRows(columns);
    const finished = this.#finish(columns);
    return options.isDoubleSpaced ? finished.map(doubleSpaced) : finished;
  }

  /** Those of the next page. */
  get options(): PageOptions {
    return this.#options;
  }

  /** Ends a page of one column whose rows another has taken, and has given these lines. */
  commitOnLines(lines: readonly (number | undefined)[]): StoredColumn {
    const [column] = this.#finish([{ first: 0, count: this.queue.at, step: 1 }]);
    const placed = spread(column, (place) => lines[place]);
    return this.#options.isDoubleSpaced ? doubleSpaced(placed) : placed;
  }

  /** Gives the columns of the next page another height. */
  setNextHeight(height: number): void {
    this.#options = { ...this.#options, height };
  }

  /** The columns of a page that the text did not reach. */
  emptyColumns(): StoredColumn[] {
    return this.#columnsOf([]);
  }

  #fillPart(): Filled {
    const { queue } = this;
    const room = this.#options.height - this.#taken;
    const isPastGaps = this.#taken > 0 || queue.skipGaps();
    const first = queue.at;
    this.isPartial = !(isPastGaps && queue.advanceTo(first + room));
    const count = queue.at - first;
    this.#taken = this.isPartial ? this.#taken + count : 0;
    return { columns: [{ first, count, step: 1 }], ranOut: !this.isPartial && count < room };
  }

  /** Whether a column's last line was itself ended by a form feed, or by the end of the input. */
  #meetsEnd(column: RowRange): boolean {
    if (column.count === 0) return false;
    const { rows } = this.queue;
    const last = this.queue.index(rowAt(column, column.count - 1));
    return rows.endsAtFormFeed(last) || rows.endsInput(last);
  }

  /** The original Paperize stretches a paragraph's last row at the foot of a full column. */
  *#stretchBottomRows(columns: RowRange[]): Step {
    const { queue } = this;
    const { rows } = queue;
    for (let index = 0; index < columns.length; index++) {
      const { first, count } = columns[index];
      const row = queue.index(first + count - 1);
      if (count < this.#options.height || !rows.endsParagraph(row)) continue;
      if (rows.kind(row) !== "flowed" || rows.detail(row)?.shape.isJustified === false) continue;
      const goesOn = columns[index + 1]?.count > 0 || (yield* this.#hasMoreText());
      if (goesOn) rows.setJustified(queue.index(first + count - 1));
    }
  }

  *#hasMoreText(): Step<boolean> {
    const { rows } = this.queue;
    for (let ahead = 0;; ahead++) {
      const row = yield* this.queue.peek(ahead);
      if (row === undefined) return false;
      if (rows.width(row) > 0 || rows.isGap(row)) return true;
    }
  }

  #finish(ranges: RowRange[]): StoredColumn[] {
    const { queue } = this;
    this.#finisher.finish(queue.index(0), queue.index(queue.at));
    const columns = this.#columnsOf(ranges);
    queue.commit();
    if (!this.isPartial) this.#options = this.#usualOptions;
    return columns;
  }

  #columnsOf(ranges: RowRange[]): StoredColumn[] {
    const { widths, isNumbered } = this.#options;
    return widths.map((textWidth, index) => {
      const { first = 0, count = 0, step = 1 } = ranges[index] ?? {};
      const extraDigits = index < ranges.length ? this.#finisher.extraDigits : 0;
      const width = textWidth + (isNumbered ? NUMBER_CELLS + extraDigits : 0);
      return { table: this.queue.rows, first: this.queue.index(first), count, step, width };
    });
  }
}
