// Which of a text's headings are its chapters.

import type { Piece } from "./pieces.ts";
import { headsContents, isNumbered, isUnnumberedChapter } from "./words.ts";

/** With this share of numbered headings, the others are not chapters, but titles of songs and the like. */
const NUMBERED_SHARE = 0.4;

export interface ChapterRule {
  /** A heading of this level or a higher one is a chapter. It is 0 if none is. */
  level: number;
  /** Whether it also needs a number, as plain text has no levels to tell it from a lesser one. */
  needsNumber: boolean;
}

export interface Kind {
  /** Whether its headings have been guessed. */
  isPlain: boolean;
  /** Whether it is one of several texts that make a book, in which its first heading recurs. */
  isPart: boolean;
}

/** A chapter is a heading of the highest level that recurs. */
export function chapterRuleFor(pieces: Piece[], { isPlain, isPart }: Kind): ChapterRule {
  const headings = pieces.filter(({ level, text }) => level !== undefined && !headsContents(text));
  const levels = [1, 2, 3, 4, 5, 6].map((level) => headings.filter((one) => one.level === level));
  // A title has no text of its own.
  const [first, second] = levels[0];
  if (first?.first === 0 && second?.first === first.end) levels[0].shift();
  const recurring = levels.find(({ length }) => length > 1) ?? [];
  const numbered = recurring.filter(({ text }) => isNumbered(text)).length;
  const needsNumber = isPlain && numbered > 1 && numbered >= NUMBERED_SHARE * recurring.length;
  const highest = headings.reduce((least, { level }) => Math.min(least, level!), 6);
  return { level: isPart && !needsNumber ? highest : recurring[0]?.level ?? 0, needsNumber };
}

export function isChapter({ level, text }: Piece, rule: ChapterRule): boolean {
  return level !== undefined && level <= rule.level && !headsContents(text) &&
    (!rule.needsNumber || isNumbered(text) || isUnnumberedChapter(text));
}
