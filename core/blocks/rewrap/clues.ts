// Nearly every pattern here needs some sign that a line of prose seldom has. One pass over a line's
// bytes finds which of those it may have, and a pattern is tried only if its clue is among them.
// A clue may be a false alarm, but is never missed: tests/core/reflow_properties_test.ts holds the
// reader to what it does with all clues set.

import { SPACE } from "../../text/bytes.ts";

/** Some clues, a bit for each. */
export type Clues = number;

/** What is assumed of a line that has not been looked at, or has an odd character. */
export const ALL_CLUES: Clues = -1;

/** For each byte, the clues that it may be the third last, the second last and the last byte of. */
const PLACES = [new Int32Array(256), new Int32Array(256), new Int32Array(256)];
const EVERY_BYTE = String.fromCharCode(...PLACES[0].keys());
let count = 0;

/** Defines a clue as up to three bytes in a row. Each is given as what goes between `[` and `]`. */
function clue(...classes: string[]): Clues {
  const bit = 1 << count++;
  for (const [place, table] of PLACES.entries()) {
    const own = classes[place + classes.length - PLACES.length];
    if (own === undefined) table.forEach((_, byte) => table[byte] |= bit);
    else for (const { index } of EVERY_BYTE.matchAll(RegExp(`[${own}]`, "g"))) table[index] |= bit;
  }
  return bit;
}

/** Signs of code and markup, controls, odd spaces, bullets, and the scripts from Indic on. */
export const ODD: Clues = clue("\\0-\\x1f#$%&*+/<=>@[\\\\\\]`{|}~\\xe0\\xe1\\xe3-\\xff") |
  clue("\\xc2", "\\x85\\xad\\xb7") | clue("\\xe2", "^\\x80") |
  clue("\\xe2", "\\x80", "\\x80-\\x90\\xa2\\xa3\\xa8\\xa9\\xb9\\xba");

export const COLON: Clues = clue(":");
export const BRACKET: Clues = clue("()");
export const DIGIT: Clues = clue("0-9");
/** An underscore, or a dot inside a word. */
export const IDENTIFIER: Clues = clue("_") | clue(".", "\\w");
/** Two spaces. */
export const WIDE_GAP: Clues = clue(" ", " ");
export const DOTS: Clues = clue(". ", ".");
/** Three quotation marks or strokes. */
export const TRIPLE: Clues = clue("-_\"'", "-_\"'", "-_\"'");
/** A word that starts with a sign other than a quotation mark, or with `»`. */
export const SIGN_FIRST: Clues = clue(" ", "-;:?!.") | clue(" ", "\\xc2", "\\xbb");
/** A word that ends in a dash or in `«`. */
export const SIGN_LAST: Clues = clue("-", " ") | clue("\\x80\\xc2", "\\x93\\x94\\xab", " ");
/** A part of each `DIRECTIVE` that has no odd character, and of `TODO` and its like. */
export const KEYWORD: Clues = clue("NTFXS", "OIXP", "LSDX") | // NOLINT, TODO, SPDX-
  clue("nem", "tgreo", "-") | // eslint-, clang-, prettier-, biome-, deno-
  clue("nhrm", "t", ":") | clue("y", "p", "e") | // pylint:, pyright:, isort:, fmt:, type:
  clue("efpoivn", "8fypmixg", ":") | // flake8:, ruff:, mypy:, rubocop:, vim:, ex:, coding:
  clue("n", "o_", "lqs") | // nolint, noqa, nosec, frozen_string_literal
  clue("C", "o", "dp") | // Code generated, Copyright
  clue("l", "c", "h") | clue("a", "g", "m") | clue(" ", "i", "g"); // shellcheck, pragma, c8 ignore
/** A part of `import` or `package`. */
export const IMPORT: Clues = clue("m", "p", "o") | clue("c", "k", "a");

/**
 * The clues in some bytes, and in the spaces that may come to stand on either side. This loop is
 * run for every byte of a text, and so has no branch.
 */
export function cluesIn(bytes: Uint8Array, start: number, end: number): Clues {
  const [firsts, seconds, thirds] = PLACES;
  let afterOne = firsts[SPACE];
  let afterTwo = firsts[SPACE] & seconds[SPACE];
  let found = 0;
  for (let at = start; at < end; at = at + 1 | 0) {
    const byte = bytes[at];
    found |= afterTwo & thirds[byte];
    afterTwo = afterOne & seconds[byte];
    afterOne = firsts[byte];
  }
  found |= afterTwo & thirds[SPACE];
  return found & ODD ? ALL_CLUES : found;
}

/** The clues of all of some lines. */
export function cluesOf(lines: readonly { clues: Clues }[]): Clues {
  let found = 0;
  for (const { clues } of lines) found |= clues;
  return found;
}
