// Chinese, Japanese and Korean share their characters, but each has its own forms of them, and a
// font that was made for one lacks many that another needs.

import type { HanLanguage } from "../language.ts";
import type { StoredFont } from "./stored_font.ts";

/** Ideographs, kana, Hangul and Bopomofo, with their punctuation and their wide forms. */
export const EAST_ASIAN: RegExp =
  /^[\u1100-\u11ff\u2e80-\u4dbf\u4e00-\u9fff\uac00-\ud7ff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\u{20000}-\u{3ffff}]/u;

/** What a font for each language has: some characters, a word in its name, and bits for code pages. */
const SIGNS: Record<HanLanguage, { sample: string; name: RegExp; codePages: number }> = {
  "ja": { sample: "あア日込働駅", name: /(\b|CJK)(JP|J)\b/, codePages: 1 << 17 },
  "ko": { sample: "한글똠", name: /(\b|CJK)(KR|K)\b/, codePages: 1 << 19 | 1 << 21 },
  "zh-Hans": { sample: "的这们说汉", name: /(\b|CJK)(SC|CN|GB)\b/, codePages: 1 << 18 },
  "zh-Hant": { sample: "的這們說臺", name: /(\b|CJK)(TC|TW|CNS)\b/, codePages: 1 << 20 },
  "zh-HK": { sample: "的這們說臺", name: /(\b|CJK)(HK|HC|MO)\b/, codePages: 1 << 20 },
};
const ALL = Object.values(SIGNS);

/** How badly a font suits a language. That matters more than its weight or its serifs. */
export function hanFaultsOf(font: StoredFont, language: HanLanguage): number {
  const { sample } = SIGNS[language];
  const lacking = [...sample].map((character) => character.charCodeAt(0))
    .filter((unit) => font.countWithin(unit, unit) === 0);
  return (lacking.length > 0 ? 48 + 16 * lacking.length : 0) + faultsOfForms(font, language);
}

function faultsOfForms(font: StoredFont, language: HanLanguage): number {
  const own = SIGNS[language];
  const named = ALL.find(({ name }) => name.test(font.family));
  if (named) return named === own ? 0 : named.codePages === own.codePages ? 4 : 20;
  if ((font.codePages & own.codePages) === 0) return 20;
  // Chinese fonts often have the others' characters too, in their own forms.
  const isChinese = font.codePages & (SIGNS["zh-Hans"].codePages | SIGNS["zh-Hant"].codePages);
  return isChinese && !language.startsWith("zh") ? 12 : 1;
}
