import type { Face, Measure } from "../../core/mod.ts";
import { isRightToLeft } from "../direction.ts";
import { builtInFont } from "./fonts/built_in.ts";
import type { Font } from "./fonts/font.ts";
import { loadFont } from "./fonts/load.ts";
import { Typeface } from "./fonts/typeface.ts";
import { PROPORTIONAL } from "./grids.ts";

/** The size of the headline and of the highest headings, beside that of the text. */
const HEADING_SCALES = [2.3, 1.2, 1.1];
/** Monospaced letters look larger than others of their size. */
const CODE_SCALE = 0.86;
/**
 * In em, whatever the font says: the space between words, and how far it stretches and shrinks. The
 * letters of its word take a share of both.
 */
const SPACE = 0.23;
const STRETCH = 0.16;
const SHRINK = 0.082;

/** The typefaces of one document. As a measure, it gives the engine their widths. */
export class Typecase implements Measure {
  readonly stretch = STRETCH / PROPORTIONAL.cell;
  readonly shrink = SHRINK / PROPORTIONAL.cell;
  readonly headlineHeight = 2.2;
  /** The user's font, if there is one. */
  readonly ownFont: Font | undefined;
  /** Whether that font can be set in cells. */
  readonly isOwnFontMonospaced: boolean;
  #typefaces: Typeface[] = [];
  #language: string | undefined;

  /** `font` is the name of a built-in font, or a path. */
  constructor(font: string) {
    const own = font === "serif" || font === "mono" ? undefined : loadFont(font);
    this.ownFont = own;
    this.isOwnFontMonospaced = own !== undefined && isMonospaced(own);
  }

  width(text: string, face: Face): number {
    const scale = scaleOf(face) / PROPORTIONAL.cell;
    const typeface = this.typeface(face);
    if (text === " ") return spaceOf(typeface) * scale;
    const kerned = typeface.kerning?.widthOf(text) ?? NaN;
    if (!Number.isNaN(kerned)) return kerned * scale;
    let width = 0;
    for (const piece of typeface.shape(text, isRightToLeft(text))) width += piece.width;
    return width * scale;
  }

  /** The typeface of some text. That of `code` is the monospaced one. */
  typeface({ role, bold, italic, code }: Face): Typeface {
    const isBold = bold || role === "heading";
    const index = (isBold ? 1 : 0) + (italic ? 2 : 0) + (code ? 4 : 0);
    return this.#typefaces[index] ??= new Typeface(this.#fontOf({ isBold, italic, code }), {
      isBold,
      isItalic: italic,
      isMonospaced: code,
      isKernedInPairs: !code && !this.ownFont,
      language: this.#language,
    });
  }

  /** Chooses among the forms that Chinese, Japanese and Korean give to the same characters. */
  setLanguage(tag: string): void {
    const language = /^(ja|ko|zh)$/.test(tag) ? tag : undefined;
    if (language !== this.#language) this.#typefaces = [];
    this.#language = language;
  }

  #fontOf({ isBold, italic, code }: { isBold: boolean; italic: boolean; code: boolean }): Font {
    if (this.ownFont && (!code || this.isOwnFontMonospaced)) return this.ownFont;
    if (code) return builtInFont(isBold ? "monoBold" : "mono");
    return builtInFont(`serif${isBold ? "Bold" : ""}${italic ? "Italic" : ""}`);
  }
}

/** Whether a font has all of ASCII, in one width. */
function isMonospaced(font: Font): boolean {
  for (let unit = 0x20; unit < 0x7f; unit++) {
    const id = font.glyphOf(unit);
    if (id === 0 || font.advanceOf(id) !== font.spaceWidth) return false;
  }
  return font.spaceWidth > 0;
}

/** The size of flowed text in proportional type, beside the usual one. */
export function scaleOf({ role, level = 2, code }: Face): number {
  return (role === "heading" ? HEADING_SCALES[level] ?? 1 : 1) * (code ? CODE_SCALE : 1);
}

/** The width of a space, in em. */
export function spaceOf({ font, options }: Typeface): number {
  return options.isMonospaced ? font.spaceWidth : SPACE;
}
