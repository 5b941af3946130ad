// The engine keeps text as UTF-8 in shared buffers, because a string for each word costs ten times
// as much as the layout itself.

export const BACKSPACE = 0x08;
export const TAB = 0x09;
export const LF = 0x0a;
export const VT = 0x0b;
export const FF = 0x0c;
export const CR = 0x0d;
export const ESC = 0x1b;
export const SPACE = 0x20;
export const DEL = 0x7f;

/** Loops move several bytes at a time, and may run this far past the end of their text. */
const SLACK = 16;
const FIRST_SLAB_SIZE = 1024;
const SLAB_SIZE = 200_000;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A buffer that spans of text point into, with a view to read it four bytes at a time. */
export interface Slab {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly view: DataView;
}

/** The bytes from `start` up to `end` of a slab. */
export interface Span {
  slab: Slab;
  start: number;
  end: number;
}

function newSlab(size: number): Slab {
  const bytes = new Uint8Array(size + SLACK);
  return { bytes, view: new DataView(bytes.buffer) };
}

export const NO_BYTES: Uint8Array = new Uint8Array(0);
export const EMPTY_SLAB: Slab = newSlab(0);

/** Builds spans, one after another, in slabs that it takes as it needs them. */
export class ByteWriter implements Span {
  slab: Slab = EMPTY_SLAB;
  /** Where the unfinished span begins. If none is ever finished, offsets stay true as it grows. */
  start = 0;
  end = 0;
  /** How far the slab may be filled. */
  private limit = 0;

  get length(): number {
    return this.end - this.start;
  }

  /** Makes room for `size` more bytes, which may move the unfinished span to a new slab. */
  reserve(size: number): void {
    if (this.end + size > this.limit) this.#move(size);
  }

  #move(size: number): void {
    const length = this.length;
    // Memory costs nothing until it is touched, so a very long span grows in few, large steps.
    const spare = length > 16 * SLAB_SIZE ? Math.min(15 * length, 1 << 27) : length;
    // Slabs start small, as thousands of tiny sources may be merged.
    const usual = Math.min(SLAB_SIZE, Math.max(FIRST_SLAB_SIZE, 4 * this.slab.bytes.length));
    const slab = newSlab(Math.max(usual, length + size + spare));
    slab.bytes.set(this.slab.bytes.subarray(this.start, this.end));
    this.slab = slab;
    this.limit = slab.bytes.length - SLACK;
    this.start = 0;
    this.end = length;
  }

  byte(value: number): void {
    this.reserve(1);
    this.slab.bytes[this.end++] = value;
  }

  /** Writes `count` copies of a byte; none if the count is negative. */
  repeat(value: number, count: number): void {
    if (count <= 0) return;
    this.reserve(count);
    const { view } = this.slab;
    const end = this.end + count;
    const four = Math.imul(value, 0x01010101);
    for (let at = this.end; at < end; at = at + 8 | 0) {
      view.setInt32(at, four, true);
      view.setInt32(at + 4 | 0, four, true);
    }
    this.end = end;
  }

  /** Copies part of a slab. A loop beats `set` on a row's few bytes, as it allocates no view. */
  copy(slab: Slab, start: number, end: number): void {
    if (end - start > 256) return this.append(slab.bytes.subarray(start, end));
    this.reserve(end - start);
    const source = slab.view;
    const target = this.slab.view;
    for (let from = start, to = this.end; from < end; from = from + 8 | 0, to = to + 8 | 0) {
      target.setInt32(to, source.getInt32(from, true), true);
      target.setInt32(to + 4 | 0, source.getInt32(from + 4 | 0, true), true);
    }
    this.end += end - start;
  }

  span({ slab, start, end }: Span): void {
    this.copy(slab, start, end);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.slab.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    const { bytes } = this.slab;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit > DEL || text.length > 48) {
        // Deno gives the count as a float, and V8 would then store every offset as one.
        this.end += encoder.encodeInto(text.slice(at), bytes.subarray(this.end)).written | 0;
        return;
      }
      bytes[this.end++] = unit;
    }
  }

  /** Writes a whole number that is not negative, with padding before it to make `width` cells. */
  digits(value: number, width = 0, padding = SPACE): void {
    if (value >= 1e9) return this.text(String(value).padStart(width, String.fromCharCode(padding)));
    let count = 1;
    for (let limit = 10; value >= limit; limit *= 10) count++;
    this.repeat(padding, Math.max(count, width));
    const { bytes } = this.slab;
    for (let at = this.end - 1, rest = value | 0; count > 0; count--) {
      const tens = rest / 10 | 0;
      bytes[at--] = 0x30 + rest - 10 * tens;
      rest = tens;
    }
  }

  /** Finishes the span, and returns it. */
  finish(): Span {
    const span = { slab: this.slab, start: this.start, end: this.end };
    this.start = this.end;
    return span;
  }

  /** Finishes the span, and returns its bytes. */
  take(): Uint8Array {
    const { slab, start, end } = this.finish();
    return slab.bytes.subarray(start, end);
  }

  /** Starts again at the front of the slab. Only for a writer whose spans are all out of use. */
  recycle(): void {
    this.start = 0;
    this.end = 0;
  }

  /** Drops the first bytes of the slab, and moves the rest to its front. */
  dropFirst(count: number): void {
    if (count > 0) this.slab.bytes.copyWithin(0, count, this.end);
    this.start = 0;
    this.end -= count;
  }
}

export function encode(text: string): Uint8Array {
  return encoder.encode(text);
}

export function decode(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  return start === end ? "" : decoder.decode(bytes.subarray(start, end));
}

export function textOf({ slab, start, end }: Span): string {
  return decode(slab.bytes, start, end);
}

const strings = new ByteWriter();

/** Stores a string as a span. */
export function spanOf(text: string): Span {
  strings.text(text);
  return strings.finish();
}

export function concat(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Where the next `byte` is before `end`, or `end`. */
export function find(bytes: Uint8Array, byte: number, at: number, end: number): number {
  while (at < end && bytes[at] !== byte) at++;
  return at;
}
