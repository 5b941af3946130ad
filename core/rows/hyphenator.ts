import {
  findLanguage,
  loadPatterns,
  type Patterns,
  type PatternTrie,
} from "../libraries/hyphen.ts";
import { decode, encode } from "../text/bytes.ts";
import { ESCAPES } from "../text/escapes.ts";
import { endsInCode } from "../text/marks.ts";
import { WordCache } from "./word_cache.ts";

/** Languages that carry three letters or more over to the next row. The others carry two. */
const CARRY_THREE = ["cs", "en-gb", "en-us", "et", "pt", "sk"];
const SHORTEST_WORD = 5;

/**
 * Letters, with hyphens, dashes or apostrophes between them and a sentence's punctuation around
 * them. URLs, paths, addresses and most identifiers have something else, and are left whole.
 */
const ORDINARY_WORD = new RegExp(
  `^((?:${ESCAPES.source}|[\\p{Ps}\\p{Pi}\\p{Pf}"'¿¡*—–])*)` +
    `([\\p{L}\\p{M}]+(?:(?:['’‐-]|(?<=l)·(?=l)|[,.;!?"”’]*(?:--|[—–])["“‘]?)[\\p{L}\\p{M}]+)*)` +
    `(?:${ESCAPES.source}|[\\p{Pe}\\p{Pi}\\p{Pf}"'.,;:!?…*—–-])*$`,
  "u",
);
/** The commonest of those, which has one part. It spares compiling and running the others. */
const ASCII_WORD = /^([A-Za-z][a-z]*)[.,;:!?]?$/;
const PARTS = /([\p{L}\p{M}·]+)|[-‐—–]+/gu;

const loaded = new Map<string, Hyphenator>();

/** Finds where words may be broken, by Liang's method. */
export class Hyphenator {
  readonly #patterns: Patterns;
  readonly #language: string;
  /** How many letters go to the next row, at the least. */
  readonly #carried: number;
  readonly #cache = new WordCache((bytes, start, end) =>
    this.#findPoints(decode(bytes, start, end))
  );

  private constructor(language: string, patterns: Patterns) {
    this.#language = language;
    this.#patterns = patterns;
    this.#carried = CARRY_THREE.includes(language) ? 3 : 2;
  }

  /** There is one for each language, which all sources share. Without patterns, it adds no hyphens. */
  static async load(tag = "und"): Promise<Hyphenator> {
    const language = findLanguage(tag) ?? "und";
    const patterns: Patterns = language === "und" ? [[], {}] : await loadPatterns(language);
    if (!loaded.has(language)) loaded.set(language, new Hyphenator(language, patterns));
    return loaded.get(language)!;
  }

  /**
   * The places where a word may break, in bytes from its start. A negative one follows a hyphen or
   * a dash that is there already, and needs none added.
   */
  pointsIn(bytes: Uint8Array, start: number, end: number): readonly number[] {
    return this.#cache.get(bytes, start, end);
  }

  #findPoints(word: string): number[] {
    const letters = ASCII_WORD.exec(word)?.[1];
    if (letters) return this.syllableStarts(letters);
    const [, lead, core] = ORDINARY_WORD.exec(word) ?? [];
    if (!core || /.\p{Lu}\p{Ll}|\p{Ll}\p{Lu}/u.test(core.replace(/\P{L}\p{Lu}/gu, "x"))) return [];
    if (lead !== "" && endsInCode(lead)) return []; // A hyphen would read as part of it.
    const isAscii = !/[^\x00-\x7f]/.test(word);
    const offset = (index: number): number =>
      isAscii ? lead.length + index : encode(word.slice(0, lead.length + index)).length;
    return [...core.matchAll(PARTS)].flatMap(({ 0: part, 1: letters, index }) => {
      if (letters) return this.syllableStarts(letters).map((at) => offset(index + at));
      // "e-mail" keeps its first letter.
      return index > 1 ? [-offset(index + part.length)] : [];
    });
  }

  /** The indexes at which a run of letters may be hyphenated. One in capitals is left whole. */
  syllableStarts(letters: string): number[] {
    // Only Turkish has a rule of its own for a letter of ASCII.
    const isAscii = this.#language !== "tr" && !/[^\0-\x7f]/.test(letters);
    const lower = isAscii ? letters.toLowerCase() : letters.toLocaleLowerCase(this.#language);
    const word = isAscii ? lower : lower.normalize();
    if (word.length < SHORTEST_WORD || lower.length !== letters.length) return [];
    if (letters.slice(1) !== lower.slice(1)) return [];
    const exceptions = this.#patterns[2] ?? {};
    const last = word.length - this.#carried;
    const starts = Object.hasOwn(exceptions, word)
      // The package counts an exception's earlier hyphens into each index.
      ? exceptions[word].map((index, earlier) => index - earlier)
      : this.#oddLevels(word);
    // Catalan's `l·l` would lose its dot to a hyphen, so that stays whole.
    return starts.filter((index) =>
      index >= 2 && index <= last && !word.slice(index - 2, index + 2).includes("·")
    )
      .map((index) => word === lower ? index : decomposedIndex(lower, word.slice(0, index)));
  }

  /** The letters before which the highest level of any pattern is odd, and so allows a hyphen. */
  #oddLevels(word: string): number[] {
    const [levelLists, root] = this.#patterns;
    const dotted = `.${word}.`;
    const levels = new Uint8Array(word.length + 2);
    for (let start = 0; start < word.length + 1; start++) {
      let trie: PatternTrie | undefined = root;
      for (let at = start; trie && at < dotted.length; at++) {
        const node: PatternTrie[string] | undefined = trie[dotted[at]];
        const list = Array.isArray(node) ? node[1] : node;
        trie = Array.isArray(node) ? node[0] : typeof node === "object" ? node : undefined;
        if (typeof list !== "number") continue;
        const own = levelLists[list];
        for (let index = 0, place = Math.max(0, start - 1); index < own.length; index++, place++) {
          if (own[index] > levels[place]) levels[place] = own[index];
        }
      }
    }
    const odd: number[] = [];
    for (let index = 0; index < word.length; index++) if (levels[index] % 2) odd.push(index);
    return odd;
  }
}

/** Where `head` ends in a word that has its accents as separate marks. */
function decomposedIndex(word: string, head: string): number {
  let index = head.length;
  while (index < word.length && word.slice(0, index).normalize() !== head) index++;
  return index;
}
