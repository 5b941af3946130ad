// The text operators of a page. It writes only what has changed since the glyph before.

import { ByteWriter, SPACE } from "../../../core/for_formats.ts";
import { handOver } from "../../shared/pieces.ts";
import { ClusterFont, EMBOLDENING, SLANT } from "../file/cluster_font.ts";
import type { EmbeddedFont } from "../file/embedded_font.ts";
import { decimal, fillColour, rgb, textString } from "../file/syntax.ts";
import type { Kerning } from "../fonts/kerning.ts";
import type { Owner } from "../tags/tree.ts";

const CR = 0x0d;
const OPEN = 0x28;
const CLOSE = 0x29;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const LETTER_R = 0x72;

/** How glyphs look. */
export interface Ink<Type = EmbeddedFont> {
  font: Type;
  /** In points. */
  size: number;
  /** The width of the glyphs, beside what their size would give them. */
  widening: number;
  colour: string;
  isSlanted: boolean;
  isEmboldened: boolean;
}

type AnyInk = Ink<EmbeddedFont | ClusterFont>;

/** What is known of text whose characters each have their own glyph. */
export interface Unshaped {
  /** That of its glyphs and their kerning, in em. */
  width: number;
  kerning: Kerning | undefined;
}

export class Pen {
  /** The fonts that it has used, on any page. */
  readonly fonts = new Set<AnyInk["font"]>();
  readonly #out = new ByteWriter();
  /** The operators that choose the colours of this page. */
  readonly #colours = new Map<string, string>();
  #ink: AnyInk | undefined;
  /** The shares of the ink's widening that are in the text's matrix, and in its horizontal scaling. */
  #widening = NaN;
  #scaling = 1;
  /** Where the next glyph would go, in points from the bottom left corner. */
  #x = 0;
  #y = NaN;
  /** Where the latest line started, and the operator that led there from the one before. */
  #lineStart = 0;
  #lastMove = { drop: NaN, operator: "" };
  #isInArray = false;
  /** Whom the open stretch of content belongs to. */
  #owner: Owner | undefined;

  /** Makes ready to show glyphs at a place, as part of what an owner has. */
  moveTo(x: number, y: number, ink: AnyInk, owner: Owner): void {
    const old = this.#ink;
    if (ink !== old) this.#change(ink);
    if (owner !== this.#owner) {
      this.endStretch();
      this.#operator(owner.begin());
      this.#owner = owner;
    }
    const { size, widening, isSlanted } = ink;
    if (widening / this.#scaling !== this.#widening || isSlanted !== old?.isSlanted) {
      this.#setMatrix(x, y, ink);
    } else if (y !== this.#y) this.#startLine(x, y, ink);
    if (!this.#isInArray) this.#out.byte(BRACKET);
    this.#isInArray = true;
    const unit = size * widening / 1000;
    const step = Math.round((x - this.#x) / unit);
    if (step === 0) return;
    this.#out.byte(SPACE);
    this.#step(step);
    this.#x += step * unit;
  }

  /** Shows strings of glyphs with steps between them, which are so many em wide in all. */
  show(glyphs: string, width: number): void {
    this.#out.text(glyphs);
    this.#x += width * this.#ink!.size * this.#ink!.widening;
  }

  /** Shows text that needs no shaping. */
  showText(text: string, { width, kerning }: Unshaped): void {
    let start = 0;
    for (let at = 1; kerning && at < text.length; at++) {
      const kern = Math.round(1000 * kerning.before(text, at));
      if (kern === 0) continue;
      this.#string(text, start, at);
      this.#step(kern);
      start = at;
    }
    this.#string(text, start, text.length);
    this.#x += width * this.#ink!.size * this.#ink!.widening;
  }

  /** Says what the glyphs up to `endSpan` are to be copied as. */
  beginSpan(text: string): void {
    this.#operator(`/Span<</ActualText${textString(text)}>>BDC\n`);
  }

  /** Poppler takes the end of a span for that of the stretch around it, so that ends too. */
  endSpan(): void {
    this.#operator("EMC\n");
    this.endStretch();
  }

  /** Lets the next glyph start a stretch of its own, even for the same owner. */
  endStretch(): void {
    if (this.#owner) this.#operator(this.#owner.end);
    this.#owner = undefined;
  }

  /** Ends the page, and returns its operators. They last until the pen is used again. */
  take(): Uint8Array {
    this.endStretch();
    if (this.#ink) this.#operator("ET\n");
    this.#colours.clear();
    this.#ink = undefined;
    this.#scaling = 1;
    this.#y = NaN;
    return handOver(this.#out);
  }

  #change(ink: AnyInk): void {
    const old = this.#ink;
    const { font, size, colour, isEmboldened } = ink;
    if (!old) this.#operator("BT\n");
    if (font !== old?.font || size !== old.size) {
      this.#operator(`${font.key} ${decimal(size)} Tf\n`);
      this.fonts.add(font);
    }
    // pdf.js loses count of the widths of accents, and would find a gap at a new matrix.
    const scaling = font instanceof ClusterFont ? ink.widening : 1;
    if (scaling !== this.#scaling) this.#operator(`${decimal(100 * scaling)} Tz\n`);
    this.#scaling = scaling;
    if (colour !== old?.colour) {
      if (!this.#colours.has(colour)) this.#colours.set(colour, `${fillColour(colour)}\n`);
      this.#operator(this.#colours.get(colour)!);
    }
    if (!isEmboldened && old?.isEmboldened) this.#operator("0 Tr\n");
    if (isEmboldened && !(old?.isEmboldened && size === old.size && colour === old.colour)) {
      this.#operator(`2 Tr 1 j ${decimal(EMBOLDENING * size)} w ${rgb(colour)} RG\n`);
    }
    this.#ink = ink;
  }

  /** The rows of a listing each start the same way down from the last, which compresses well. */
  #startLine(x: number, y: number, ink: AnyInk): void {
    if (x !== this.#lineStart || ink.isSlanted) return this.#setMatrix(x, y, ink);
    const drop = Math.round((this.#y - y) * 1e5) / 1e5;
    if (drop !== this.#lastMove.drop) {
      this.#lastMove = { drop, operator: `0 ${(-drop).toFixed(5)} Td` };
    }
    this.#operator(this.#lastMove.operator);
    this.#x = x;
    this.#y = y;
  }

  #setMatrix(x: number, y: number, ink: AnyInk): void {
    const { isSlanted } = ink;
    const widening = this.#widening = ink.widening / this.#scaling;
    if (widening === 1 && !isSlanted) this.#operator("1 0 0 1 ");
    else this.#operator(`${widening.toFixed(5)} 0 ${isSlanted ? SLANT : 0} 1 `);
    this.#coordinate(x);
    this.#coordinate(y);
    this.#out.text("Tm");
    this.#lineStart = x;
    this.#x = x;
    this.#y = y;
  }

  #operator(text: string): void {
    if (this.#isInArray) this.#out.text("]TJ\n");
    this.#isInArray = false;
    this.#out.text(text);
  }

  /** Every row has two of these, and a string for each would cost more than its glyphs. */
  #coordinate(value: number): void {
    const out = this.#out;
    const thousandths = Math.round(Math.abs(value) * 1000);
    if (value < 0) out.byte(MINUS);
    out.digits(Math.floor(thousandths / 1000));
    out.byte(POINT);
    out.digits(thousandths % 1000, 3, ZERO);
    out.byte(SPACE);
  }

  /** In thousandths of an em to the right. A PDF counts them to the left. */
  #step(step: number): void {
    if (step > 0) this.#out.byte(MINUS);
    this.#out.digits(Math.abs(step));
  }

  /** Writes the codes of some characters. Nearly every glyph passes here, so it works on bytes. */
  #string(text: string, start: number, end: number): void {
    const { font } = this.#ink as Ink;
    const out = this.#out;
    out.reserve(4 * (end - start) + 2);
    const { bytes } = out.slab;
    let to = out.end;
    bytes[to++] = OPEN;
    for (let at = start; at < end; at++) {
      const code = font.codeFor(text.charCodeAt(at));
      to = putEscaped(bytes, to, code >> 8);
      to = putEscaped(bytes, to, code & 0xff);
    }
    bytes[to++] = CLOSE;
    out.end = to;
  }
}

/** Puts a byte of a string at a place, and returns the next. */
function putEscaped(bytes: Uint8Array, at: number, byte: number): number {
  if (byte === OPEN || byte === CLOSE || byte === BACKSLASH || byte === CR) bytes[at++] = BACKSLASH;
  bytes[at] = byte === CR ? LETTER_R : byte;
  return at + 1;
}
