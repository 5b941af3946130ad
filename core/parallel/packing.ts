// The form in which paragraphs, rows and pages cross between threads: numbers and bytes in buffers,
// which are handed over without a copy. Cloning the objects would cost more than making them.

import type { Sheet } from "../pages/pager.ts";
import { type Item, Paragraph } from "../rows/paragraph.ts";
import { SpanRow } from "../rows/span_row.ts";
import { EMPTY_SLAB, Slab, SLACK, type Span } from "../text/bytes.ts";

export interface Packed {
  numbers: Int32Array<ArrayBuffer>;
  /** The part of each slab that is in use, and where in the slab it began. */
  texts: { bytes: Uint8Array<ArrayBuffer>; offset: number }[];
}

/** The buffers to transfer with a message that holds something packed. */
export function buffersOf({ numbers, texts }: Packed): ArrayBuffer[] {
  return [numbers.buffer, ...texts.map(({ bytes }) => bytes.buffer)];
}

/** In place of a paragraph's number of rows: the item is itself a row. */
const LONE_ROW = -1;
/** In place of a slab's index: the span is empty. */
const NO_SLAB = -1;
const NO_TEXT = { slab: EMPTY_SLAB, offset: 0 };

export class Packer {
  #numbers = new Int32Array(1 << 16);
  #length = 0;
  #used: Span[] = [];
  #latest = 0;

  /** An item, with its rows if it is a paragraph. */
  addItem(item: Item, rows: SpanRow[]): void {
    this.#add(item instanceof Paragraph ? rows.length : LONE_ROW);
    if (!(item instanceof Paragraph)) return this.#addRow(item);
    const { slab, start, end, line, flags, indent, hang, marker, lineStarts = [] } = item;
    this.#addRow(new SpanRow(slab, start, end, 0, line, flags));
    for (const value of [indent, hang, marker, lineStarts.length]) this.#add(value);
    for (const start of lineStarts) this.#add(start);
    for (const row of rows) {
      this.#addRow(row);
      this.#add(row.from - item.start);
      this.#add(row.context);
    }
  }

  addPage({ number, columns }: Sheet): void {
    this.#add(number);
    for (const { width, rows } of columns) {
      this.#add(width);
      this.#add(rows.length);
      for (const row of rows) this.#addRow(row);
    }
  }

  finish(): Packed {
    const texts = this.#used.map(({ slab, start, end }) => ({
      bytes: slab.bytes.slice(start, end + SLACK),
      offset: start,
    }));
    const numbers = this.#numbers.slice(0, this.#length);
    this.#length = 0;
    this.#used = [];
    return { numbers, texts };
  }

  /** Returns where `count` more numbers go. */
  #claim(count: number): number {
    if (this.#length + count > this.#numbers.length) {
      const larger = new Int32Array(2 * this.#numbers.length);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    return (this.#length += count) - count;
  }

  #add(value: number): void {
    const at = this.#claim(1);
    this.#numbers[at] = value;
  }

  #use(slab: Slab, start: number, end: number): number {
    const used = this.#used;
    if (used[this.#latest]?.slab !== slab) this.#latest = this.#find({ slab, start, end });
    const part = used[this.#latest];
    if (start < part.start) part.start = start;
    if (end > part.end) part.end = end;
    return this.#latest;
  }

  #find(span: Span): number {
    const index = this.#used.findLastIndex(({ slab }) => slab === span.slab);
    return index < 0 ? this.#used.push(span) - 1 : index;
  }

  #addRow(row: SpanRow): void {
    const { slab, start, end } = row, at = this.#claim(7), numbers = this.#numbers;
    numbers[at] = start === end ? NO_SLAB : this.#use(slab, start, end);
    numbers[at + 1] = start;
    numbers[at + 2] = end - start;
    numbers[at + 3] = row.width;
    numbers[at + 4] = row.line;
    numbers[at + 5] = row.flags;
    numbers[at + 6] = row.fixed;
  }
}

/** Reads what a `Packer` wrote, one thing at a time, so that the objects die young. */
export class Unpacker {
  readonly #numbers: Int32Array;
  readonly #texts: { slab: Slab; offset: number }[];
  readonly #linesBefore: number;
  #at = 0;

  /** Line numbers go on from `linesBefore`. */
  constructor({ numbers, texts }: Packed, linesBefore = 0) {
    this.#numbers = numbers;
    this.#texts = texts.map(({ bytes, offset }) => ({ slab: new Slab(bytes), offset }));
    this.#linesBefore = linesBefore;
  }

  get isDone(): boolean {
    return this.#at === this.#numbers.length;
  }

  item(): Item {
    const count = this.#next();
    if (count === LONE_ROW) return this.#row();
    const text = this.#row(), paragraph = new Paragraph(text.line, text.flags).cover(text);
    paragraph.indent = this.#next();
    paragraph.hang = this.#next();
    paragraph.marker = this.#next();
    const starts = this.#next();
    if (starts > 0) paragraph.lineStarts = Array.from({ length: starts }, () => this.#next());
    const rows: SpanRow[] = paragraph.rows = [];
    while (rows.length < count) {
      const row = this.#row();
      row.origin = paragraph;
      row.from = paragraph.start + this.#next();
      row.context = this.#next();
      rows.push(row);
    }
    return paragraph;
  }

  page(columnCount: number): Pick<Sheet, "number" | "columns"> {
    const number = this.#next(), columns = [];
    while (columns.length < columnCount) {
      const width = this.#next(), rows: SpanRow[] = Array(this.#next());
      for (let index = 0; index < rows.length; index++) rows[index] = this.#row();
      columns.push({ width, rows });
    }
    return { number, columns };
  }

  #next(): number {
    return this.#numbers[this.#at++];
  }

  #row(): SpanRow {
    const numbers = this.#numbers, at = this.#at, isEmpty = numbers[at] === NO_SLAB;
    const { slab, offset } = isEmpty ? NO_TEXT : this.#texts[numbers[at]];
    const start = isEmpty ? 0 : numbers[at + 1] - offset, end = start + numbers[at + 2];
    const row = new SpanRow(
      slab,
      start,
      end,
      numbers[at + 3],
      this.#linesBefore + numbers[at + 4],
      numbers[at + 5],
    );
    row.fixed = numbers[at + 6];
    this.#at += 7;
    return row;
  }
}
