// The text operators of a page. It writes only what has changed since the glyph before.

import { ByteWriter, SPACE } from "../../../core/for_formats.ts";
import { handOver } from "../../pieces.ts";
import type { EmbeddedFont } from "../file/embedded_font.ts";
import { decimal, rgb, textString } from "../file/syntax.ts";
import type { Kerning } from "../fonts/kerning.ts";

/** For a font with no italic or bold of its own: the slant, and the stroke around a glyph in em. */
const SLANT = 0.2;
const EMBOLDENING = 0.03;

const CR = 0x0d;
const OPEN = 0x28;
const CLOSE = 0x29;
const MINUS = 0x2d;
const BACKSLASH = 0x5c;
const LETTER_R = 0x72;

/** How glyphs look. */
export interface Ink {
  font: EmbeddedFont;
  /** In points. */
  size: number;
  /** The width of the glyphs, beside what their size would give them. */
  widening: number;
  colour: string;
  isSlanted: boolean;
  isEmboldened: boolean;
}

/** What is known of text whose characters each have their own glyph. */
export interface Unshaped {
  /** That of its glyphs and their kerning, in em. */
  width: number;
  kerning: Kerning | undefined;
}

export class Pen {
  readonly #out = new ByteWriter();
  #ink: Ink | undefined;
  /** Where the next glyph would go, in points from the bottom left corner. */
  #x = 0;
  #y = NaN;
  #isInArray = false;

  /** Makes ready to show glyphs at a place. */
  moveTo(x: number, y: number, ink: Ink): void {
    const old = this.#ink;
    if (ink !== old) this.#change(ink);
    const { size, widening, isSlanted } = ink;
    if (y !== this.#y || widening !== old?.widening || isSlanted !== old.isSlanted) {
      const across = Math.round(widening * 1e5) / 1e5;
      this.#operator(`${across} 0 ${isSlanted ? SLANT : 0} 1 ${decimal(x)} ${decimal(y)} Tm`);
      this.#x = x;
      this.#y = y;
    }
    if (!this.#isInArray) this.#out.text("[");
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

  /** Shows text that needs no shaping. Nearly all text is this, so it goes straight to bytes. */
  showText(text: string, { width, kerning }: Unshaped): void {
    const { font, size, widening } = this.#ink!;
    const out = this.#out;
    out.byte(OPEN);
    for (let at = 0; at < text.length; at++) {
      const kern = kerning && at > 0 ? Math.round(1000 * kerning.before(text, at)) : 0;
      if (kern !== 0) {
        out.byte(CLOSE);
        this.#step(kern);
        out.byte(OPEN);
      }
      const code = font.codeFor(text.charCodeAt(at));
      this.#stringByte(code >> 8);
      this.#stringByte(code & 0xff);
    }
    out.byte(CLOSE);
    this.#x += width * size * widening;
  }

  /** Says what the glyphs up to `endSpan` are to be copied as. */
  beginSpan(text: string): void {
    this.#operator(`/Span<</ActualText${textString(text)}>>BDC`);
  }

  endSpan(): void {
    this.#operator("EMC");
  }

  /** Ends the page, and returns its operators. They last until the pen is used again. */
  take(): Uint8Array {
    if (this.#ink) this.#operator("ET");
    this.#ink = undefined;
    this.#y = NaN;
    return handOver(this.#out);
  }

  #change(ink: Ink): void {
    const old = this.#ink;
    const { font, size, colour, isEmboldened } = ink;
    if (!old) this.#operator("BT");
    if (font !== old?.font || size !== old.size) this.#operator(`${font.key} ${decimal(size)} Tf`);
    if (colour !== old?.colour) this.#operator(`${rgb(colour)} rg`);
    if (!isEmboldened && old?.isEmboldened) this.#operator("0 Tr");
    if (isEmboldened && !(old?.isEmboldened && size === old.size && colour === old.colour)) {
      this.#operator(`2 Tr 1 j ${decimal(EMBOLDENING * size)} w ${rgb(colour)} RG`);
    }
    this.#ink = ink;
  }

  #operator(text: string): void {
    this.#out.text(this.#isInArray ? `]TJ\n${text}\n` : `${text}\n`);
    this.#isInArray = false;
  }

  /** In thousandths of an em to the right. A PDF counts them to the left. */
  #step(step: number): void {
    if (step > 0) this.#out.byte(MINUS);
    this.#out.digits(Math.abs(step), 1);
  }

  #stringByte(byte: number): void {
    const isSpecial = byte === OPEN || byte === CLOSE || byte === BACKSLASH || byte === CR;
    if (isSpecial) this.#out.byte(BACKSLASH);
    this.#out.byte(byte === CR ? LETTER_R : byte);
  }
}
