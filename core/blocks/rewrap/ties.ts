// Spaces at which a line must not end. They go through the engine as `TIE`, and come out as they were.

import { UNSPACED } from "../plain/signs.ts";
import { TIE } from "../shape.ts";
import {
  ALL_CLUES,
  type Clues,
  COLON,
  KEYWORD,
  ODD,
  SIGN_LAST,
  TRIPLE,
  WIDE_GAP,
} from "./clues.ts";
import { DIRECTIVE, MARKER, NAME, OPENING, TAG } from "./signs.ts";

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
  String.raw`[>|#%;:?!=»›]|//|/\*|\*/|\*\*(?=\s|$)|--(?=\s|$)|[-~_*+${"`"}]{3}|-+[|:]|\.\.\s`,
  String.raw`<(?!https?:)|\$[$\s]|\{[%{]|"""|'''|\[[^\]]{1,200}\]:|\[!`,
].join("|");

/** No opener starts as most words do, which is quicker to see than that none of them matches. */
const WORD_START = "[A-Za-z][a-z]";
/** Every space of a run is tied, so that none is lost at a line's end. */
const BEFORE_OPENERS = new RegExp(` (?!${WORD_START})(?: +|(?=${OPENER}))`, "g");
const BEFORE_DIRECTIVES = new RegExp(` (?=${DIRECTIVE})`, "g");
// A search is quicker from a rare sign than from every space, so the next three look back from one.
/** A line that ended in one of these would be copied, or be joined to the next with no space. */
const AFTER_SIGNS = /[-‐—–\\«‹#*|"'=~_] (?<=(?:\S[-‐—–]|[\\«‹]| [#*|]+|"""|'''|[=~_*#]{4}) )/g;
const AFTER_COLONS = /: (?!\p{Ll})/gu;
const BEFORE_NAMES = new RegExp(String.raw`:(?=\s|$)(?<=(?<from> ${NAME}):)`, "g");
const AMID_UNSPACED = new RegExp(
  `(?<=${UNSPACED.source}|[“”‘’…·]) (?=${UNSPACED.source})|(?<=${UNSPACED.source}) (?=[“”‘’…—·])`,
  "gu",
);
/** Signs or a tag that would be a rule or a block, if they had the first line to themselves. */
const OPENING_SIGNS = /^(?:<[^<>]*>|[^\p{L}\p{N}<]){1,200}(?<= )/gu;

/** Each pattern, with the clues of which a text must have one, and a quicker test that it must pass. */
const PATTERNS: { clues: Clues; sign?: RegExp; pattern: RegExp }[] = [
  { clues: ODD, sign: /[`$<[{]/, pattern: UNITS },
  { clues: ALL_CLUES, pattern: OPENING_SIGNS },
  { clues: OPENING & ~COLON | WIDE_GAP, pattern: BEFORE_OPENERS },
  { clues: KEYWORD, pattern: BEFORE_DIRECTIVES },
  { clues: SIGN_LAST | TRIPLE, pattern: AFTER_SIGNS },
  { clues: COLON, pattern: AFTER_COLONS },
  { clues: COLON, pattern: BEFORE_NAMES },
  { clues: ODD, sign: UNSPACED, pattern: AMID_UNSPACED },
];
const STARTS_WITH_SIGNS = /^[^\p{L}\p{N}]+(?: |$)/u;

/** Whether a text may have a space to tie, given its clues and its first line. */
export function mayHaveTies(start: string, clues: Clues): boolean {
  return (clues & (OPENING | WIDE_GAP | SIGN_LAST)) !== 0 || STARTS_WITH_SIGNS.test(start);
}

/** A newline still counts a line of the input, and so becomes the kind that is no space. */
function tied(text: string): string {
  if (text === " ") return TIE;
  return text.replaceAll(" ", TIE).replaceAll("\n", `${TIE}\v`);
}

/** A paragraph's text, as `BlockWriter.write` takes it, with the spaces tied that must not break. */
export function withTies(text: string, clues: Clues = ALL_CLUES): string {
  // Where its lines happened to end must make no difference.
  const unbroken = text.replaceAll("\n", " ");
  const places: { start: number; length: number }[] = [];
  for (const { clues: own, sign, pattern } of PATTERNS) {
    if (own !== ALL_CLUES && !(clues & own) || sign && !sign.test(unbroken)) continue;
    for (let match; (match = pattern.exec(unbroken));) {
      const back = match.groups?.from.length;
      places.push({ start: match.index - (back ?? 0), length: back ? 1 : match[0].length });
    }
  }
  if (places.length === 0) return text;
  places.sort((one, other) => one.start - other.start);
  let result = "";
  let from = 0;
  for (const { start, length } of places) {
    if (start + length <= from) continue;
    result += text.slice(from, start) + tied(text.slice(Math.max(from, start), start + length));
    from = start + length;
  }
  return result + text.slice(from);
}
