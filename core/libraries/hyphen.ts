/** A trie of TeX patterns. A number is an index into the levels; a pair has both. */
export type PatternTrie = { [letter: string]: PatternTrie | number | [PatternTrie, number] };

/** How the package stores a language: lists of levels, the trie, and exceptions by word. */
export type Patterns = [number[][], PatternTrie, Record<string, number[]>?];

/** Each import is spelt out, so that `deno compile` and `deno pack` find it. */
export const LANGUAGES: Record<string, () => Promise<{ default: unknown }>> = {
  "bg": () => import("npm:hyphen@1.14.1/patterns/bg.js"),
  "ca": () => import("npm:hyphen@1.14.1/patterns/ca.js"),
  "cs": () => import("npm:hyphen@1.14.1/patterns/cs.js"),
  "da": () => import("npm:hyphen@1.14.1/patterns/da.js"),
  "de": () => import("npm:hyphen@1.14.1/patterns/de-1996.js"),
  "el": () => import("npm:hyphen@1.14.1/patterns/el-monoton.js"),
  "en-gb": () => import("npm:hyphen@1.14.1/patterns/en-gb.js"),
  "en-us": () => import("npm:hyphen@1.14.1/patterns/en-us.js"),
  "es": () => import("npm:hyphen@1.14.1/patterns/es.js"),
  "et": () => import("npm:hyphen@1.14.1/patterns/et.js"),
  "fi": () => import("npm:hyphen@1.14.1/patterns/fi.js"),
  "fr": () => import("npm:hyphen@1.14.1/patterns/fr.js"),
  "hr": () => import("npm:hyphen@1.14.1/patterns/hr.js"),
  "hu": () => import("npm:hyphen@1.14.1/patterns/hu.js"),
  "is": () => import("npm:hyphen@1.14.1/patterns/is.js"),
  "it": () => import("npm:hyphen@1.14.1/patterns/it.js"),
  "lt": () => import("npm:hyphen@1.14.1/patterns/lt.js"),
  "nb": () => import("npm:hyphen@1.14.1/patterns/nb.js"),
  "nl": () => import("npm:hyphen@1.14.1/patterns/nl.js"),
  "pl": () => import("npm:hyphen@1.14.1/patterns/pl.js"),
  "pt": () => import("npm:hyphen@1.14.1/patterns/pt.js"),
  "ru": () => import("npm:hyphen@1.14.1/patterns/ru.js"),
  "sk": () => import("npm:hyphen@1.14.1/patterns/sk.js"),
  "sl": () => import("npm:hyphen@1.14.1/patterns/sl.js"),
  "sv": () => import("npm:hyphen@1.14.1/patterns/sv.js"),
  "tr": () => import("npm:hyphen@1.14.1/patterns/tr.js"),
  "uk": () => import("npm:hyphen@1.14.1/patterns/uk.js"),
};

const ALIASES = new Map([["en", "en-us"], ["no", "nb"], ["nn", "nb"]]);

/** The language that serves a tag such as `en-GB`, `de-AT` or `pt_BR`. */
export function findLanguage(tag: string): string | undefined {
  const full = tag.toLowerCase().replace("_", "-");
  const [primary] = full.split("-");
  return [full, ALIASES.get(primary) ?? primary].find((name) => Object.hasOwn(LANGUAGES, name));
}

export async function loadPatterns(language: string): Promise<Patterns> {
  return (await LANGUAGES[language]()).default as Patterns;
}
