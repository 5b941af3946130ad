// Spaces at which a line must not end. They go through the engine as `TIE`, and come out as they were.

import { UNSPACED } from "../plain/signs.ts";
import { TIE } from "../shape.ts";
import { DIRECTIVE, MARKER, NAME, TAG } from "./signs.ts";

/** What is one word, whatever spaces it has: code, math, a tag, a link's address, a template's field. */
const UNITS = new RegExp(
  [
    "(?<!`)(`{1,4})(?!`)[^]{1,200}?(?<!`)\\1(?!`)",
    String.raw`\$[^\s$\d][^$]{0,200}(?<=\S)\$`,
    String.raw`<[/!?a-zA-Z][^<>]{0,1000}>`,
    String.raw`\]\((?:[^()]|\([^()]{0,200}\)){0,1000}\)`,
    String.raw`\{[@{%][^{}]{0,200}\}|\[\[[^\]]{0,200}\]|\[ \]`,
  ].join("|"),
  "g",
);

/** What would open a list, a quote, a comment, a table or the like, if it started a line. */
const OPENER = [
  String.raw`${MARKER}(?=\s|$)`,
  TAG,
  DIRECTIVE,
  String.raw`[>|#%;:?!=»›]|//|/\*|\*/|\*\*(?=\s|$)|--(?=\s|$)|[-~_*+${"`"}]{3}|-+[|:]|\.\.\s`,
  String.raw`<(?!https?:)|\$[$\s]|\{[%{]|"""|'''|\[[^\]]{1,200}\]:|\[!`,
].join("|");

/** Every space of a run is tied, so that none is lost at a line's end. */
const BEFORE_OPENERS = new RegExp(` (?: +|(?=${OPENER}))`, "g");
/** A line that ended in one of these would be copied, or be joined to the next with no space. */
const AFTER_SIGNS = /(?<=\S[-‐—–]|[\\«‹]| [#*|]+|"""|'''|[=~_*#]{4}) /g;
const AROUND_COLONS = new RegExp(String.raw` (?=${NAME})|(?<=:) (?!\p{Ll})`, "gu");
const AMID_UNSPACED = new RegExp(
  `(?<=${UNSPACED.source}|[“”‘’…·]) (?=${UNSPACED.source})|(?<=${UNSPACED.source}) (?=[“”‘’…—·])`,
  "gu",
);
/** Signs or a tag that would be a rule or a block, if they had the first line to themselves. */
const OPENING_SIGNS = /^(?:<[^<>]*>|[^\p{L}\p{N}<]){1,200}(?<= )/gu;

/** Each pattern, with a quicker test that a text must pass to have it. */
const PATTERNS: [sign: RegExp, pattern: RegExp][] = [
  [/[`$<[{]/, UNITS],
  [/^[^a-zA-Z]/, OPENING_SIGNS],
  [/ /, BEFORE_OPENERS],
  [/([-‐—–\\«‹#*|=~_]|""|'') /, AFTER_SIGNS],
  [/:/, AROUND_COLONS],
  [UNSPACED, AMID_UNSPACED],
];

/** A newline still counts a line of the input, and so becomes the kind that is no space. */
function tied(text: string): string {
  return text.replaceAll(" ", TIE).replaceAll("\n", `${TIE}\v`);
}

/** A paragraph's text, as `BlockWriter.write` takes it, with the spaces tied that must not break. */
export function withTies(text: string): string {
  // Where its lines happened to end must make no difference.
  const unbroken = text.replaceAll("\n", " ");
  const places = PATTERNS
    .flatMap(([sign, pattern]) => sign.test(unbroken) ? [...unbroken.matchAll(pattern)] : [])
    .sort((one, other) => one.index - other.index);
  let result = "";
  let from = 0;
  for (const { index: start, 0: { length } } of places) {
    if (start + length <= from) continue;
    result += text.slice(from, start) + tied(text.slice(Math.max(from, start), start + length));
    from = start + length;
  }
  return result + text.slice(from);
}
