import { ByteWriter, EMPTY_SLAB, type Slab, type Span } from "../text/bytes.ts";
import { SpanRow } from "./span_row.ts";

/** What a reader makes of text: paragraphs, and rows that need no breaking. */
export type Item = Paragraph | SpanRow;

/** Takes text in chunks, and adds the items that each one completes to a list. */
export interface Reader {
  /** The number of the line being read. */
  line: number;
  push(chunk: Uint8Array, items: Item[]): void;
  end(items: Item[]): void;
  /** Says that no row of a line before this one is in use any more. */
  release?(line: number): void;
}

// A paragraph's `context` holds what breaking must remember from one row to the next.
/** How many bytes of the word at `at` are on earlier rows, as hyphenation needs the whole word. */
export const WORD_SO_FAR = 0xff;
/** How many rows in a run have just ended in a hyphen, in units of `ONE_HYPHEN`. */
export const HYPHEN_RUN = 0x300, ONE_HYPHEN = 0x100;
/** Which row from here, in units of `ONE_ROW`, is at a page's foot. None is, if this is 0. */
export const FOOT = 0x3c00, ONE_ROW = 0x400;

const joined = new ByteWriter();

/**
 * Text to be broken into rows. A flowed paragraph has one space between words and none around them.
 * One that is longer than a chunk comes in pieces, all but the last of them open.
 */
export class Paragraph implements Span {
  slab: Slab = EMPTY_SLAB;
  start = 0;
  end = 0;
  /** Where the next row starts. */
  at = 0;
  context = 0;
  /** The input line at `start`. */
  line: number;
  /** Where later input lines begin, counted from `start`. */
  lineStarts: number[] | undefined = undefined;
  /** What its rows inherit: their kind, `PLAIN`, and how the line ended. */
  flags: number;
  isOpen = false;
  /** Whether it has given every row that it can without the next piece. */
  isWaiting = false;
  /** For a verbatim line: cut at the margin, and not at the last space that fits. */
  isChopped = false;
  /** For a list item: the spaces before its marker, and the cells from there to its text. */
  indent = 0;
  hang = 0;
  /** The bytes of the marker and its space, if this piece starts with them. */
  marker = 0;
  /** Its rows, if a worker has broken it already. */
  rows: SpanRow[] | undefined = undefined;

  constructor(line: number, flags: number) {
    this.line = line;
    this.flags = flags;
  }

  /** Points the paragraph at its text. */
  cover({ slab, start, end }: Span): this {
    this.slab = slab;
    this.start = this.at = start;
    this.end = end;
    return this;
  }

  /** How many of `lineStarts` are at or before a position. */
  #linesBefore(position: number): number {
    const starts = this.lineStarts!;
    let low = 0, high = starts.length;
    while (low < high) {
      const middle = low + high >> 1;
      if (this.start + starts[middle] <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  lineAt(position: number): number {
    return this.lineStarts ? this.line + this.#linesBefore(position) : this.line;
  }

  /** Makes a row of the text from `at` to `end`, and moves on to `next`. */
  cutRow(end: number, next: number, width: number, flags: number): SpanRow {
    const row = new SpanRow(this.slab, this.at, end, width, this.lineAt(this.at), flags);
    row.origin = this;
    row.context = this.context;
    this.at = next;
    return row;
  }

  /** Goes back to the start of one of its rows. */
  rewind(row: SpanRow): void {
    this.at = row.from;
    this.context = row.context;
    this.isWaiting = false;
  }

  /** Hands the text that is not yet in rows to the front of the next piece. */
  passRestTo(next: Paragraph): void {
    const { at, end } = this, kept = Math.min(this.context & WORD_SO_FAR, at);
    const starts = (this.lineStarts ?? []).map((start) => this.start + start - at)
      .filter((start) => start > 0 && start <= end - at)
      .concat((next.lineStarts ?? []).map((start) => start + end - at));
    if (this.slab === next.slab && end === next.start) next.start = at;
    else {
      // Text that is already the writer's latest is added to, or a long wait would be quadratic.
      if (this.slab === joined.slab && end === joined.end) joined.start = at - kept;
      else joined.copy(this.slab, at - kept, end);
      joined.copy(next.slab, next.start, next.end);
      joined.finish(next).start += kept;
    }
    next.at = next.start;
    next.context = this.context;
    next.line = this.lineAt(at);
    next.lineStarts = starts.length > 0 ? starts : undefined;
    next.flags &= this.flags;
    if (at === this.start) [next.marker, this.marker] = [next.marker || this.marker, 0];
    this.end = at;
  }
}
