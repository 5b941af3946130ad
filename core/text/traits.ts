import { eastAsianWidth } from "../libraries/east_asian_width.ts";

/** The low bits of a code point's traits are its width in cells when it stands alone. */
export const CELLS = 3;
/** It may form one grapheme cluster with a neighbour. */
export const JOINS = 4;
/** It takes no cell, or is no code point at all. */
const SILENT = 8;
/** It belongs to Chinese or Japanese, which break between characters. */
export const IDEOGRAPHIC = 16;
export const SOFT_HYPHEN = 32;
/** It is ESC, which may start a terminal escape. */
export const ESCAPE = 64;
/** It is a space beyond ASCII, at which a row may end. */
export const OTHER_SPACE = 128;
/** It belongs to a script whose words only a dictionary can find. */
export const DICTIONARY = 256;
const KNOWN = 512;
/** The traits that mean a text is not simply one visible cluster for each code point. */
export const INTRICATE = JOINS | SILENT;

/** Filled in as code points are met. The system provides only the pages that are touched. */
export const knownTraits: Uint16Array = new Uint16Array(0x110000);

/** What the layout needs to know of a code point. A byte that is not UTF-8 (-1) takes one cell. */
export function traitsOf(codePoint: number): number {
  if (codePoint < 0) return KNOWN | SILENT | 1;
  return knownTraits[codePoint] || (knownTraits[codePoint] = KNOWN | lookUp(codePoint));
}

function lookUp(codePoint: number): number {
  if (codePoint === 0x1b) return SILENT | ESCAPE;
  if (codePoint === 0xad) return SILENT | SOFT_HYPHEN;
  if (codePoint < 0x300) {
    return (codePoint & 0x7f) < 0x20 && codePoint < 0xa0 || codePoint === 0x7f ? SILENT : 1;
  }
  if (isCommon(codePoint)) return 1;
  const { silent, joins, ideographic, space, dictionary } = classes ??= compileClasses();
  const character = String.fromCodePoint(codePoint);
  return (silent.test(character) ? SILENT : eastAsianWidth(codePoint)) |
    (joins.test(character) ? JOINS : 0) |
    (ideographic.test(character) ? IDEOGRAPHIC : 0) |
    (space.test(character) ? OTHER_SPACE : 0) |
    (dictionary.test(character) ? DICTIONARY : 0);
}

/** Greek, Cyrillic, and the dashes, quotation marks and dots of any book. */
function isCommon(codePoint: number): boolean {
  return codePoint >= 0x370 && codePoint <= 0x482 || codePoint >= 0x2010 && codePoint <= 0x2027;
}

let classes:
  | Record<"silent" | "joins" | "ideographic" | "space" | "dictionary", RegExp>
  | undefined;

/** Unicode classes take milliseconds to compile, which most European text need not pay. */
function compileClasses(): NonNullable<typeof classes> {
  const anyOf = (...parts: string[]): RegExp => new RegExp(`[${parts.join("")}]`, "u");
  const jamo = "\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff";
  const prepended = "\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e\u{110bd}\u{110cd}" +
    "\u{111c2}\u{111c3}\u{113d1}\u{1193f}\u{11941}\u{11a3a}\u{11a84}-\u{11a89}\u{11d46}\u{11f02}";
  return {
    silent: anyOf("\\p{Mn}\\p{Me}\\p{Cf}\\p{Zl}\\p{Zp}"),
    joins: anyOf("\\p{M}\\p{Gr_Ext}\\p{EMod}\\p{RI}\u200d\u0e33\u0eb3", jamo, prepended),
    space: anyOf("\u1680\u2000-\u2006\u2008-\u200b\u205f"),
    dictionary: anyOf("\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff"),
    ideographic: anyOf(
      "\u3000-\u312f\u3190-\u31ff\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\ufe30-\ufe4f",
      "\uff01-\uff9f\u{1b000}-\u{1b16f}\u{20000}-\u{3ffff}",
    ),
  };
}
