// The benchmark's texts. Words are drawn at random, as a text that repeats flatters the processor.

import { ROOT } from "../build.ts";

/** Public licences, as Debian and its relatives ship them, are the English prose most at hand. */
const LICENCES = "/usr/share/common-licenses";

/** Real English, a paragraph on each line: from a file, or else the licences and the sample. */
export function englishProse(path?: string): string {
  const paths = path ? [path] : [`${ROOT}examples/harbour.txt`];
  try {
    const names = [...Deno.readDirSync(LICENCES)].filter(({ isFile }) => isFile).map(({ name }) =>
      name
    );
    if (!path) paths.push(...names.sort().map((name) => `${LICENCES}/${name}`));
  } catch {
    // The sample alone will do for timing.
  }
  return paths.flatMap((path) => Deno.readTextFileSync(path).split(/\n\s*\n/))
    .map((paragraph) => paragraph.replace(/[^!-~]+/g, " ").trim())
    .filter((paragraph) => /[a-z]/.test(paragraph))
    .map((paragraph) => `${paragraph}\n`).join("");
}

function randomBelow(): (limit: number) => number {
  let state = 1;
  return (limit) =>
    Math.floor(((state = Math.imul(state, 1664525) + 1013904223 | 0) >>> 0) / 2 ** 32 * limit);
}

function cyrillic(word: string): string {
  return word.toLowerCase().replace(
    /[a-z]/g,
    (letter) => "абцдефгхийклмнопщрстувшжыз"[letter.charCodeAt(0) - 97],
  );
}

/** Two kanji and some kana for each word, with the word's punctuation. */
function japanese(word: string): string {
  const letters = [...word.replace(/\W/g, "").slice(0, 5)].map((letter, at) =>
    String.fromCharCode(
      at < 2
        ? 0x4e00 + letter.charCodeAt(0) * (17 + word.length)
        : 0x3042 + letter.charCodeAt(0) % 80,
    )
  );
  return letters.join("") + (word.endsWith(".") ? "。" : word.endsWith(",") ? "、" : "");
}

/** A name and its newline take 16 bytes on average, so there are a million in this much. */
export const NAMES_MEGABYTES = 16;

/** The name of a file, of 11 to 19 letters. */
function fileName(word: string, index: number): string {
  return `${word.replace(/\W/g, "").padEnd(15, "_old_copy").slice(0, 7 + index % 9)}.txt`;
}

/** How each kind of text spells a word, and joins words into a paragraph. */
const KINDS = {
  prose: { spell: String, join: (words: string[]): string => `${words.join(" ")}\n` },
  wrapped: {
    spell: String,
    join: (words: string[]): string => `${words.join(" ").replace(/(.{1,72})( |$)/g, "$1\n")}\n`,
  },
  letters: {
    spell: (word: string): string => word[0],
    join: (words: string[]): string => `${words.join("\n")}\n`,
  },
  names: { spell: fileName, join: (words: string[]): string => `${words.join("\n")}\n` },
  endless: { spell: String, join: (words: string[]): string => `${words.join(" ")} ` },
  cyrillic: { spell: cyrillic, join: (words: string[]): string => `${words.join(" ")}\n` },
  japanese: { spell: japanese, join: (words: string[]): string => `${words.join("")}\n` },
};

interface Spelling {
  spell(word: string, index: number): string;
  join(words: string[]): string;
}

export type Kind = keyof typeof KINDS;

/** Makes texts in a folder as they are asked for. */
export class Corpora {
  readonly #made = new Set<string>();
  readonly #words: string[];

  constructor(readonly folder: string, prose: string) {
    this.#words = prose.split(/\s+/).filter((word) => word.length > 0 && word.length < 24);
  }

  /** The path of a text of about so many megabytes. Beyond 8 MB, it repeats. */
  path(kind: Kind, megabytes: number): string {
    const path = `${this.folder}/${kind}-${megabytes}.txt`;
    if (this.#made.has(path)) return path;
    this.#made.add(path);
    const { spell, join }: Spelling = KINDS[kind];
    const words = this.#words.map((word, index) => spell(word, index));
    const random = randomBelow();
    const encoder = new TextEncoder();
    const size = 1e6 * Math.min(megabytes, 8);
    let block = "";
    for (let length = 0; length < size;) {
      const paragraph = join(
        Array.from({ length: 20 + random(130) }, () => words[random(words.length)]),
      );
      block += paragraph;
      length += encoder.encode(paragraph).length;
    }
    const bytes = encoder.encode(block);
    for (let done = 0; done < 1e6 * megabytes; done += size) {
      Deno.writeFileSync(path, bytes, { append: done > 0 });
    }
    return path;
  }
}
