import {
  type ByteWriter,
  type RowTable,
  RowView,
  SPACE,
  type Span,
  spanOf,
} from "../../core/for_formats.ts";
import { stringify } from "./stringify.ts";

const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const TEXT = spanOf('{"text":"');
const WORDS = spanOf('","words":[');
const WIDTH = spanOf('],"width":');
const LINE = spanOf(',"line":');

/** Writes rows as `stringify` would. Those of narrow text, as most are, never become strings. */
export class RowWriter {
  readonly #out: ByteWriter;
  readonly #view = new RowView();
  /** The fields after `line`, of a row with no prefix, by `RowTable.likeness`. */
  readonly #tails: Span[] = [];

  constructor(out: ByteWriter) {
    this.#out = out;
  }

  write(table: RowTable, row: number): void {
    const out = this.#out;
    const width = table.width(row);
    if (
      !table.isNarrow(row) || table.prefixLength(row) > 0 || !Number.isInteger(width) ||
      table.isStructured(row) && table.detail(row) || table.detail(row)?.spaces
    ) {
      return out.text(stringify(this.#view.show(table, row)));
    }
    out.span(TEXT);
    const start = out.end;
    this.#writeEscaped(table.span(row));
    const end = out.end;
    out.span(WORDS);
    this.#writeWords({ slab: out.slab, start, end });
    out.span(WIDTH);
    out.digits(width);
    out.span(LINE);
    out.digits(table.line(row));
    out.span(this.#tails[table.likeness(row)] ??= this.#tailOf(table, row));
  }

  #writeEscaped({ slab: { bytes }, start, end }: Span): void {
    const out = this.#out;
    out.reserve(8 * (end - start));
    const target = out.slab.bytes;
    let to = out.end;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte === QUOTE || byte === BACKSLASH) target[to++] = BACKSLASH;
      target[to++] = byte;
    }
    out.end = to;
  }

  /** Writes the words of a text that is escaped already. */
  #writeWords({ slab: { bytes }, start, end }: Span): void {
    const out = this.#out;
    out.reserve(3 * (end - start));
    const target = out.slab.bytes;
    let to = out.end;
    for (let at = start; at < end; at++) {
      if (bytes[at] === SPACE) continue;
      if (to > out.end) target[to++] = COMMA;
      target[to++] = QUOTE;
      while (at < end && bytes[at] !== SPACE) target[to++] = bytes[at++];
      target[to++] = QUOTE;
    }
    out.end = to;
  }

  #tailOf(table: RowTable, row: number): Span {
    const json = stringify(this.#view.show(table, row));
    return spanOf(json.slice(json.lastIndexOf(',"endsParagraph":')));
  }
}
