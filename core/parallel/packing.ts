// The form in which paragraphs and their rows cross between threads.

import { type Item, Paragraph } from "../rows/paragraph.ts";
import { SpanRow } from "../rows/span_row.ts";
import { Slab, type Span } from "../text/bytes.ts";

/** Items as plain numbers and buffers, which are handed over without being copied. */
export interface Packed {
  records: Int32Array<ArrayBuffer>;
  buffers: ArrayBuffer[];
  /** How many line ends the text had. */
  lines: number;
}

/** In place of a paragraph's number of rows: the item is itself a row. */
const LONE_ROW = -1;

/** How many records are made into objects at a time, so that those die young. */
const BATCH = 4096;

/** Writes items as numbers. */
export class Packer {
  #records = new Int32Array(1 << 16);
  #length = 0;
  #slabs: Slab[] = [];

  add(item: Item, rows: SpanRow[]): void {
    const isParagraph = item instanceof Paragraph, starts = isParagraph && item.lineStarts || [];
    const needed = this.#length + 16 + starts.length + 9 * rows.length;
    if (needed > this.#records.length) {
      const larger = new Int32Array(2 * needed);
      larger.set(this.#records);
      this.#records = larger;
    }
    const records = this.#records;
    records[this.#length++] = isParagraph ? rows.length : LONE_ROW;
    if (!isParagraph) return this.#addRow(item);
    this.#addSpan(item);
    for (
      const value of [item.line, item.flags, item.indent, item.hang, item.marker, starts.length]
    ) {
      records[this.#length++] = value;
    }
    for (const start of starts) records[this.#length++] = start;
    for (const row of rows) this.#addRow(row);
  }

  #addSpan({ slab, start, end }: Span): void {
    const index = this.#slabs.lastIndexOf(slab), records = this.#records;
    records[this.#length++] = index < 0 ? this.#slabs.push(slab) - 1 : index;
    records[this.#length++] = start;
    records[this.#length++] = end;
  }

  #addRow(row: SpanRow): void {
    this.#addSpan(row);
    const records = this.#records, at = this.#length;
    records[at] = row.width;
    records[at + 1] = row.line;
    records[at + 2] = row.flags;
    records[at + 3] = row.fixed;
    records[at + 4] = row.from;
    records[at + 5] = row.context;
    this.#length += 6;
  }

  /** Slabs that are `shared` go on being used here, and so are copied. */
  finish({ lines, shared }: { lines: number; shared: Slab[] }): Packed {
    const buffers = this.#slabs.map((slab) =>
      (shared.includes(slab) ? slab.bytes.slice() : slab.bytes).buffer
    );
    const records = this.#records.slice(0, this.#length);
    this.#length = 0;
    this.#slabs = [];
    return { records, buffers, lines };
  }
}

/** Makes items again, in batches. Their line numbers go on from `linesBefore`. */
export class Unpacker {
  readonly #records: Int32Array;
  readonly #slabs: Slab[];
  readonly #linesBefore: number;
  #at = 0;

  constructor({ records, buffers }: Packed, linesBefore: number) {
    this.#records = records;
    this.#slabs = buffers.map((buffer) => new Slab(new Uint8Array(buffer)));
    this.#linesBefore = linesBefore;
  }

  /** The next items, or none at the end. */
  next(): Item[] {
    const records = this.#records, items: Item[] = [];
    for (const stop = Math.min(this.#at + BATCH, records.length); this.#at < stop;) {
      const count = records[this.#at++];
      items.push(count === LONE_ROW ? this.#row() : this.#paragraph(count));
    }
    return items;
  }

  #paragraph(count: number): Paragraph {
    const records = this.#records, at = this.#at, starts = records[at + 8];
    const paragraph = new Paragraph(this.#linesBefore + records[at + 3], records[at + 4]);
    paragraph.cover({
      slab: this.#slabs[records[at]],
      start: records[at + 1],
      end: records[at + 2],
    });
    paragraph.indent = records[at + 5];
    paragraph.hang = records[at + 6];
    paragraph.marker = records[at + 7];
    this.#at += 9 + starts;
    if (starts > 0) paragraph.lineStarts = Array.from(records.subarray(at + 9, this.#at));
    const rows: SpanRow[] = paragraph.rows = [];
    while (rows.length < count) {
      const row = this.#row();
      row.origin = paragraph;
      rows.push(row);
    }
    return paragraph;
  }

  #row(): SpanRow {
    const records = this.#records, at = this.#at, line = this.#linesBefore + records[at + 4];
    const slab = this.#slabs[records[at]];
    const row = new SpanRow(
      slab,
      records[at + 1],
      records[at + 2],
      records[at + 3],
      line,
      records[at + 5],
    );
    row.fixed = records[at + 6];
    row.from = records[at + 7];
    row.context = records[at + 8];
    this.#at += 9;
    return row;
  }
}
