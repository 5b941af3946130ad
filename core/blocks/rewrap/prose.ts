// Whether some lines are known to be prose. The answer is for all of them, and looks at no others:
// lines that are copied then get the same answer again, and lines that are wrapped need none.

import { endsClause, endsSentence, isInCapitals, openingOf, UNSPACED } from "../plain/signs.ts";
import {
  BRACKET,
  type Clues,
  cluesOf,
  COLON,
  DIGIT,
  DOTS,
  IDENTIFIER,
  IMPORT,
  WIDE_GAP,
} from "./clues.ts";
import { isComment, type Line } from "./line.ts";
import { isTrailer, startsWithName } from "./signs.ts";

/** A line with this much text is no entry of a list of names, commands or the like. */
export const FULL_TEXT = 40;

const STATEMENT = new RegExp(
  [
    String.raw`^[})\]]|^[\w.[\]*>-]+ +[-+*|&:]?= \S|^[\w.-]+=\S*$|^[\w.]+\(.*\)[;,]?$`,
    String.raw`^(?:from [\w.]+ import |import [\w.]+(?: as \w+)?;?$|package [\w.]+;?$)`,
    String.raw`^(?:def|class|fn|func|function) \w+ ?[(:<]|^(?:else|try|finally):$`,
    String.raw`^(?:if|elif|for|while|with|except) .*[()[\]=<>_.].*:$`,
  ].join("|"),
);
const CODE_SIGN = /[=|\\{}<>_$&*@+]|\w[([]|\w\.\w\w/;
const CODE_SPANS = /`[^`]+`|\{@[^}]*\}|\w+:\/\/\S+/g;
/** Two spaces that are not those after a sentence. */
const GAP = /[^.!?:;"'”’)] {2}/;
const PUNCTUATED = /[\p{L}\p{M}\p{Cs}]["'”’)]?[,.;!?](?:\s|$)|\p{Lo}/u;

export function isProse(lines: readonly Line[], { marker }: { marker: string }): boolean {
  const texts = lines.map(({ text }, index) => index === 0 ? text.slice(marker.length) : text);
  const clues = cluesOf(lines);
  if (lines[0].clues & COLON && isTrailer(lines[0].text)) return false;
  if (texts.some((text, index) => isStatement(text, lines[index].clues))) return false;
  if (clues & (BRACKET | DIGIT | IDENTIFIER) && isMostlyCode(texts.join(" "))) return false;
  if (clues & (WIDE_GAP | DOTS) && isTable(texts) || isList(texts, clues)) return false;
  if (marker !== "" || lines.length === 1 && !isIndented(lines[0])) return true;
  if (openingOf(texts[0]) === "upper" || PUNCTUATED.test(texts.join(" "))) return true;
  // Bare words in lower case may be commands.
  return !isIndented(lines[0]) && (texts[0].length >= FULL_TEXT || lines[0].prefix.trim() !== "");
}

/** Whether a line is as far in as code is, from the margin or from its comment's sign. */
function isIndented(line: Line): boolean {
  if (line.prefix === "") return false;
  return isComment(line) ? /( {3}|\t)$/.test(line.prefix) : /( {4}|\t)$/.test(line.prefix);
}

function isStatement(text: string, clues: Clues): boolean {
  const last = text[text.length - 1];
  if (last === "{" || last === "(" || last === "[") return true;
  if (last === ";" && /\w\(|=|^(return|int|char|void|struct|let|const|var|use) /.test(text)) {
    return true;
  }
  return (clues & (BRACKET | COLON | IMPORT)) !== 0 && text.length < 300 && STATEMENT.test(text);
}

/** Whether a text starts as a sentence or an entry may: with a capital, or with no letter. */
export function opensAfresh(text: string): boolean {
  const opening = openingOf(text);
  return opening === "upper" || opening === "other";
}

function isMostlyCode(text: string): boolean {
  if (!CODE_SIGN.test(text) && !/\d\s+\d/.test(text)) return false;
  const words = text.replace(CODE_SPANS, "it").split(" ");
  const odd = words.filter((word) => CODE_SIGN.test(word) || /^[ -@[-`]+$/.test(word));
  return 2 * odd.length > words.length && !UNSPACED.test(text);
}

function isTable(texts: readonly string[]): boolean {
  if (!/ {2}| \| |\.\.\.\.|\. \. \. \./.test(texts.join(" "))) return false;
  const isRow = (text: string): boolean => GAP.test(text) || / \| |(\. ?){4,} *\w+$/.test(text);
  return 2 * texts.filter(isRow).length >= texts.length;
}

/** Whether lines have the same first word, but for its digits. */
function startAlike(texts: readonly string[], clues: Clues): boolean {
  if (!(clues & DIGIT) && texts.some((text) => text[0] !== texts[0][0])) return false;
  const firstWord = (text: string): string => text.split(" ", 1)[0].replace(/\d/g, "0");
  const word = firstWord(texts[0]);
  return texts.every((text) => firstWord(text) === word);
}

/** Whether lines are entries or verse, each of which was ended on purpose. */
function isList(texts: readonly string[], clues: Clues): boolean {
  if (texts.length === 1 || texts.every(endsSentence)) return false;
  if (startAlike(texts, clues) && (texts.length > 2 || !endsSentence(texts[1]))) return true;
  if (texts.every((text) => !text.includes(" ") && !UNSPACED.test(text))) return true;
  const names = clues & COLON ? texts.filter(startsWithName).length : 0;
  if (names > Math.max(1, texts.length / 3)) return true;
  const startsAfresh = (text: string): boolean =>
    opensAfresh(text) && !(text.length > FULL_TEXT && isInCapitals(text));
  if (texts.length === 2 || !texts.every(startsAfresh)) return false;
  const stops = (text: string): boolean =>
    text.length < FULL_TEXT || endsClause(text) || endsSentence(text);
  return texts.length > 4 || texts.slice(0, -1).some(stops);
}
