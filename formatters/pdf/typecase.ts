import type { Face, Measure, Role } from "../../core/mod.ts";
import { isRightToLeft } from "../shared/direction.ts";
import { builtInFont } from "./fonts/built_in.ts";
import { Fallbacks } from "./fonts/fallbacks.ts";
import type { Family } from "./fonts/family.ts";
import type { Font } from "./fonts/font.ts";
import { Typeface } from "./fonts/typeface.ts";
import { MONOSPACED, PROPORTIONAL } from "./grids.ts";
import { hanLanguageOf, languageOf, type Opening } from "./language.ts";

/** The size of the headline and of the highest headings, beside that of the text. */
const HEADING_SCALES = [2.3, 1.6, 1.32, 1.13];
/** Raised and lowered text is smaller. */
const SHIFTED_SCALE = 0.7;
/** In points: the smallest type that a wide table or listing is set in. */
const SMALLEST_SIZE = 7;
/** Monospaced letters look larger than others of their size. */
const CODE_SCALE = 0.86;
/**
 * In em, whatever the font says: the space between words, and how far it stretches and shrinks. The
 * letters of its word take a share of both.
 */
const SPACE = 0.23;
const STRETCH = 0.16;
const SHRINK = 0.11;

/** The typefaces of one document. As a measure, it gives the engine their widths. */
export class Typecase implements Measure {
  readonly stretch = STRETCH / PROPORTIONAL.cell;
  readonly shrink = SHRINK / PROPORTIONAL.cell;
  readonly headlineHeight = 2.2;
  readonly noteScale = 0.85;
  readonly shiftsText = true;
  overhang = 0;
  /** The user's font, if there is one. */
  readonly ownFont: Font | undefined;
  /** Whether that font can be set in cells. */
  readonly isOwnFontMonospaced: boolean;
  /** The scripts that the user's font has letters for, but could not be used for. */
  readonly unshaped = new Set<string>();
  /** That of the text in hand. */
  language = "und";
  readonly #family: Family | undefined;
  #fallbacks = new Fallbacks({ unshaped: this.unshaped });
  #typefaces: Typeface[] = [];
  #size = PROPORTIONAL.usualSize;

  constructor(family?: Family) {
    this.#family = family;
    this.ownFont = family?.regular;
    this.isOwnFontMonospaced = family !== undefined && isMonospaced(family.regular);
  }

  /** `font` is the name of a built-in font or of an installed family, or a path. */
  static async of(font: string): Promise<Typecase> {
    const isBuiltIn = font === "serif" || font === "mono";
    return new Typecase(isBuiltIn ? undefined : (await import("./fonts/family.ts")).familyOf(font));
  }

  /** Chooses the fonts for a text's language. They stay until the next text. */
  begin(opening: Opening): void {
    const language = this.language = languageOf(opening);
    const han = hanLanguageOf(language, opening.text);
    if (language === this.#fallbacks.language && han === this.#fallbacks.han) return;
    this.#fallbacks = new Fallbacks({ language, han, unshaped: this.unshaped });
    this.#typefaces = [];
  }

  /** Says what `size` the type has, and how many cells of the sheet the columns leave `spare`. */
  suit({ size, spare }: { size: number; spare: number }): void {
    this.#size = size;
    // The shading and the rules of a wide block go a little past it.
    this.overhang = Math.max(0, spare - 2);
  }

  smallestScale(role: Role): number {
    // A letter of code is as wide as a cell.
    const size = this.#size * (role === "table" ? 1 : PROPORTIONAL.cell / MONOSPACED.cell);
    return Math.min(1, SMALLEST_SIZE / size);
  }

  height(face: Face): number {
    const scale = scaleOf(face);
    // The leading of a heading is tighter than the text's, and a small one fits a row.
    return scale > HEADING_SCALES.at(-1)! ? 0.92 * scale : 1;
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
      fallbacks: this.#fallbacks,
    });
  }

  #fontOf({ isBold, italic, code }: { isBold: boolean; italic: boolean; code: boolean }): Font {
    if (this.#family && (!code || this.isOwnFontMonospaced)) {
      const font = this.#family.member({ isBold, isItalic: italic });
      return !code || isMonospaced(font) ? font : this.#family.regular;
    }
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
export function scaleOf({ role, level = 2, code, shifted }: Face): number {
  return (role === "heading" ? HEADING_SCALES[level] ?? 1 : 1) * (code ? CODE_SCALE : 1) *
    (shifted ? SHIFTED_SCALE : 1);
}

/** The width of a space, in em. */
export function spaceOf({ font, options }: Typeface): number {
  return options.isMonospaced ? font.spaceWidth : SPACE;
}
