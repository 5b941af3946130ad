import type { Row } from "../page.ts";
import { ByteWriter, decode, EMPTY_SLAB, type Slab, type Span, spanOf } from "../text/bytes.ts";
import { ESCAPES } from "../text/escapes.ts";
import type { Paragraph } from "./paragraph.ts";

// A row's flags. The first three groups are indexes into the lists of names below.
export const AT_SPACE = 0, AT_HYPHEN = 1, AT_CUT = 2, AT_END = 3, ENDING = 3;
export const FLOWED = 0, VERBATIM = 4, BLANK = 8, KIND = 12;
export const LEFT = 0, RIGHT = 16, CENTER = 32, JUSTIFY = 48, ALIGN = 48;
/** Not a row at all, but the mark that a form feed leaves among them. */
export const PAGE_BREAK = 1 << 6;
/** The line was ended by a form feed. */
export const AT_FORM_FEED = 1 << 7;
/** The line was ended by the end of the input, with no newline. */
export const UNTERMINATED = 1 << 8;
/** The text is printable ASCII, a cell for each byte. */
export const PLAIN = 1 << 9;
/** The text may hold terminal escapes. */
export const STYLED = 1 << 10;
/** The text did not fit, and was cut. */
export const OVERFLOWED = 1 << 11;
export const NUMBERED = 1 << 12;

const ENDINGS = ["space", "hyphen", "cut", "end"] as const;
const KINDS = ["flowed", "verbatim", "blank"] as const;
const ALIGNS = ["left", "right", "center", "justify"] as const;

const WORDS = new RegExp(`(?:${ESCAPES.source}|[^ \\t])+`, "g");

/** Where rows that differ from the input's bytes are written. */
export const rewritten: ByteWriter = new ByteWriter();

/**
 * The engine's `Row`: a span of bytes, which becomes a string only if a formatter asks. Millions
 * are made, so its fields are declared and not defined, which would set each one twice.
 */
export class SpanRow implements Row, Span {
  declare slab: Slab;
  declare start: number;
  declare end: number;
  declare width: number;
  declare line: number;
  declare flags: number;
  /** The length of `prefix` in bytes. */
  declare fixed: number;
  /** Until the row is on a page: the paragraph that it came from, and its place there. */
  declare origin: Paragraph | undefined;
  declare from: number;
  /** The paragraph's `context` at the start of this row. */
  declare context: number;

  constructor(slab: Slab, start: number, end: number, width: number, line: number, flags: number) {
    this.slab = slab;
    this.start = start;
    this.end = end;
    this.width = width;
    this.line = line;
    this.flags = flags;
    this.fixed = 0;
    this.origin = undefined;
    this.from = start;
    this.context = 0;
  }

  /** A row without text: a gap between paragraphs, an empty line or a page break. */
  static empty(line: number, flags: number): SpanRow {
    return new SpanRow(EMPTY_SLAB, 0, 0, 0, line, flags | PLAIN);
  }

  /** Any row as a span. A formatter may be given rows that a program has built or changed. */
  static of(row: Row): SpanRow {
    if (row instanceof SpanRow) return row;
    const { slab, start, end } = spanOf(row.text), prefix = spanOf(row.prefix ?? "");
    const flags = Math.max(0, ALIGNS.indexOf(row.align)) << 4 | STYLED;
    const span = new SpanRow(slab, start, end, row.width, row.line, flags);
    span.fixed = prefix.end - prefix.start;
    return span;
  }

  get text(): string {
    return decode(this.slab.bytes, this.start, this.end);
  }

  get prefix(): string {
    return decode(this.slab.bytes, this.start, this.start + this.fixed);
  }

  get words(): string[] {
    const text = this.flags & NUMBERED ? this.text.replace(/^ *\d+/, "") : this.text;
    return text.match(this.flags & STYLED ? WORDS : /[^ \t]+/g) ?? [];
  }

  get endsParagraph(): boolean {
    return (this.flags & ENDING) === AT_END;
  }

  get kind(): Row["kind"] {
    return KINDS[(this.flags & KIND) >> 2];
  }

  get ending(): Row["ending"] {
    return ENDINGS[this.flags & ENDING];
  }

  get align(): Row["align"] {
    return ALIGNS[(this.flags & ALIGN) >> 4];
  }

  /** Puts ASCII text in front of the row, as part of its prefix. */
  prepend(text: string): void {
    rewritten.text(text);
    rewritten.copy(this.slab, this.start, this.end);
    rewritten.finish(this);
    this.fixed += text.length;
    this.width += text.length;
  }

  toJSON(): Row {
    const { text, words, width, line, endsParagraph, kind, ending, align, prefix } = this;
    return { text, words, width, line, endsParagraph, kind, ending, align, prefix };
  }

  [Symbol.for("nodejs.util.inspect.custom")](): Row {
    return this.toJSON();
  }
}
