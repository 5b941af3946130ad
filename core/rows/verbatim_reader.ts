import { InputError } from "../errors.ts";
import { ByteWriter, FF, firstMarked, LF, unprintableBytes } from "../text/bytes.ts";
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

/**
 * Reads lines as they are. A form feed ends the page, and the line if one has begun; a newline
 * straight after it is part of it. With `formFeedIsNewline`, it always ends exactly one line.
 */
export class VerbatimReader implements Reader {
  line = 1;
  readonly #text = new ByteWriter();
  readonly #formFeedIsNewline: boolean;
  #flags = PLAIN;
  #followsFormFeed = false;

  constructor(formFeedIsNewline = false) {
    this.#formFeedIsNewline = formFeedIsNewline;
  }

  /** Seeks line ends four bytes at a time, and learns on the way which lines are plain. */
  push(chunk: Uint8Array, items: Item[]): void {
    const text = this.#text;
    text.append(chunk);
    const { end, slab: { bytes, view } } = text;
    for (let at = end - chunk.length; at < end;) {
      const marks = unprintableBytes(view.getInt32(at, true));
      if (marks === 0) {
        at += 4;
        continue;
      }
      at += firstMarked(marks);
      if (at >= end) break;
      if (bytes[at] !== LF && bytes[at] !== FF) {
        this.#flags = 0;
        while (at < end && bytes[at] !== LF && bytes[at] !== FF) at++;
        if (at === end) break;
      }
      this.#endLine(at++, items);
    }
    checkLineLength(text.length, this.line);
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
