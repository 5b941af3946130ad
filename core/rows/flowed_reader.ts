import {
  bytesBelow,
  ByteWriter,
  codePointAt,
  concat,
  DEL,
  encode,
  ESC,
  FF,
  LF,
  NO_BYTES,
  previousCodePoint,
  SPACE,
  TAB,
  TOP_BITS,
} from "../text/bytes.ts";
import { escapeEnd, UNFINISHED } from "../text/escapes.ts";
import { IDEOGRAPHIC, traitsOf } from "../text/traits.ts";
import { type LineHead, readLineHead } from "./line_head.ts";
import { type Item, Paragraph, type Reader } from "./paragraph.ts";
import { AT_END, BLANK, CENTER, FLOWED, PAGE_BREAK, PLAIN, SpanRow } from "./span_row.ts";
import { VerbatimReader } from "./verbatim_reader.ts";

/**
 * Reads paragraphs of words, and writes them with one space between words, so that no later step
 * has to think about white space.
 */
export class FlowedReader implements Reader {
  line = 1;
  readonly #mode: "line" | "blank" | "naur";
  readonly #out = new ByteWriter();
  #items: Item[] = [];
  /** Input that cannot be understood until more comes. */
  #rest = NO_BYTES;
  /** The piece being written, from a paragraph's first word on. */
  #piece: Paragraph | undefined;
  #isInWord = false;
  /** Escapes met between words. They join the next word, so that they never count as one. */
  readonly #escapes = new ByteWriter();
  #isAtLineStart = true;
  #lineIsBlank = true;

  // For hard-wrapped text:
  /** The head of the latest line, unless that was blank. */
  #head: LineHead | undefined;
  /** Whether a blank row is due before the next paragraph. */
  #needsGap = true;
  /** The list item that the next paragraph is. */
  #item: LineHead["item"];
  readonly #code = new VerbatimReader();
  #isInCode = false;
  #lastCodePoint = 0;

  constructor(mode: "line" | "blank" | "naur") {
    this.#mode = mode;
  }

  push(chunk: Uint8Array, items: Item[]): void {
    const bytes = this.#rest.length > 0 ? concat([this.#rest, chunk]) : chunk;
    this.#items = items;
    const stop = this.#read(bytes);
    this.#rest = stop === bytes.length ? NO_BYTES : new Uint8Array(bytes.subarray(stop));
    const piece = this.#piece;
    if (piece && this.#out.length > 0) {
      this.#noteLastCodePoint();
      this.#emit(piece).isOpen = true;
      this.#piece = new Paragraph(piece.lineAt(piece.end), piece.flags | PLAIN);
      this.#piece.indent = piece.indent;
      this.#piece.hang = piece.hang;
    }
  }

  end(items: Item[]): void {
    // Two newlines settle whatever was waiting. Only in `naur` would they show, as empty rows.
    const isInLine = !this.#lineIsBlank || this.#rest.length > 0;
    this.push(encode(this.#mode !== "naur" ? "\n\n" : isInLine ? "\n" : ""), items);
  }

  /** Returns how far it got. */
  #read(bytes: Uint8Array): number {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length), end = bytes.length;
    this.#out.reserve(end + this.#escapes.length + 1);
    let at = 0;
    while (at < end) {
      if (this.#isAtLineStart && this.#mode === "blank" && !this.#startLine(bytes, at)) break;
      this.#isAtLineStart = false;
      const byte = bytes[at];
      if (this.#isInCode) at = this.#readCode(bytes, at);
      else if (byte === SPACE || byte === TAB || byte === LF || byte === FF) {
        this.#isInWord = false;
        if (byte === LF) this.#endLine();
        else if (byte === FF) this.#endPage();
        at++;
      } else {
        const stop = byte === ESC ? escapeEnd(bytes, at, end) : at;
        if (stop === UNFINISHED) break;
        if (stop > at) this.#addEscape(bytes.subarray(at, at = stop));
        else {
          if (!this.#isInWord) this.#startWord(codePointAt(bytes, at, end));
          at = this.#copyWords(view, at);
        }
      }
    }
    return at;
  }

  /**
   * Copies the byte at `at`, then on to a control character or a second space. Most text is made of
   * such runs, so this tests and moves four bytes at a time.
   */
  #copyWords(source: DataView, at: number): number {
    const out = this.#out, { bytes, view } = out.slab, end = source.byteLength;
    let to = out.end, byte = source.getUint8(at++);
    let odd = byte < SPACE || byte >= DEL ? TOP_BITS : 0, lastWasSpace = 0;
    bytes[to++] = byte;
    for (; at + 4 <= end; at = at + 4 | 0, to = to + 4 | 0) {
      const four = source.getInt32(at, true), blanks = bytesBelow(four, 0x21);
      // Of the blanks, a control character lacks bit 5, and a second space follows a blank.
      if (blanks & (~(four << 2) | blanks << 8 | lastWasSpace)) break;
      lastWasSpace = blanks >>> 24;
      odd |= four | (four & 0x7f7f7f7f) + 0x01010101;
      view.setInt32(to, four, true);
    }
    for (; at < end; at++) {
      byte = source.getUint8(at);
      if (byte < SPACE || byte === SPACE && bytes[to - 1] === SPACE) break;
      if (byte >= DEL) odd = TOP_BITS;
      bytes[to++] = byte;
    }
    this.#isInWord = bytes[to - 1] !== SPACE;
    out.end = this.#isInWord ? to : to - 1;
    if (odd & TOP_BITS) this.#piece!.flags &= ~PLAIN;
    return at;
  }

  #startWord(codePoint: number): void {
    const out = this.#out, piece = this.#piece;
    if (!piece) this.#startParagraph();
    else if (!this.#lineIsBlank) out.byte(SPACE);
    else {
      // Chinese and Japanese are wrapped between any two characters, where no space belongs.
      if (!(traitsOf(codePoint) & traitsOf(this.#lastCodePoint) & IDEOGRAPHIC)) out.byte(SPACE);
      (piece.lineStarts ??= []).push(out.length);
    }
    this.#lineIsBlank = false;
    this.#writeEscapes();
  }

  #startParagraph(): void {
    this.#addGap();
    const flags = FLOWED | PLAIN | (this.#head?.kind === "title" ? CENTER : 0);
    const piece = this.#piece = new Paragraph(this.line, flags), item = this.#item;
    if (!item) return;
    piece.indent = item.indent;
    piece.hang = item.marker.length + 1;
    piece.marker = encode(item.marker).length + 1;
    this.#item = undefined;
  }

  /** A gap goes before every paragraph, the first too: a column drops one that is at its top. */
  #addGap(): void {
    if (this.#needsGap && this.#mode !== "naur") this.#items.push(SpanRow.empty(this.line, BLANK));
    this.#needsGap = this.#mode === "line";
  }

  #addEscape(escape: Uint8Array): void {
    this.#escapes.append(escape);
    if (this.#isInWord) this.#writeEscapes();
  }

  #writeEscapes(): void {
    if (this.#escapes.length === 0) return;
    const escapes = this.#escapes.take();
    if (!this.#piece) return;
    this.#out.append(escapes);
    this.#piece.flags &= ~PLAIN;
  }

  #endLine(): void {
    if (this.#mode === "blank" && !this.#lineIsBlank) this.#noteLastCodePoint();
    else {
      if (this.#mode === "naur" && this.#lineIsBlank) {
        this.#items.push(SpanRow.empty(this.line, FLOWED | AT_END));
      }
      this.#endBlock();
    }
    this.line++;
    this.#isAtLineStart = this.#lineIsBlank = true;
  }

  #endPage(): void {
    this.#endBlock();
    const isRepeated = this.#items.length > 0 && this.#items.at(-1)!.flags & PAGE_BREAK;
    if (!isRepeated) this.#items.push(SpanRow.empty(this.line, PAGE_BREAK));
    this.#lineIsBlank = this.#mode !== "naur";
  }

  #endBlock(): void {
    this.#endParagraph();
    this.#head = undefined;
    this.#needsGap = true;
  }

  #endParagraph(): void {
    this.#writeEscapes();
    if (this.#piece) this.#emit(this.#piece);
    this.#piece = undefined;
  }

  #emit(piece: Paragraph): Paragraph {
    this.#out.finish(piece).at = piece.start;
    this.#items.push(piece);
    return piece;
  }

  #noteLastCodePoint(): void {
    const { slab: { bytes }, start, end } = this.#out;
    if (end === start) return;
    this.#lastCodePoint = codePointAt(bytes, previousCodePoint(bytes, start, end), end);
  }

  /** Looks at the head of a hard-wrapped line. Returns false if it needs more text. */
  #startLine(bytes: Uint8Array, at: number): boolean {
    const last = this.#head, head = readLineHead(bytes, at, last);
    if (!head) return false;
    const { kind, item, isFirstLine } = this.#head = head;
    const goesOn = kind === "item" ? !item : kind === "prose" && last?.kind !== "title";
    if (goesOn && !isFirstLine && this.#piece) return true;
    this.#endParagraph();
    this.#item = item;
    if (isFirstLine) this.#needsGap = true;
    if (kind === "code") {
      this.#addGap();
      this.#isInCode = true;
      this.#code.line = this.line;
    }
    return true;
  }

  #readCode(bytes: Uint8Array, at: number): number {
    const stop = bytes.indexOf(LF, at) + 1 || bytes.length;
    this.#code.push(bytes.subarray(at, stop), this.#items);
    if (this.#code.line > this.line) {
      this.line++;
      this.#isInCode = false;
      this.#isAtLineStart = true;
    }
    return stop;
  }
}
