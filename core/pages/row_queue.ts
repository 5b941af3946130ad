import { explain, type Origin } from "../input/line_limit.ts";
import type { RowBreaker } from "../rows/row_breaker.ts";
import type { RowTable } from "../rows/row_table.ts";

/**
 * A step of pagination. It is synchronous, and so cheap: when a queue runs out of rows, the step
 * yields that queue, and goes on once the queue has been loaded.
 */
export type Step<Result = void> = Generator<RowQueue, Result>;

/** What another program's rules may do with the rows to come. Places count from the next row. */
export interface Lookahead {
  /** How many rows come before the next page break or the end, counting no further than `most`. */
  countRows(most: number): Step<number>;
  /** Whether a row that has been counted was ended by a form feed. */
  endsAtFormFeed(ahead: number): boolean;
  /** Removes the page break that follows some counted rows, if it is one and not the end. */
  drop(ahead: number): void;
}

/** The rows of one source, with a cursor that may move back as far as the start of the page. */
export class RowQueue implements Lookahead {
  readonly rows: RowTable;
  readonly origin: Origin;
  /** The first row that is not on a page yet. */
  #first = 0;
  /** The next row to take. */
  #next = 0;
  readonly #breaker: RowBreaker;
  readonly #supply: AsyncIterator<void>;
  readonly #widthsDiffer: boolean;
  #width: number;
  #hasEnded = false;

  /** Each step of `supply` gives the breaker more to work on. */
  constructor(
    breaker: RowBreaker,
    { supply, origin, widths }: {
      supply: AsyncIterator<void>;
      origin: Origin;
      widths: readonly number[];
    },
  ) {
    this.rows = breaker.rows;
    this.origin = origin;
    this.#breaker = breaker;
    this.#supply = supply;
    this.#width = widths[0];
    this.#widthsDiffer = widths.some((width) => width !== widths[0]);
  }

  /** The cursor: how many rows have been taken since the last `commit`. */
  get at(): number {
    return this.#next - this.#first;
  }

  set at(taken: number) {
    this.#next = this.#first + taken;
  }

  /** Where the row at a place of the cursor is in the table. That changes with each `load`. */
  index(place: number): number {
    return this.#first + place;
  }

  async load(): Promise<void> {
    // Moving the rest to the front is worth it only if at least as much is dropped.
    if (2 * this.#first >= this.rows.count) {
      this.#breaker.forget(this.#first);
      this.#next -= this.#first;
      this.#first = 0;
    }
    try {
      this.#hasEnded = (await this.#supply.next()).done === true;
    } catch (error) {
      throw explain(error, this.origin);
    }
    await this.#breaker.prepare();
  }

  /** Sets the width of the rows from the cursor on. */
  useWidth(width: number): void {
    if (!this.#widthsDiffer) return;
    this.#breaker.takeBack(this.#next);
    this.#width = width;
  }

  /** Breaks the text from the cursor on again, with no hyphen on row `foot` if that can be. */
  avoidHyphen(foot: number, width: number): void {
    this.#width = width;
    this.#breaker.takeBack(this.#next, { foot });
  }

  /** Whether there are `count` rows or page breaks after the cursor, without loading. */
  #has(count: number): boolean {
    const wanted = this.#next + count;
    return wanted <= this.rows.count || this.#breaker.addRows(wanted, this.#width);
  }

  /** Passes any gaps, as at the top of a column. Returns false if it needs a load to finish. */
  skipGaps(): boolean {
    while (this.#has(1)) {
      if (!this.rows.isGap(this.#next)) return true;
      this.#next++;
    }
    return this.#hasEnded;
  }

  /**
   * Moves the cursor on to a place, or to a page break or the end if one comes first. Returns false
   * if it needs a load to finish.
   */
  advanceTo(place: number): boolean {
    const { rows } = this;
    const goal = this.#first + place;
    while (this.#next < goal) {
      // In batches, as a column may be far taller than what comes before its page break.
      if (this.#next === rows.count) this.#has(Math.min(goal - this.#next, 256));
      const stop = Math.min(goal, rows.count);
      if (stop === this.#next) return this.#hasEnded;
      this.#next = rows.findPageBreak(this.#next, stop);
      if (this.#next < stop) break;
    }
    return true;
  }

  /** The row or page break that is `ahead` places after the cursor, if the text goes that far. */
  *peek(ahead = 0): Step<number | undefined> {
    while (!this.#has(ahead + 1)) {
      if (this.#hasEnded) return undefined;
      yield this;
    }
    return this.#next + ahead;
  }

  *countRows(most: number): Step<number> {
    const { at } = this;
    while (!this.advanceTo(at + most)) yield this;
    const count = this.at - at;
    this.at = at;
    return count;
  }

  endsAtFormFeed(ahead: number): boolean {
    return this.rows.endsAtFormFeed(this.#next + ahead);
  }

  drop(ahead: number): void {
    if (this.#next + ahead < this.rows.count) this.rows.remove(this.#next + ahead, 1);
  }

  /** Passes a page break, if one comes next. */
  *skipPageBreak(): Step<boolean> {
    const row = yield* this.peek();
    const isBreak = row !== undefined && this.rows.isPageBreak(row);
    if (isBreak) this.#next++;
    return isBreak;
  }

  /** Says that the rows before the cursor are on a page, and will not be taken back. */
  commit(): void {
    this.#first = this.#next;
  }
}
