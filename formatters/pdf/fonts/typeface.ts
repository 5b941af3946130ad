import { covers } from "./coverage.ts";
import type { Fallbacks } from "./fallbacks.ts";
import type { Cluster, Font } from "./font.ts";
import { Kerning } from "./kerning.ts";

/** So many words are remembered. Shaping one again costs as much as drawing a row. */
const MOST_WORDS = 30_000;
/** A longer one, such as a row of Chinese, is not likely to come again. */
const LONGEST_WORD = 18;

const CONTROLS = /\p{Cc}/gu;

/** Chinese and Japanese are not kerned. */
const SET_SOLID = /^[\u3000-\u9fff\uff00-\uffef]/;

/** It takes long to make, and most texts need none. */
let graphemes: Intl.Segmenter | undefined;

/** The part of a word that is in one font. */
export interface Piece {
  font: Font;
  text: string;
  /** From left to right. */
  clusters: Cluster[];
  /** In em. */
  width: number;
  isRightToLeft: boolean;
}

export interface TypefaceOptions {
  isBold: boolean;
  isItalic: boolean;
  isMonospaced: boolean;
  /** Whether the font is known to look no further than pairs of letters, except in ligatures. */
  isKernedInPairs: boolean;
  /** The fonts behind it, which all the typefaces of a text share. */
  fallbacks: Fallbacks;
}

/** One font, and behind it any other that has a character which it lacks. */
export class Typeface {
  readonly font: Font;
  readonly options: TypefaceOptions;
  readonly kerning: Kerning | undefined;
  readonly #words = [new Map<string, Piece[]>(), new Map<string, Piece[]>()];

  constructor(font: Font, options: TypefaceOptions) {
    this.font = font;
    this.options = options;
    this.kerning = options.isKernedInPairs ? new Kerning(font) : undefined;
  }

  /** The pieces of a word of one direction, from left to right. */
  shape(word: string, isRightToLeft: boolean): Piece[] {
    const known = this.#words[Number(isRightToLeft)];
    let pieces = known.get(word);
    if (pieces) return pieces;
    if (known.size === MOST_WORDS) known.clear();
    const { fallbacks, isMonospaced } = this.options;
    pieces = this.#divide(word.replace(CONTROLS, "")).map(({ font, text }) => {
      const isLiteral = isMonospaced || SET_SOLID.test(text);
      // The pairs were kerned in no language, and a letter must not have two forms.
      const language = this.kerning && font === this.font ? undefined : fallbacks.languageOf(text);
      const clusters = font.shape(text, { isRightToLeft, language, isLiteral });
      const width = clusters.reduce((sum, cluster) => sum + cluster.width, 0);
      return { font, text, clusters, width, isRightToLeft };
    });
    if (isRightToLeft) pieces.reverse();
    if (word.length <= LONGEST_WORD) known.set(word, pieces);
    return pieces;
  }

  /** Divides a word among the fonts, between its clusters. */
  #divide(word: string): { font: Font; text: string }[] {
    const { fallbacks, isBold, isMonospaced } = this.options;
    const wish = { first: this.font, isBold, isSerif: !isMonospaced };
    if (covers(this.font, word)) return [{ font: this.font, text: word }];
    const parts: { font: Font; text: string }[] = [];
    graphemes ??= new Intl.Segmenter("en", { granularity: "grapheme" });
    for (const { segment } of graphemes.segment(word)) {
      const last = parts.at(-1);
      const font = fallbacks.fontFor(segment, { ...wish, previous: last?.font });
      if (font === last?.font) last.text += segment;
      else parts.push({ font, text: segment });
    }
    return parts;
  }
}
