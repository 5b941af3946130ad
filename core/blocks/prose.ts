/** Signs that prose does without, runs of spaces that line things up, and comments. */
const CODE_SIGNS = /[{}=|\\$#\t]| {3}|\w\((?!s\))|\w_\w| --?[a-z]|^(\/\/|\/?\*|[>%;])/;
/** A capital at the start of a word, or punctuation at its end. Commands seldom have either. */
const SENTENCE_SIGNS = /(^|[ "'“‘«(])\p{Lu}|\p{L}["'”’)]?[,.;]( |$)/u;
/** Verse and headings are mostly shorter than this, and a line that was wrapped is not. */
const FULL_TEXT = 50;

export function looksLikeCode(text: string): boolean {
  return CODE_SIGNS.test(text);
}

/** Whether a line, without its indent, is a full line of sentences, and so not code. */
export function looksLikeProse(text: string): boolean {
  return text.length >= FULL_TEXT && !looksLikeCode(text) && SENTENCE_SIGNS.test(text);
}

export function endsSentence(text: string): boolean {
  return /[.!?:。！？]["'”’)」]*$/.test(text);
}
