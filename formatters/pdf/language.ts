import { eachRow } from "../../core/for_formats.ts";
import type { Page } from "../../core/mod.ts";

/** What a page says when the engine knows of no other language. */
const DEFAULT = "en-us";
const SAMPLE_SIZE = 4000;

/** Scripts that all but name their language. Japanese comes before Chinese, whose script it shares. */
const SCRIPTS: [tag: string, letters: RegExp, share: number][] = [
  ["ja", /[\p{sc=Hiragana}\p{sc=Katakana}]/gu, 0.1],
  ["ko", /\p{sc=Hangul}/gu, 0.3],
  ["zh", /\p{sc=Han}/gu, 0.3],
  ["he", /\p{sc=Hebrew}/gu, 0.5],
  ["th", /\p{sc=Thai}/gu, 0.5],
  ["fa", /[پچژگی]/g, 0.04],
  ["ar", /\p{sc=Arabic}/gu, 0.5],
  ["hi", /\p{sc=Devanagari}/gu, 0.5],
  ["und", /[^\P{L}\p{sc=Latin}]/gu, 0.5],
];

/** The language of a first page. The engine guesses only those that it can hyphenate. */
export function languageOf({ layout, columns }: Page): string {
  if (layout.lang !== DEFAULT) return layout.lang.replaceAll("_", "-");
  let sample = "";
  for (const column of columns) {
    for (const row of eachRow(column)) if (sample.length < SAMPLE_SIZE) sample += row.text;
  }
  if (!/[\u0370-\u1fff\u2e80-\uffff]/.test(sample)) return DEFAULT; // It is all Latin.
  const count = (letters: RegExp): number => sample.match(letters)?.length ?? 0;
  const all = count(/\p{L}/gu);
  return SCRIPTS.find(([, letters, share]) => count(letters) > share * all)?.[0] ?? DEFAULT;
}
