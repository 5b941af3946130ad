import { labelOf } from "../input/decode.ts";
import { LineNumbers } from "../input/line_numbers.ts";
import type { Source } from "../input/source.ts";
import type { Item } from "../rows/paragraph.ts";
import { readItems } from "../rows/read_items.ts";
import type { RowBreaker } from "../rows/row_breaker.ts";
import { BLANK, PAGE_BREAK, type SpanRow } from "../rows/span_row.ts";
import { LineError } from "../rows/verbatim_reader.ts";
import type { Settings } from "../settings.ts";
import { SourceError } from "../errors.ts";
import { RowFinisher } from "./row_finisher.ts";

/**
 * A step of pagination. It is synchronous, and so cheap: when a queue runs out of text, the step
 * yields that queue, and goes on once the queue has been loaded.
 */
export type Step<Result = void> = Generator<RowQueue, Result>;

/** The rows of one source, with a cursor that may move back as far as the start of the page. */
export class RowQueue {
  /** The cursor: how many rows have been taken since the last `commit`. */
  at = 0;
  readonly #rows: SpanRow[] = [];
  readonly #label: string;
  readonly #numbers = new LineNumbers();
  readonly #items: AsyncGenerator<Item[], void, number | undefined>;
  readonly #breaker: RowBreaker;
  readonly #finisher: RowFinisher;
  readonly #widthsDiffer: boolean;
  #width: number;
  #hasEnded = false;

  constructor(source: Source, { settings, breaker }: { settings: Settings; breaker: RowBreaker }) {
    const [width] = settings.textWidths;
    this.#label = labelOf(source);
    this.#items = readItems(source, { settings, numbers: this.#numbers });
    this.#breaker = breaker;
    this.#finisher = new RowFinisher(settings, this.#numbers);
    this.#width = width;
    this.#widthsDiffer = settings.textWidths.some((other) => other !== width);
  }

  /** See `RowFinisher.extraDigits`. */
  get extraDigits(): number {
    return this.#finisher.extraDigits;
  }

  async load(): Promise<void> {
    try {
      const { done, value } = await this.#items.next(this.#rows[0]?.line);
      if (done) this.#hasEnded = true;
      else await this.#breaker.add(value);
    } catch (error) {
      throw this.#named(error);
    }
  }

  async close(): Promise<void> {
    await this.#items.return(undefined);
  }

  /** Sets the width of the rows from the cursor on. */
  useWidth(width: number): void {
    if (!this.#widthsDiffer) return;
    this.#breaker.takeBack(this.#rows.splice(this.at));
    this.#width = width;
  }

  /** Breaks the text from the cursor on again, with no hyphen on row `foot` if that can be. */
  avoidHyphen(foot: number, width: number): void {
    this.#width = width;
    this.#breaker.takeBack(this.#rows.splice(this.at), { foot });
  }

  /**
   * Moves rows to a column until it has `height` of them, or a page break or the end comes.
   * Returns false if it ran out of text first. A gap at the top of the column is dropped.
   */
  fill(column: SpanRow[], height: number): boolean {
    const rows = this.#rows;
    while (column.length < height) {
      if (this.at === rows.length && !this.#breaker.addRows(rows, this.#width)) {
        return this.#hasEnded;
      }
      const row = rows[this.at];
      if (row.flags & PAGE_BREAK) break;
      if (column.length > 0 || !(row.flags & BLANK)) column.push(row);
      this.at++;
    }
    return true;
  }

  /** The row or page break that is `ahead` places after the cursor, if the text goes that far. */
  *peek(ahead = 0): Step<SpanRow | undefined> {
    const rows = this.#rows;
    while (this.at + ahead >= rows.length) {
      if (this.#breaker.addRows(rows, this.#width)) continue;
      if (this.#hasEnded) return undefined;
      yield this;
    }
    return rows[this.at + ahead];
  }

  /** How many rows come before the next page break or the end, counting no further than `most`. */
  *countRows(most: number): Step<number> {
    let count = 0;
    for (; count < most; count++) {
      const row = this.#rows[this.at + count] ?? (yield* this.peek(count));
      if (!row || row.flags & PAGE_BREAK) break;
    }
    return count;
  }

  /** Removes what is `ahead` places after the cursor. */
  drop(ahead: number): void {
    this.#rows.splice(this.at + ahead, 1);
  }

  /** Passes a page break, if one comes next. */
  *skipPageBreak(): Step<boolean> {
    const isBreak = (((yield* this.peek())?.flags ?? 0) & PAGE_BREAK) !== 0;
    if (isBreak) this.at++;
    return isBreak;
  }

  /** Gives the rows before the cursor their final form, and forgets them. */
  commit(): void {
    try {
      this.#finisher.finish(this.#rows.splice(0, this.at));
      this.at = 0;
    } catch (error) {
      throw this.#named(error);
    }
  }

  #named(error: unknown): unknown {
    if (!(error instanceof LineError)) return error;
    const line = this.#numbers.original(error.line);
    return new SourceError({ source: this.#label, text: `line ${line} ${error.problem}` });
  }
}
