import { InputError } from "../errors.ts";
import { ByteWriter, DEL, FF, firstMarked, LF, type Slab, SPACE } from "../text/bytes.ts";
import type { Item, Reader } from "./paragraph.ts";
import {
  AT_END,
  AT_FORM_FEED,
  PAGE_BREAK,
  PLAIN,
  SpanRow,
  UNTERMINATED,
  VERBATIM,
} from "./span_row.ts";

const LONGEST_LINE = 64 << 20;

/** An error at a line, which the engine completes with the source's name. */
export class LineError extends InputError {
  constructor(readonly line: number, readonly problem: string) {
    super(`line ${line} ${problem}`);
  }
}

export function checkLineLength(length: number, line: number): void {
  if (length > LONGEST_LINE) throw new LineError(line, "is over the limit of 64 MiB for one line");
}

/** Uses a slab again once its lines are released, as fresh memory costs more than reading them. */
class LineBuffer extends ByteWriter {
  firstInUse = 0;
  readonly #reader: Reader;
  readonly #filled: { slab: Slab; lastLine: number }[] = [];

  constructor(reader: Reader) {
    super();
    this.#reader = reader;
  }

  protected override newSlab(size: number): Slab {
    const filled = this.#filled, isFree = filled[0]?.lastLine < this.firstInUse;
    const oldest = isFree || filled.length > 2 ? filled.shift() : undefined;
    if (this.firstInUse > 0) filled.push({ slab: this.slab, lastLine: this.#reader.line });
    return isFree && oldest!.slab.bytes.length >= size ? oldest!.slab : super.newSlab(size);
  }
}

/**
 * Reads lines as they are. A form feed ends the page, and the line if one has begun; a newline
 * straight after it is part of it. With `formFeedIsNewline`, it always ends exactly one line.
 */
export class VerbatimReader implements Reader {
  line = 1;
  readonly #text: LineBuffer = new LineBuffer(this);
  readonly #formFeedIsNewline: boolean;
  #flags = PLAIN;
  #followsFormFeed = false;

  constructor(formFeedIsNewline = false) {
    this.#formFeedIsNewline = formFeedIsNewline;
  }

  push(chunk: Uint8Array, items: Item[]): void {
    const text = this.#text;
    text.append(chunk);
    const { end, slab: { bytes } } = text;
    bytes[end] = 0;
    for (let at = end - chunk.length; at < end;) {
      if (at === text.start && !this.#followsFormFeed) at = this.#readPlainLines(items);
      for (; at < end && bytes[at] !== LF && bytes[at] !== FF; at++) {
        if (bytes[at] < SPACE || bytes[at] >= DEL) this.#flags = 0;
      }
      if (at < end) this.#endLine(at++, items);
    }
    checkLineLength(text.length, this.line);
  }

  /**
   * Reads lines for as long as they are printable ASCII, eight bytes at a time, and returns where
   * it stopped. A zero after the text ends the search.
   */
  #readPlainLines(items: Item[]): number {
    const text = this.#text, { slab } = text, { bytes, view } = slab;
    const flags = VERBATIM | AT_END | PLAIN;
    let { start } = text, at = start, line = this.line;
    for (;; start = ++at) {
      let low: number, high: number;
      for (;; at = at + 8 | 0) {
        low = view.getInt32(at, true);
        high = view.getInt32(at + 4 | 0, true);
        // Only the first mark is sure to be true, as a borrow or a carry may spoil later ones.
        low = ((low - 0x20202020 | 0) | (low + 0x01010101 | 0) | low) & 0x80808080;
        high = ((high - 0x20202020 | 0) | (high + 0x01010101 | 0) | high) & 0x80808080;
        if ((low | high) !== 0) break;
      }
      at += low !== 0 ? firstMarked(low) : 4 + firstMarked(high);
      if (bytes[at] !== LF) break;
      items.push(new SpanRow(slab, start, at, at - start, line++, flags));
    }
    text.start = start;
    this.line = line;
    return at;
  }

  release(line: number): void {
    this.#text.firstInUse = line;
  }

  end(items: Item[]): void {
    if (this.#text.length > 0) items.push(this.#row(this.#text.end, UNTERMINATED));
  }

  #endLine(at: number, items: Item[]): void {
    const text = this.#text, isEmpty = at === text.start;
    if (text.slab.bytes[at] === LF) {
      if (!(isEmpty && this.#followsFormFeed)) items.push(this.#row(at, 0));
      this.line++;
      this.#followsFormFeed = false;
    } else {
      if (!isEmpty || this.#formFeedIsNewline) items.push(this.#row(at, AT_FORM_FEED));
      items.push(SpanRow.empty(this.line, PAGE_BREAK));
      this.#followsFormFeed = !this.#formFeedIsNewline;
    }
    text.start = at + 1;
    this.#flags = PLAIN;
  }

  /** The width given here is true only of a plain line; `setLine` measures the others. */
  #row(end: number, flags: number): SpanRow {
    const { slab, start } = this.#text;
    checkLineLength(end - start, this.line);
    return new SpanRow(
      slab,
      start,
      end,
      end - start,
      this.line,
      VERBATIM | AT_END | this.#flags | flags,
    );
  }
}
