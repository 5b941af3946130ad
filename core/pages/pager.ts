import { MOST_ROWS, NUMBER_CELLS } from "../options/layout_options.ts";
import { fillBands, type FilledBand } from "./bands.ts";
import { fillAcross, type Filled, type FillOptions } from "./fill.ts";
import { Finisher } from "./finisher.ts";
import type { RowQueue, Step } from "./row_queue.ts";
import {
  rowAt,
  type RowRange,
  type Stop,
  type StoredBand,
  type StoredColumn,
} from "./stored_page.ts";
import { doubleSpaced, spread } from "./spacing.ts";

/** Takes one source's rows for one page after another. */
export class Pager {
  readonly queue: RowQueue;
  /** What stopped the last page. */
  stop: Stop = "full";
  /** Whether the last `take` stopped in mid-page for want of text. */
  isPartial = false;
  /** The options of the next page, and of those after it. */
  #options: FillOptions;
  readonly #usualOptions: FillOptions;
  readonly #finisher: Finisher;
  #wasFull = false;
  /** The rows that earlier parts of the page have had. */
  #taken = 0;

  constructor(queue: RowQueue, options: FillOptions) {
    this.queue = queue;
    this.#options = options;
    this.#usualOptions = options;
    this.#finisher = new Finisher(queue.rows, { options, origin: queue.origin });
  }

  /** The bands of the next page, or `undefined` when there is no next page. */
  *take(): Step<StoredBand[] | undefined> {
    const { queue } = this;
    const options = this.#options;
    if (options.insertions) queue.tidy();
    // A form feed after a full page has nothing left to do.
    if (!options.keepsEmptyPages) { while (yield* queue.skipPageBreak()) continue; }
    else if (this.#wasFull && !options.formFeedIsNewline) yield* queue.skipPageBreak();
    if (options.beforePage) yield* options.beforePage(queue, this.#wasFull);
    this.#wasFull = false;
    this.stop = "end";
    if ((yield* queue.peek()) === undefined && !this.isPartial) {
      const notes = options.insertions?.notes;
      if (!notes || (yield* notes.isEmpty())) return undefined;
    }

    const bands = options.inParts
      ? this.#alone(this.#fillPart())
      : options.isAcross
      ? this.#alone(yield* fillAcross(queue, options))
      : yield* fillBands(queue, options);
    const { columns, ranOut } = bands.at(-1)!;
    if (!ranOut && !this.#meetsEnd(columns.at(-1)!)) {
      this.stop = "full";
      this.#wasFull = !this.isPartial;
    } else if (yield* queue.skipPageBreak()) this.stop = "formFeed";
    if (options.stretchesFoot) yield* this.#stretchBottomRows(columns);
    this.#finish();
    const stored = bands.map((band) => this.#stored(band, { isLast: band === bands.at(-1) }));
    this.#commit();
    return stored;
  }

  #alone({ columns, ranOut }: Filled): FilledBand[] {
    return [{ columns, ranOut, spans: false, room: this.#options.height }];
  }

  /** Those of the next page. */
  get options(): FillOptions {
    return this.#options;
  }

  /** Ends a page of one column whose rows another has taken, and has given these lines. */
  commitOnLines(lines: readonly (number | undefined)[]): StoredColumn {
    this.#finish();
    const [column] = this.#columnsOf([{ first: 0, count: this.queue.at, step: 1 }]);
    this.#commit();
    const placed = spread(column, (place) => lines[place]);
    return this.#options.isDoubleSpaced ? doubleSpaced(placed) : placed;
  }

  /** Leaves so many rows of the next page to something else, but keeps at least one. */
  giveUpRows(count: number): void {
    const { rows, isDoubleSpaced } = this.#options;
    const left = rows === MOST_ROWS ? rows : Math.max(1, rows - count);
    const height = isDoubleSpaced ? Math.ceil(left / 2) : left;
    this.#options = { ...this.#options, height, isWhole: false };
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
    const { longestPart = Infinity } = this.#options;
    const isSettled = isPastGaps && queue.advanceTo(first + Math.min(room, longestPart));
    const count = queue.at - first;
    this.isPartial = !isSettled || count === longestPart && count < room;
    this.#taken = this.isPartial ? this.#taken + count : 0;
    const ranOut = !this.isPartial && count < room;
    return {
      columns: [{ first, count, step: 1, height: count, ranOut, isStranding: false }],
      ranOut,
    };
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

  #finish(): void {
    const { queue } = this;
    this.#finisher.finish(queue.index(0), queue.index(queue.at));
    this.#options.insertions?.notes?.finish();
  }

  #commit(): void {
    this.queue.commit();
    this.#options.insertions?.notes?.commit();
    if (!this.isPartial) this.#options = this.#usualOptions;
  }

  #stored(band: FilledBand, { isLast }: { isLast: boolean }): StoredBand {
    const { widths, spanWidth, insertions, isDoubleSpaced, rows } = this.#options;
    const { columns: fillings, spans, room, isBalanced } = band;
    let columns = this.#columnsOf(fillings, spans ? [spanWidth] : widths);
    if (insertions) {
      const reachesFoot = isLast && !isBalanced && rows !== MOST_ROWS;
      const height = reachesFoot ? room : Math.max(...fillings.map(({ height }) => height));
      columns = columns.map((column, index) =>
        index < fillings.length
          ? insertions.compose(column, { filling: fillings[index], height })
          : column
      );
    }
    return { columns: isDoubleSpaced ? columns.map(doubleSpaced) : columns, spans };
  }

  #columnsOf(ranges: RowRange[], widths = this.#options.widths): StoredColumn[] {
    const { isNumbered } = this.#options;
    return widths.map((textWidth, index) => {
      const { first = 0, count = 0, step = 1 } = ranges[index] ?? {};
      const extraDigits = index < ranges.length ? this.#finisher.extraDigits : 0;
      const width = textWidth + (isNumbered ? NUMBER_CELLS + extraDigits : 0);
      return { table: this.queue.rows, first: this.queue.index(first), count, step, width };
    });
  }
}
