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
/** A text with this share of these words is English, and need not wait for the library to load. */
const ENGLISH_WORDS = /(?<!\S)(the|and|of|that|with|you|this|was|it|which|not|from|his|she)(?= )/gi;
const PLAINLY_ENGLISH = 0.12;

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
const WITHOUT_PATTERNS: Record<string, string> = {
  als: "sq",
  azj: "az",
  bel: "be",
  epo: "eo",
  hau: "ha",
  ind: "id",
  kaz: "kk",
  khk: "mn",
  kir: "ky",
  lvs: "lv",
  mkd: "mk",
  ron: "ro",
  som: "so",
  srp: "sr",
  swh: "sw",
  tat: "tt",
  tgk: "tg",
  tgl: "tl",
  uzn: "uz",
  vie: "vi",
  yor: "yo",
  zul: "zu",
};

/**
 * Languages that the library does not know, or cannot well tell from a neighbour, each with words
 * that are common in it and rare in the rest.
 */
const OWN_WORDS: Record<string, string> = {
  af: "nie vir hulle baie sy jy ek deur hierdie sal gesê",
  cy: "yn yr mae wedi ei gyda ddim ond roedd hwn gan fod mewn",
  eu: "eta ez dira dago izan edo baina zuen egin ezin bere dute hau",
  fo: "ikki eg hon tað tey eisini hevur fyri ella hesin við sum",
  ga: "agus ní bhí tá níl ag sé leis atá chun ón",
  gd: "tha bha chan airson seo aig gu bheil leis agus",
  gl: "unha cunha dunha nunha xa máis tamén cando moi coa polo",
  is: "ekki ég hún það þeir því fyrir eða sem að þegar hefur þar",
  la: "quod atque enim autem sunt quae esse etiam quam neque sed ut",
  mt: "għal tiegħu mhux jew għandu kien minn biex dik hija",
};
/** This share of those words in a text shows its language. */
const OWN_SHARE = 0.015;

export interface Guess {
  /** The language to hyphenate it as. It is `und` for a script that has no patterns. */
  tag: string;
  /** Whether there is enough to go on to say that the text is in that language. */
  isSure: boolean;
}

/** The language of a text's start. In doubt it is English. */
export async function guessLanguage(text: Chunks): Promise<Guess> {
  const sample = stripEscapes(decode(await text.peek(SAMPLE_SIZE, { isImpatient: true })));
  // Addresses, paths and identifiers belong to no language.
  const words = sample.split(/\s+/).filter((word) => !/[/_=@\d{}<>]/.test(word)).join(" ");
  const count = (letters: RegExp): number => words.match(letters)?.length ?? 0;
  const latin = count(/\p{sc=Latin}/gu);
  const all = count(/\p{L}/gu);
  if (2 * latin >= all && latin < FEWEST_LETTERS) return { tag: ENGLISH, isSure: false };
  // The library looks at no more than the first 2,048 characters, where a title page may stand.
  const last = words.slice(-2048);
  const englishShare = (last.match(ENGLISH_WORDS)?.length ?? 0) / last.split(" ").length;
  if (englishShare >= PLAINLY_ENGLISH && 2 * latin >= all) return { tag: ENGLISH, isSure: true };
  const byWords = languageByWords(words);
  if (byWords) return { tag: byWords, isSure: true };
  const tags = { ...TAGS, ...WITHOUT_PATTERNS };
  const ranked = await rankLanguages(last, Object.keys(tags));
  const english = ranked.find(([code]) => code === "eng")?.[1] ?? 0;
  const doubt = DOUBT * Math.min(1, SHORT_SAMPLE / last.length);
  // English gets the benefit of the doubt for its hyphens, but not for its name.
  if (english >= 1 - doubt) return { tag: ENGLISH, isSure: englishShare > PLAINLY_ENGLISH / 4 };
  const tag = tags[ranked[0][0]];
  return { tag: tag ?? "und", isSure: tag !== undefined && all >= FEWEST_LETTERS };
}

function languageByWords(text: string): string | undefined {
  const words = text.toLowerCase().split(/[\s.,;:!?"“”„«»()]+/);
  const uses = new Map<string, number>();
  for (const word of words) uses.set(word, (uses.get(word) ?? 0) + 1);
  let best: string | undefined;
  let most = OWN_SHARE * words.length;
  for (const [tag, list] of Object.entries(OWN_WORDS)) {
    const counts = list.split(" ").map((own) => uses.get(own) ?? 0);
    // Any one of them may be a word of another language too.
    const count = counts.reduce((sum, count) => sum + count) - Math.max(...counts);
    if (count > most) [best, most] = [tag, count];
  }
  return best;
}
