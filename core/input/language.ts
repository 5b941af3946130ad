import { rankLanguages } from "../libraries/franc.ts";
import { decode } from "../text/bytes.ts";
import { stripEscapes } from "../text/escapes.ts";
import type { Chunks } from "./chunks.ts";

const SAMPLE_SIZE = 4096;
/** Fewer Latin letters than this say too little. */
const FEWEST_LETTERS = 60;
/** English wins unless it is this far behind. Past so many characters, all the scores draw together. */
const DOUBT = 0.08;
const SHORT_SAMPLE = 600;
const ENGLISH = "en-us";

/** The library's codes for the languages that have patterns. */
const TAGS: Record<string, string> = {
  bul: "bg",
  cat: "ca",
  ces: "cs",
  dan: "da",
  deu: "de",
  ekk: "et",
  ell: "el",
  eng: ENGLISH,
  fin: "fi",
  fra: "fr",
  hrv: "hr",
  hun: "hu",
  isl: "is",
  ita: "it",
  lit: "lt",
  nld: "nl",
  nob: "nb",
  pol: "pl",
  por: "pt",
  rus: "ru",
  slk: "sk",
  slv: "sl",
  spa: "es",
  swe: "sv",
  tur: "tr",
  ukr: "uk",
};
/** Others in the same alphabets, which must not be taken for the nearest of those. */
const WITHOUT_PATTERNS = "als azj bel hau ind kaz khk lvs mkd ron som srp swh tgl uzn vie yor zul"
  .split(" ");

/** The language of a text's start: English if unsure, and `undefined` for one without patterns. */
export async function guessLanguage(text: Chunks): Promise<string | undefined> {
  const sample = stripEscapes(decode(await text.peek(SAMPLE_SIZE, { isImpatient: true })));
  // Addresses, paths and identifiers belong to no language.
  const words = sample.split(/\s+/).filter((word) => !/[/_=@\d{}<>]/.test(word)).join(" ");
  const count = (letters: RegExp): number => words.match(letters)?.length ?? 0;
  const latin = count(/\p{sc=Latin}/gu);
  const isLatin = 2 * latin >= count(/\p{L}/gu);
  if (isLatin && latin < FEWEST_LETTERS) return ENGLISH;
  // The library looks at no more than the first 2,048 characters, where a title page may stand.
  const ranked = await rankLanguages(words.slice(-2048), [
    ...Object.keys(TAGS),
    ...WITHOUT_PATTERNS,
  ]);
  const english = ranked.find(([code]) => code === "eng")?.[1] ?? 0;
  const doubt = DOUBT * Math.min(1, SHORT_SAMPLE / Math.min(words.length, 2048));
  return english >= 1 - doubt ? ENGLISH : TAGS[ranked[0][0]];
}
