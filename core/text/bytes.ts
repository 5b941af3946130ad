// The engine keeps text as UTF-8 in shared buffers, because a string for each word costs ten times
// as much as the layout itself. In the hottest loops `| 0` spares a check for overflow, and a
// literal spares the load of an imported constant.

export const TAB = 0x09;
export const LF = 0x0a;
export const FF = 0x0c;
export const CR = 0x0d;
export const ESC = 0x1b;
export const SPACE = 0x20;
export const DEL = 0x7f;

/** The top bit of each of four bytes: the form in which the four-byte tests below answer. */
export const TOP_BITS = 0x80808080 | 0;

/** Loops move four bytes at a time, and may run this far past the end of their text. */
export const SLACK = 8;
const FIRST_SLAB_SIZE = 1024;
const SLAB_SIZE = 200_000;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A buffer that spans of text point into. Bytes that a span covers never change. */
export class Slab {
  readonly view: DataView;

  constructor(readonly bytes: Uint8Array<ArrayBuffer>) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}

/** The bytes from `start` up to `end` of a slab. */
export interface Span {
  slab: Slab;
  start: number;
  end: number;
}

export const NO_BYTES: Uint8Array = new Uint8Array(0);
export const EMPTY_SLAB: Slab = new Slab(new Uint8Array(SLACK));

/** Builds spans, one after another, in slabs that it takes as it needs them. */
export class ByteWriter {
  slab: Slab = EMPTY_SLAB;
  /** Where the unfinished span begins. */
  start = 0;
  end = 0;

  get length(): number {
    return this.end - this.start;
  }

  /** Makes room for `size` more bytes, which may move the unfinished span to a new slab. */
  reserve(size: number): void {
    if (this.end + size + SLACK > this.slab.bytes.length) this.#move(size);
  }

  #move(size: number): void {
    const length = this.length;
    // Memory costs nothing until it is touched, so a very long span grows in few, large steps.
    const spare = length > 16 * SLAB_SIZE ? Math.min(15 * length, 1 << 27) : length;
    // Slabs start small, as thousands of tiny sources may be merged.
    const usual = Math.min(SLAB_SIZE, Math.max(FIRST_SLAB_SIZE, 4 * this.slab.bytes.length));
    const slab = this.newSlab(Math.max(usual, length + size + spare) + SLACK);
    slab.bytes.set(this.slab.bytes.subarray(this.start, this.end));
    this.slab = slab;
    this.start = 0;
    this.end = length;
  }

  protected newSlab(size: number): Slab {
    return new Slab(new Uint8Array(size));
  }

  byte(value: number): void {
    this.reserve(1);
    this.slab.bytes[this.end++] = value;
  }

  /** Writes `count` copies of a byte; none if the count is negative. */
  repeat(value: number, count: number): void {
    if (count <= 0) return;
    this.reserve(count);
    const { view } = this.slab, end = this.end + count, four = Math.imul(value, 0x01010101);
    for (let at = this.end; at < end; at = at + 4 | 0) view.setInt32(at, four, true);
    this.end = end;
  }

  /** Copies part of a slab. A loop beats `set` on a row's few bytes, as it allocates no view. */
  copy(slab: Slab, start: number, end: number): void {
    if (end - start > 256) return this.append(slab.bytes.subarray(start, end));
    this.reserve(end - start);
    const source = slab.view, target = this.slab.view;
    for (let from = start, to = this.end; from < end; from = from + 4 | 0, to = to + 4 | 0) {
      target.setInt32(to, source.getInt32(from, true), true);
    }
    this.end += end - start;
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
      if (unit > DEL || text.length > 128) {
        this.end += encoder.encodeInto(text.slice(at), bytes.subarray(this.end)).written;
        return;
      }
      bytes[this.end++] = unit;
    }
  }

  /** Finishes the span, and points `target` at it. */
  finish<T extends Span>(target: T): T {
    target.slab = this.slab;
    target.start = this.start;
    target.end = this.start = this.end;
    return target;
  }

  /** Starts again at the front of the slab. Only for a writer whose spans are all out of use. */
  recycle(): void {
    this.start = this.end = 0;
  }

  /** Finishes the span, and returns its bytes. */
  take(): Uint8Array {
    return this.slab.bytes.subarray(this.start, this.start = this.end);
  }
}

export function encode(text: string): Uint8Array {
  return encoder.encode(text);
}

export function decode(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  return start === end ? "" : decoder.decode(bytes.subarray(start, end));
}

const strings = new ByteWriter();

/** Stores a string as a span. */
export function spanOf(text: string): Span {
  strings.text(text);
  return strings.finish({ slab: EMPTY_SLAB, start: 0, end: 0 });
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

/** Marks each of four bytes that is below `limit`, which is at most 0x80. */
export function bytesBelow(four: number, limit: number): number {
  return ~((four & 0x7f7f7f7f) + Math.imul(0x80 - limit, 0x01010101) | four) & 0x80808080;
}

/** The index, 0 to 3, of the first marked byte. */
export function firstMarked(marks: number): number {
  return (31 - Math.clz32(marks & -marks)) >> 3;
}

/** How many bytes encode a code point. A negative one is a byte that is not UTF-8. */
export function utf8Length(codePoint: number): number {
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** The code point that starts at `at`, or -1 if the bytes before `end` are not UTF-8 there. */
export function codePointAt(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return lead;
  if (at + 1 >= end) return -1;
  const second = bytes[at + 1] ^ 0x80;
  if (lead < 0xe0) return lead < 0xc2 || second > 0x3f ? -1 : (lead & 0x1f) << 6 | second;
  if (at + 2 >= end) return -1;
  const third = bytes[at + 2] ^ 0x80;
  if ((second | third) > 0x3f) return -1;
  const code = (lead & 0x0f) << 12 | second << 6 | third;
  if (lead < 0xf0) return code < 0x800 || (code & 0xf800) === 0xd800 ? -1 : code;
  if (at + 3 >= end || lead > 0xf4) return -1;
  const fourth = bytes[at + 3] ^ 0x80, astral = code << 6 | fourth;
  return fourth > 0x3f || astral < 0x10000 || astral > 0x10ffff ? -1 : astral;
}

/** Where the code point that ends at `at` starts. */
export function previousCodePoint(bytes: Uint8Array, start: number, at: number): number {
  let lead = at - 1;
  while (lead > start && lead > at - 4 && (bytes[lead] & 0xc0) === 0x80) lead--;
  return lead + utf8Length(codePointAt(bytes, lead, at)) === at ? lead : at - 1;
}
