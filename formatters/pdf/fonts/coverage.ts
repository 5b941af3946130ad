// Whether a font can set a text. For some scripts it is not enough to have the letters: without
// OpenType's rules, Arabic is not joined and Hindi has no conjuncts. Apple's own kind are not read.

import type { Font } from "./font.ts";

/** Scripts whose letters join, each with one that does on both sides. */
const JOINING: Record<string, string> = {
  Arabic: "ب",
  Syriac: "ܒ",
  Nko: "ߓ",
  Mongolian: "ᠪ",
  Adlam: "𞤦",
};
/** Scripts whose letters combine, with OpenType's tags for them. */
const COMBINING: Record<string, RegExp> = {
  Devanagari: /dev[a23]/,
  Bengali: /beng|bng[23]/,
  Gurmukhi: /gur[u23]/,
  Gujarati: /gujr|gjr[23]/,
  Oriya: /ory[a23]/,
  Tamil: /taml|tml[23]/,
  Telugu: /tel[u23]/,
  Kannada: /knd[a23]/,
  Malayalam: /mlym|mlm[23]/,
  Sinhala: /sinh/,
  Tibetan: /tibt/,
  Myanmar: /mym[r2]/,
  Khmer: /khmr/,
  Balinese: /bali/,
  Javanese: /java/,
};
/** No such script starts before this. */
const FIRST_COMPLEX = 0x600;
const ARABIC_FORMS = /[\ufb50-\ufeff]/;
export const IGNORABLE: RegExp = /\p{Default_Ignorable_Code_Point}/gu;

/** They take long to make, and most texts need none. */
let scripts: [name: string, letters: RegExp][] | undefined;
const scriptsOfCharacters = new Map<string, string | undefined>();
const abilities = new WeakMap<Font, Record<string, boolean>>();

export function covers(font: Font, text: string): boolean {
  for (const character of text) {
    const isMissing = font.glyphOf(character.codePointAt(0)!) === 0;
    if (isMissing ? character.replace(IGNORABLE, "") !== "" : unshapedScript(font, character)) {
      return false;
    }
  }
  return true;
}

/** The name of a character's script, if it needs rules that the font does not have. */
export function unshapedScript(font: Font, character: string): string | undefined {
  const script = complexScriptOf(character);
  if (script === undefined) return undefined;
  if (!abilities.has(font)) abilities.set(font, {});
  const isAble = abilities.get(font)![script] ??= canShape(font, script);
  return isAble ? undefined : script;
}

function complexScriptOf(character: string): string | undefined {
  const unit = character.charCodeAt(0);
  // Between these are Latin's rarer letters, punctuation, symbols and all of Chinese.
  if (unit < FIRST_COMPLEX || unit >= 0x1e00 && unit < 0xa800) return undefined;
  if (!scriptsOfCharacters.has(character)) {
    scripts ??= Object.keys({ ...JOINING, ...COMBINING })
      .map((name) => [name, new RegExp(`(?=[\\p{L}\\p{M}])\\p{sc=${name}}`, "u")]);
    const script = scripts.find(([, letters]) => letters.test(character))?.[0];
    scriptsOfCharacters.set(character, ARABIC_FORMS.test(character) ? undefined : script);
  }
  return scriptsOfCharacters.get(character);
}

function canShape(font: Font, script: string): boolean {
  if (script in COMBINING) return font.scripts.some((tag) => COMBINING[script].test(tag));
  const options = { isRightToLeft: script !== "Mongolian", language: undefined, isLiteral: true };
  const glyphsOf = (text: string): Set<number> =>
    new Set(font.shape(text, options).flatMap(({ glyphs }) => glyphs.map(({ id }) => id)));
  return !glyphsOf(JOINING[script].repeat(3)).isSubsetOf(glyphsOf(JOINING[script]));
}
