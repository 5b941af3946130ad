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
const BEFORE_OPENERS = new RegExp(String.raw`[ \n](?: +|(?=${OPENER}))`, "g");
const BEFORE_NAMES = new RegExp(String.raw`[ \n](?=${NAME})`, "g");
/** A line that ends in one of these is broken there, or is joined to the next with no space. */
const AFTER_SIGNS = /(?<=\S[-‐—–]|[\\«‹])[ \n]/g;
const AMID_UNSPACED = new RegExp(
  `(?<=${UNSPACED.source}|[“”‘’…·]) (?=${UNSPACED.source})|(?<=${UNSPACED.source}) (?=[“”‘’…—·])`,
  "gu",
);
/** Signs or a tag that would be a rule or a block, if they had the first line to themselves. */
const OPENING_SIGNS = /^(?:<[^<>]*>|[^\p{L}\p{N}<])+(?<=[ \n])/u;

/** A newline still counts a line of the input, and so becomes the kind that is no space. */
function tied(text: string): string {
  return text.replaceAll(" ", TIE).replaceAll("\n", `${TIE}\v`);
}

/** A paragraph's text, as `BlockWriter.write` takes it, with the spaces tied that must not break. */
export function withTies(text: string): string {
  if (/[`$<[{]/.test(text)) text = text.replace(UNITS, tied);
  const loose = text;
  // Patterns look at the spaces after their own, so each sees them as they were.
  const places: [number, number][] = [];
  const patterns = [OPENING_SIGNS, BEFORE_OPENERS, AFTER_SIGNS];
  if (loose.includes(":")) patterns.push(BEFORE_NAMES);
  if (UNSPACED.test(loose)) patterns.push(AMID_UNSPACED);
  for (const pattern of patterns) {
    for (const match of pattern.global ? loose.matchAll(pattern) : [pattern.exec(loose)]) {
      if (match) places.push([match.index, match.index + match[0].length]);
    }
  }
  let result = "";
  let from = 0;
  for (const [start, end] of places.sort(([one], [other]) => one - other)) {
    if (end <= from) continue;
    result += loose.slice(from, start) + tied(loose.slice(Math.max(from, start), end));
    from = end;
  }
  return result + loose.slice(from);
}
