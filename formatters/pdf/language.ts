// The engine guesses only among languages in the alphabets that it can hyphenate. Here the script
// tells the rest.

import { eachRow } from "../../core/for_formats.ts";
import type { Page } from "../../core/mod.ts";

const SAMPLE_SIZE = 4000;
/** Letters that are not Latin start and end here, with punctuation and symbols between. */
const NOT_LATIN = /[\u0370-\u1dff\u2e80-\ud7ff]/;

/** Scripts that all but name their language. */
const SCRIPTS = {
  Greek: "el",
  Hebrew: "he",
  Arabic: "ar",
  Armenian: "hy",
  Georgian: "ka",
  Devanagari: "hi",
  Bengali: "bn",
  Gurmukhi: "pa",
  Gujarati: "gu",
  Tamil: "ta",
  Telugu: "te",
  Kannada: "kn",
  Malayalam: "ml",
  Sinhala: "si",
  Thai: "th",
  Lao: "lo",
  Khmer: "km",
  Myanmar: "my",
};
/** Letters by which another language in such a script is known, and their share of all. */
const OWN_LETTERS: [tag: string, letters: RegExp, share: number][] = [
  ["ur", /[ٹڈڑںےھ]/g, 0.02],
  ["fa", /[پچژگی]/g, 0.04],
  ["mr", /ळ/g, 0.004],
];

const HAN = /[\u3400-\u9fff]/g;
const KANA = /[\u3041-\u3096\u30a1-\u30fa\uff66-\uff9d]/g;
const HANGUL = /[\u1100-\u11ff\uac00-\ud7a3]/g;
/** Common characters that the two ways of writing Chinese do not share. */
const SIMPLIFIED =
  /[这们个来说为国时会对学发过还没经见长开关门问间东车书体点样现实从后与应电话语汉]/g;
const TRADITIONAL =
  /[這們個來說為國時會對學發過還沒經見長開關門問間東車書體點樣現實從後與應電話語漢]/g;

/** The languages that each give their own forms to Chinese characters. */
export type HanLanguage = "ja" | "ko" | "zh-Hans" | "zh-Hant" | "zh-HK";

/** What is known of a text before any of it is set. */
export interface Opening {
  language: string | undefined;
  text: string;
}

/** That of a first page, for which the engine had no measure. */
export function openingOf({ language, columns }: Page): Opening {
  let text = "";
  for (const column of columns) {
    for (const row of eachRow(column)) if (text.length < SAMPLE_SIZE) text += row.text;
  }
  return { language, text };
}

/** The tag of a text's language, which is `und` if it is unknown. */
export function languageOf({ language, text }: Opening): string {
  // It may have been given as a locale, such as `pt_BR.UTF-8`.
  if (language) return language.replaceAll("_", "-").replace(/-*[^a-z\d-].*|-+$/is, "");
  if (!NOT_LATIN.test(text)) return "und";
  const all = count(text, /\p{L}/gu);
  if (count(text, HAN) + count(text, KANA) + count(text, HANGUL) > 0.3 * all) {
    return hanLanguageIn(text).replace("-Hans", "");
  }
  const [, tag] =
    Object.entries(SCRIPTS).find(([script]) =>
      count(text, new RegExp(`\\p{sc=${script}}`, "gu")) > all / 2
    ) ?? [];
  if (tag === undefined) return "und";
  return OWN_LETTERS.find(([, letters, share]) => count(text, letters) > share * all)?.[0] ?? tag;
}

/** Whose forms a text's Chinese characters take. One in another language may still quote some. */
export function hanLanguageOf(language: string, text: string): HanLanguage {
  const [primary, ...rest] = language.toLowerCase().split("-");
  const has = (...subtags: string[]): boolean => subtags.some((subtag) => rest.includes(subtag));
  if (primary === "ja" || primary === "ko") return primary;
  if (!["zh", "cmn", "yue"].includes(primary)) return hanLanguageIn(text);
  if (has("hans")) return "zh-Hans";
  if (has("hk", "mo") || primary === "yue") return "zh-HK";
  if (has("hant", "tw")) return "zh-Hant";
  return has("cn", "sg") ? "zh-Hans" : chineseIn(text);
}

function hanLanguageIn(text: string): HanLanguage {
  const [han, kana, hangul] = [HAN, KANA, HANGUL].map((letters) => count(text, letters));
  if (hangul > kana && hangul > han / 3) return "ko";
  return kana > han / 10 ? "ja" : chineseIn(text);
}

/** In doubt it is simplified, since those fonts have the most characters. */
function chineseIn(text: string): HanLanguage {
  return count(text, TRADITIONAL) > count(text, SIMPLIFIED) ? "zh-Hant" : "zh-Hans";
}

function count(text: string, letters: RegExp): number {
  return text.match(letters)?.length ?? 0;
}
