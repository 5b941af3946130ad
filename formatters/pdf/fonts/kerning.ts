// The short path past HarfBuzz. Most words of a European language are their letters' own glyphs,
// kerned in pairs, so HarfBuzz is asked once about each pair and not about each word.

import type { Font } from "./font.ts";

/** Characters that have a glyph each, from left to right: no marks, and nothing invisible. */
const ORDINARY = /[!-~¡-¬®-ɏΆ-ώЀ-џ\u2010-\u2027]/;
const LAST_ORDINARY = 0x2027;
/** So many characters get a row and a column in the table. Any that come later are shaped. */
const SIDE = 256;
const NOT_ORDINARY = -1;
const UNKNOWN = Infinity;
const OPTIONS = { isRightToLeft: false, language: undefined, isLiteral: false };

/** The widths of a font's letters and pairs, in em. It suits a font with no wider contexts. */
export class Kerning {
  readonly #font: Font;
  /** Each character's place in the tables, from 1, or 0 if it has not been met. */
  readonly #places = new Int16Array(LAST_ORDINARY + 1);
  readonly #advances = [0];
  /** It has `NaN` for a pair that does more than kern, as one that makes a ligature does. */
  readonly #pairs = new Float64Array(SIDE * SIDE).fill(UNKNOWN);

  constructor(font: Font) {
    this.#font = font;
  }

  /** The width of a word, or `NaN` if it has to be shaped. */
  widthOf(word: string): number {
    let width = 0;
    for (let at = 0; at < word.length; at++) {
      const place = this.#placeOf(word.charCodeAt(at));
      if (place === NOT_ORDINARY) return NaN;
      width += this.#advances[place] + (at > 0 ? this.before(word, at) : 0);
    }
    return width;
  }

  /** The kerning before a letter of a word that has a width. */
  before(word: string, at: number): number {
    const pair = SIDE * this.#places[word.charCodeAt(at - 1)] + this.#places[word.charCodeAt(at)];
    if (this.#pairs[pair] === UNKNOWN) this.#pairs[pair] = this.#kern(word.slice(at - 1, at + 1));
    return this.#pairs[pair];
  }

  #placeOf(unit: number): number {
    if (unit > LAST_ORDINARY) return NOT_ORDINARY;
    if (this.#places[unit] !== 0) return this.#places[unit];
    const character = String.fromCharCode(unit);
    const isOrdinary = ORDINARY.test(character) && this.#font.glyphOf(unit) !== 0 &&
      this.#advances.length < SIDE;
    const place = isOrdinary
      ? this.#advances.push(this.#font.widthOf(character)) - 1
      : NOT_ORDINARY;
    return this.#places[unit] = place;
  }

  #kern(pair: string): number {
    const font = this.#font;
    const glyphs = font.shape(pair, OPTIONS).flatMap(({ glyphs }) => glyphs);
    const isOnlyKerned = glyphs.length === 2 && glyphs[1].advance === font.widthOf(pair[1]) &&
      glyphs.every(({ id, xOffset, yOffset }, at) =>
        id === font.glyphOf(pair.charCodeAt(at)) && xOffset === 0 && yOffset === 0
      );
    return isOnlyKerned ? glyphs[0].advance - font.widthOf(pair[0]) : NaN;
  }
}
