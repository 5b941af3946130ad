import type { Document } from "../blocks/meaning.ts";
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
  /** Whether the band that is being filled is one that spans. */
  #spans = false;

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

  get document(): Document | undefined {
    return this.#breaker.blocks.document;
  }

  /** The cursor: how many rows have been taken since the last `commit`. */
  get at(): number {
    return this.#next - this.#first;
  }

  set at(taken: number) {
    this.#next = this.#first + taken;
  }

  /** Where the row at a place of the cursor is in the table. That changes with each `load` or `tidy`. */
  index(place: number): number {
    return this.#first + place;
  }

  async load(): Promise<void> {
    this.tidy();
    try {
      this.#hasEnded = (await this.#supply.next()).done === true;
    } catch (error) {
      throw explain(error, this.origin);
    }
    await this.#breaker.prepare();
  }

  /** Drops the rows of finished pages. A text that was read whole has no more loads to do that. */
  tidy(): void {
    // Moving the rest to the front is worth it only if at least as much is dropped.
    if (2 * this.#first < this.rows.count) return;
    this.#breaker.forget(this.#first);
    this.#next -= this.#first;
    this.#first = 0;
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
   * Moves the cursor on to a place, or to the end of the band, the page or the text. Returns false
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
      this.#next = rows.findBandEnd(this.#next, stop, this.#spans);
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

  /** Starts the band that the next row belongs in. Returns whether that spans. */
  *enterBand(): Step<boolean> {
    const row = yield* this.peek();
    return this.#spans = row !== undefined && this.rows.spans(row);
  }

  /** Whether the next row belongs in another band. */
  *isAtBandEnd(): Step<boolean> {
    const row = yield* this.peek();
    return row !== undefined && !this.rows.isPageBreak(row) && this.rows.spans(row) !== this.#spans;
  }

  /** The head of the table that the next row is in the body of, if it is. */
  *headAbove(width: number): Step<RowTable | undefined> {
    if ((yield* this.countRows(1)) === 0) return undefined;
    return this.#breaker.headAbove(this.#next, width);
  }

  /** How many rows the one at a place takes, with any headroom. They must have been passed. */
  heightOfRowAt(place: number): number {
    let height = 1;
    while (this.rows.isHeadroom(this.index(place + height - 1))) height++;
    return height;
  }

  /** Moves the cursor back, no further than a place, to where it divides no tall row. */
  backOutOfHeadroom(limit: number): boolean {
    const { at } = this;
    while (this.at > limit && this.rows.isHeadroom(this.#next - 1)) this.#next--;
    return this.at < at;
  }

  /** The same, and past any gap too. */
  backOutOfBlanks(limit: number): void {
    while (this.at > limit && this.rows.kind(this.#next - 1) === "blank") this.#next--;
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
