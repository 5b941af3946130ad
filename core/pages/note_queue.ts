import { decode } from "../text/bytes.ts";
import { lastCitedIn } from "../text/marks.ts";
import { Finisher } from "./finisher.ts";
import type { PageOptions } from "./options.ts";
import type { RowQueue, Step } from "./row_queue.ts";
import type { RowRange, StoredColumn } from "./stored_page.ts";

/** The rows of notes that are due: all of them, and those up to the start of the last note. */
interface Due {
  all: number;
  toStart: number;
}

const NONE: Due = { all: 0, toStart: 0 };

/**
 * The rows of a text's notes, in the order of their references. So all that a page need remember is
 * a cursor, and the last reference that it has passed.
 */
export class NoteQueue {
  readonly #queue: RowQueue;
  readonly #finisher: Finisher;
  #cited = 0;
  #isLoaded = false;

  constructor(queue: RowQueue, options: PageOptions) {
    this.#queue = queue;
    this.#finisher = new Finisher(queue.rows, { options, origin: queue.origin });
  }

  /** Returns a function that comes back to this place. */
  checkpoint(): () => void {
    const { at } = this.#queue;
    const cited = this.#cited;
    return () => {
      this.#queue.at = at;
      this.#cited = cited;
    };
  }

  /** Whether no note is left, and else makes ready to set them in some `width`. The text must be read. */
  *isEmpty(width?: number): Step<boolean> {
    const queue = this.#queue;
    if (!this.#isLoaded) yield queue;
    this.#isLoaded = true;
    if (width !== undefined) queue.useWidth(width);
    queue.skipGaps();
    return (yield* queue.peek()) === undefined;
  }

  /** Whether the text so far has cited rows that have not been set. */
  *isDue(): Step<boolean> {
    if (yield* this.isEmpty()) return false;
    return (yield* this.#count(this.#cited, { from: NONE, most: 0 })).all > 0;
  }

  /** Counts on `from` what an earlier reference had due. Past the `most`, a count is infinite. */
  *#count(cited: number, { from, most }: { from: Due; most: number }): Step<Due> {
    const { rows } = this.#queue;
    let { all } = from;
    let toStart: number | undefined;
    for (let ahead = all, row; (row = yield* this.#queue.peek(ahead)) !== undefined; ahead++) {
      const shape = rows.detail(row)?.shape;
      if (!shape) continue;
      if (shape.citedBy! > cited) break;
      if (shape.citedBy === cited) toStart ??= ahead + 1;
      if (ahead >= most) return { all: Infinity, toStart: toStart ?? Infinity };
      all = ahead + 1;
    }
    return { all, toStart: toStart ?? from.toStart };
  }

  /**
   * How many rows of a text can stay, if they share some `space` with their notes. Those are whole,
   * but for a last one that `isSplit`. A reference does not stay without the start of its note.
   */
  *rowsAbove(
    queue: RowQueue,
    { text, space }: { text: RowRange; space: number },
  ): Step<{ count: number; isSplit: boolean }> {
    let cited = this.#cited;
    let due = yield* this.#count(cited, { from: NONE, most: space });
    for (let count = 0; count < text.count; count++) {
      const own = citedAt(queue, text.first + count);
      const isNew = own > cited && due.all < Infinity;
      if (isNew) due = yield* this.#count(cited = own, { from: due, most: space });
      if (due.all === 0 || count + 1 + due.all <= space) continue;
      const isSplit = isNew && count + 1 + due.toStart <= space;
      return { count: count + Number(isSplit), isSplit };
    }
    return { count: text.count, isSplit: false };
  }

  /** Makes the notes due that some rows of a text cite. */
  pass(queue: RowQueue, { first, count }: RowRange): void {
    for (let place = first; place < first + count; place++) {
      this.#cited = Math.max(this.#cited, citedAt(queue, place));
    }
  }

  /** Takes as many of the rows that are due under a text as fit in some `space`. */
  *take(
    queue: RowQueue,
    { text, space, isEnd }: { text: RowRange; space: number; isEnd: boolean },
  ): Step<RowRange> {
    const own = this.#queue;
    this.pass(queue, text);
    if (isEnd) this.#cited = Infinity;
    const { at: first } = own;
    const { all } = yield* this.#count(this.#cited, { from: NONE, most: space });
    own.at += Math.max(0, Math.min(all, space));
    own.backOutOfBlanks(first);
    return { first, count: own.at - first, step: 1 };
  }

  /** Gives the page's notes their final text. */
  finish(): void {
    this.#finisher.finish(this.#queue.index(0), this.#queue.index(this.#queue.at));
  }

  stored({ first, count }: RowRange): Omit<StoredColumn, "width" | "step"> {
    return { table: this.#queue.rows, first: this.#queue.index(first), count };
  }

  commit(): void {
    this.#queue.commit();
  }
}

/** The last note that the row at a place refers to, or 0. */
function citedAt(queue: RowQueue, place: number): number {
  const { rows } = queue;
  const row = queue.index(place);
  if (!rows.isStyled(row)) return 0;
  const own = rows.detail(row)?.text;
  return lastCitedIn(own ? decode(own) : decode(rows.slab.bytes, rows.start(row), rows.end(row)));
}
