// The package of hyphenation patterns has dropped their notices. The table in the credits has them.

import { LANGUAGES, loadPatterns, type PatternTrie } from "../../core/libraries/hyphen.ts";
import { ROOT, ToolError } from "../build.ts";
import { folderOf } from "./packages.ts";
import { standardLicence } from "./standard.ts";

/** What the table calls a licence, and its SPDX identifier. Any other has wording of its own. */
const STANDARD: Record<string, string> = {
  "MIT": "MIT",
  "BSD 3-clause": "BSD-3-Clause",
  "LPPL": "LPPL-1.3c",
  "GPL 2 or later": "GPL-2.0-or-later",
  "MPL 1.1": "MPL-1.1",
};
/** These ask for the source as well. */
const WITH_SOURCE = /^(GPL|MPL)/;

/** The licence of each language's patterns, and the patterns themselves where it asks for them. */
export async function licencesOfPatterns(): Promise<[string, string][]> {
  const table = Deno.readTextFileSync(`${ROOT}docs/credits.md`).split("\n")
    .map((line) => line.split("|").slice(1).map((cell) => cell.trim()));
  const texts: [string, string][] = [];
  for (const tag of Object.keys(LANGUAGES)) {
    const [, language, holders, licence] = table.find(([first]) => first === `\`${tag}\``) ?? [];
    if (!licence) throw new ToolError(`docs/credits.md has no licence for the patterns of ${tag}.`);
    const notice = `Hyphenation patterns for ${language}\nCopyright (c) ${holders}\n` +
      `Licence: ${licence}`;
    const text = Object.hasOwn(STANDARD, licence)
      ? await standardLicence(STANDARD[licence], notice)
      : `${notice}\n\n${await ownTermsOf(tag)}\n`;
    texts.push([`patterns/${tag}`, text]);
    if (WITH_SOURCE.test(licence)) texts.push([`patterns/${tag}-source`, await sourceOf(tag)]);
  }
  return texts;
}

/** Hyphenopoly has the same patterns, and keeps their terms in its memory, with no mark at the end. */
async function ownTermsOf(tag: string): Promise<string> {
  const bytes = Deno.readFileSync(`${await folderOf("hyphenopoly@6.1.0")}/patterns/${tag}.wasm`);
  const memory = (await WebAssembly.instantiate(bytes)).instance.exports.mem as WebAssembly.Memory;
  const text = new TextDecoder("latin1").decode(memory.buffer);
  const terms = /\nlicences?: (?:LPPL )?([ -~\n]+(?:\.|distributed))/.exec(text)?.[1];
  if (!terms) throw new ToolError(`cannot find the terms of the patterns of ${tag}.`);
  return terms;
}

/** A language's patterns as TeX has them, which is the form in which they are edited. */
async function sourceOf(tag: string): Promise<string> {
  const [levelLists, root, exceptions = {}] = await loadPatterns(tag);
  function* patternsIn(trie: PatternTrie, start: string): Generator<string> {
    for (const [letter, node] of Object.entries(trie)) {
      const [next, list] = Array.isArray(node) ? node : [node, node];
      if (typeof list === "number") yield spelt(start + letter, levelLists[list]);
      if (typeof next === "object") yield* patternsIn(next, start + letter);
    }
  }
  // The package counts an exception's earlier hyphens into each index.
  const words = Object.entries(exceptions).map(([word, places]) =>
    places.reduce((text, at) => `${text.slice(0, at)}-${text.slice(at)}`, word)
  );
  return `% The terms of these patterns are in ${tag}.txt.\n` +
    `\\patterns{\n${[...patternsIn(root, "")].join("\n")}\n}\n` +
    `\\hyphenation{\n${words.join("\n")}\n}\n`;
}

/** Puts each level before its letter. The dot that stands for a word's start has none. */
function spelt(letters: string, levels: number[]): string {
  const dot = letters.startsWith(".") ? "." : "";
  const rest = [...letters.slice(dot.length), ""];
  return dot + rest.map((letter, at) => `${levels[at] || ""}${letter}`).join("");
}
