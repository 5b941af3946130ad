// A short line between blank ones may be a heading. In a run of its like it is an entry of a list,
// and `Name: value` is a field.

import type { Line } from "./line.ts";
import { endsSentence, isField, isInCapitals } from "./signs.ts";
import type { Memory, Stanza } from "./stanza.ts";

/** A book, its part and its chapter may each have a heading, but not so many that are alike. */
export const SHORTEST_LIST = 4;
/** An entry that was wrapped does not end its list. */
export const TALLEST_ENTRY = 2;
const DEEP_INDENT = 12;

/** A line that is a stanza by itself, and how many blank lines stand before it. */
export interface Lone {
  line: Line;
  blanksBefore: number;
}

/** The first word of `Chapter IV` or `Plate 2`, or the form of `2.1.`: what numbered siblings share. */
const NUMBERING =
  /^(?:(\p{L}+\.?) (?:\d+\b|[IVXLC]+\b|[A-Z][.:])|(?:\d+|[IVXLC]+(?=\.|$))((?:\.\d+)*))/u;

/** What the entries of a list have in common. Centred lines differ in their indents, all being deep. */
function formOf({ bare, indent }: Line): string {
  return `${Math.min(indent, DEEP_INDENT) >> 2} ${styleOf(bare)}`;
}

function styleOf(bare: string): string {
  const numbering = NUMBERING.exec(bare);
  if (numbering) return `numbered ${numbering[1] ?? numbering[2].split(".").length}`;
  return isInCapitals(bare) ? "capitals" : "words";
}

/** Whether a line names something, and is no short sentence, as in a dialogue. */
export function isCaption({ bare }: Line): boolean {
  return !endsSentence(bare) || !/ \p{Ll}{4}/u.test(bare) && !/[!?]\W*$/.test(bare) ||
    NUMBERING.test(bare);
}

/**
 * The list that a lone line is in, given those that come next. A list is a run of lone lines that are
 * alike, and equally far apart.
 */
export function listOf(
  { line, blanksBefore }: Lone,
  { ahead, memory: { list, lastLine } }: { ahead: readonly Lone[]; memory: Memory },
): Memory["list"] {
  if (list?.gap === blanksBefore) {
    // A heading may follow the list as closely, but then has its text next, and another form.
    return ahead[0]?.blanksBefore === list.gap || formOf(line) === list.form ? list : undefined;
  }
  if (ahead.length < SHORTEST_LIST - 1 || !isCaption(line)) return undefined;
  const form = formOf(line);
  const gap = ahead[0].blanksBefore;
  // A title stands further from the sentence before it than from what follows.
  const followsSentence = !lastLine || !isCaption(lastLine) && !lastLine.bare.endsWith(":");
  if (blanksBefore > gap && followsSentence) return undefined;
  const areAlike = ahead.every((next) => next.blanksBefore === gap && formOf(next.line) === form);
  return areAlike && ahead.filter(({ line }) => !isCaption(line)).length <= 1
    ? { gap, form }
    : undefined;
}

const LONG_FIELD = /^\p{Lu}[\p{L}-]*(?: \p{L}[\p{L}-]+){1,2}: +\S/u;

/** `Release Date: May` is known from `Part One: The Quay` by its case, or by a field beside it. */
export function isLoneField({ lines: [first], next, memory }: Stanza): boolean {
  if (isField(first.bare)) return true;
  if (!LONG_FIELD.test(first.bare) || NUMBERING.test(first.bare)) return false;
  return /^\S+ \p{Ll}/u.test(first.bare) ||
    [memory.lastLine, next].some((line) =>
      line !== undefined && line.width < 70 && !NUMBERING.test(line.bare) &&
      (isField(line.bare) || LONG_FIELD.test(line.bare))
    );
}
