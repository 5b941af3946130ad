import { builtInFont } from "./built_in.ts";
import type { Cluster, Font } from "./font.ts";
import { installedFont } from "./installed.ts";
import { Kerning } from "./kerning.ts";

/** So many words are remembered. Shaping one again costs as much as drawing a row. */
const MOST_WORDS = 30_000;
/** A longer one, such as a row of Chinese, is not likely to come again. */
const LONGEST_WORD = 18;

const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu;
const CONTROLS = /\p{Cc}/gu;
/** DejaVu has some of these, but a font that was made for the script looks better. */
const OTHER_SCRIPT = /^[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}\p{sc=Inherited}]/u;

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
  /** The language whose forms of the letters are wanted, if that matters. */
  language: string | undefined;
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
    const { language, isMonospaced } = this.options;
    pieces = this.#divide(word.replace(CONTROLS, "")).map(({ font, text }) => {
      const isLiteral = isMonospaced || SET_SOLID.test(text);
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
    if (covers(this.font, word)) return [{ font: this.font, text: word }];
    const parts: { font: Font; text: string }[] = [];
    graphemes ??= new Intl.Segmenter("en", { granularity: "grapheme" });
    for (const { segment } of graphemes.segment(word)) {
      const last = parts.at(-1);
      const font = this.#fontFor(segment, last?.font);
      if (font === last?.font) last.text += segment;
      else parts.push({ font, text: segment });
    }
    return parts;
  }

  #fontFor(cluster: string, previous: Font | undefined): Font {
    if (covers(this.font, cluster)) return this.font;
    const { isBold, isMonospaced } = this.options;
    const isOtherScript = OTHER_SCRIPT.test(cluster);
    if (previous && !isOtherScript && covers(previous, cluster)) return previous;
    const [base] = cluster.replace(IGNORABLE, "");
    const installed = (): Font | undefined =>
      installedFont(base.codePointAt(0)!, { isBold, isSerif: !isMonospaced });
    const builtIn = [() => builtInFont("sans"), () => builtInFont("mono")];
    const sources = isOtherScript ? [installed, ...builtIn] : [...builtIn, installed];
    // If no font has all of the cluster, its letter matters more than its marks.
    for (const text of [cluster, base]) {
      for (const source of [() => this.font, ...sources]) {
        const font = source();
        if (font && covers(font, text)) return font;
      }
    }
    return builtInFont("mono"); // Its glyph for a missing character is a box.
  }
}

function covers(font: Font, text: string): boolean {
  for (const character of text) {
    const isMissing = font.glyphOf(character.codePointAt(0)!) === 0;
    if (isMissing && character.replace(IGNORABLE, "") !== "") return false;
  }
  return true;
}
