// What the start or the end of a line means to the programs that read such text. `ties.ts` uses the
// same patterns, so that wrapping never puts one of these where it would gain its meaning.

import {
  ALL_CLUES,
  BRACKET,
  type Clues,
  COLON,
  DIGIT,
  KEYWORD,
  SIGN_FIRST,
  TRIPLE,
  WIDE_GAP,
} from "./clues.ts";

/** The marker of a list's item. */
export const MARKER = String
  .raw`(?:[-*+•◦▪‣·]|\d{1,9}[.)]|(?:\d{1,3}\.){2,4}|\(?[a-zа-я]\)|\((?:\d{1,3}|[ivx]{2,4})\))`;

/** What starts a field in any company: `@param`, `\brief`, `:param x:`, `(function):` and `TODO`. */
export const TAG = String
  .raw`(?:@[a-zA-Z]|\\[a-z]{3}|:[a-z][^:\n]{0,60}:|\([\w.-]{1,60}(?:, [\w.-]{1,60}){0,8}\):|(?:TODO|FIXME|XXX)\b)`;

/** The name of a field, which may as well be a word of a sentence. A colon and a space follow it. */
export const NAME = String.raw`[\w*][\w.\v-]{0,40}(?: \([^()\n]{1,40}\))?`;

/** What a tool reads in a comment. Each needs a `KEYWORD` or an odd character: see `clues.ts`. */
export const DIRECTIVE = String.raw`(?:` + [
  String.raw`(?:eslint|tslint|jshint|stylelint|prettier|biome|deno|markdownlint|clang)-[a-z]`,
  String.raw`(?:pylint|flake8|ruff|mypy|pyright|isort|fmt|rubocop|swiftlint|lint|vim?|ex):`,
  String.raw`(?:noqa|nosec|nolint|NOLINT|NOSONAR|shellcheck|pragma|frozen_string_literal)`,
  String.raw`(?:istanbul|[cv]8) ignore|(?:en)?coding[:=]|type: |SPDX-|Copyright (?:\(|©|\d)`,
  String.raw`@ts-|@flow|@jsx|\+build|-\*-|Code generated `,
].join("|") + ")";

/** Whatever means something at the start of a line has one of these. */
export const OPENING: Clues = BRACKET | COLON | DIGIT | KEYWORD | SIGN_FIRST | TRIPLE;

const WHOLE_FROM_ITS_START = new RegExp(
  "^(?:" + [
    DIRECTIVE,
    "```",
    String.raw`"""|'''|\$\$|:::|!!!|\{[%{]|<[!?]|\*/|/\*|\.\. |\||#\S|//\S|\$ `,
    String.raw`\[[^\]]+\]:|\[!\w+\]$`, // A link's definition, and an alert's title.
    String.raw`</?[a-zA-Z][^<>]*>$|<(\w+)[^<>]*>.*</\1>$`,
    String.raw`([-=~_*#+])\2\2`, // A rule or a banner.
    String.raw`(?:Fixes|Closes|Resolves|Refs) \S*#\d|\(cherry picked from `,
  ].join("|") + ")",
);
/** The end of a string or of a box, or a line that says that it goes on. */
const WHOLE_FROM_ITS_END = /(?:"""|'''|\\| [#*|]+|[-=~_*#]{4}\/?)$/;
/**
 * Gaps that may line up, code after a comment, and characters that a row's end would change:
 * controls, soft hyphens and other spaces.
 */
const WHOLE_FROM_WITHIN =
  /[\x00-\x1a\x1c-\x1f\x85\xad\u2000-\u200b\u2028\u2029\u205f]|\x1b(?!\[[\d;]*m)|[^]\u3000| {3}|\*\/[^]/;
const LETTER = /[\p{L}\p{N}\p{Cs}]/u;

/** Whether a line's text is no part of a paragraph, whatever stands around it. */
export function staysWhole(text: string, clues: Clues = ALL_CLUES): boolean {
  return (clues & OPENING) !== 0 && WHOLE_FROM_ITS_START.test(text) ||
    (clues & TRIPLE) !== 0 && WHOLE_FROM_ITS_END.test(text.slice(-5)) ||
    (clues & WIDE_GAP) !== 0 && WHOLE_FROM_WITHIN.test(text) || !hasLetter(text);
}

function hasLetter(text: string): boolean {
  if (text === "") return false;
  const first = text.charCodeAt(0) | 0x20;
  return first >= 0x61 && first <= 0x7a || LETTER.test(text);
}

const MARKED = new RegExp(String.raw`^${MARKER}[ \t]+(?:\[[ xX]\] +)?(?=\S)`);
const TAGGED = new RegExp(`^${TAG}`);
const NAMED = new RegExp(String.raw`^${NAME}:(?=\s|$)`);

/** An item's marker with the blanks after it, or else nothing. */
export function markerOf(text: string, clues: Clues = ALL_CLUES): string {
  return clues & OPENING ? MARKED.exec(text)?.[0] ?? "" : "";
}

export function startsWithTag(text: string): boolean {
  return TAGGED.test(text);
}

export function startsWithName(text: string): boolean {
  return NAMED.test(text);
}

const TRAILER =
  /^(?:[A-Z]\w*(?:-\w+)+|Fixes|Closes|Resolves|Refs?|Link|Bug|C[Cc]|Bcc|From|To|Subject|Date|Author|Commit|Merge): /;

/** Whether a line is one of Git's trailers, or a field of a mail's head. */
export function isTrailer(text: string): boolean {
  return TRAILER.test(text);
}
