import type { Line } from "./line.ts";
import type { PlainOptions } from "./options.ts";
import type { LineSetter } from "./line_setter.ts";

/** The look-ahead: a longer stanza is judged this many lines at a time. */
export const MOST_LINES = 100;

/**
 * What a line looks like.
 * - `text`: part of a wrapped sentence, an item, a quote or a heading.
 * - `code`: a statement or a command.
 * - `row`: cells that line up, a leader, or part of a drawing.
 * - `aside`: words that belong to whatever is around them: a comment, or the rest of a cell.
 * - `plain`: none of these.
 */
export type Look = "text" | "code" | "row" | "aside" | "plain";

/** A comment or a string of several lines: where it started, and the sign that will end it. */
export interface Remark {
  indent: number;
  closer: string;
}

/** What has been learnt of the text so far, at one depth of quoting. */
export class Memory {
  /** The width at which its prose was wrapped. */
  margin: number | undefined;
  /** The indent with which its paragraphs start. */
  firstLineIndent: number | undefined;
  /** The indents of the text around, from the outermost in. */
  indents: number[] = [];
  /** The list items that may go on: where they and their text start, and what their rows start with. */
  items: { start: number; column: number; indent: number; prefix: string }[] = [];
  /** The figure that has just been set, and any comment or string that is still open in it. */
  code: { indent: number; widest: number; role: "code" | "table"; remark?: Remark } | undefined;
  /** In a list of lone lines: the blank lines between its entries, and what its first looks like. */
  list: { gap: number; form: string } | undefined;
  /** Where the text of the last item with a tag started. */
  tagColumn: number | undefined;
  /** The term that was set last, whose explanation ends where the lines come back out to it. */
  term: Line | undefined;
  /** The last line of the stanza before, and whether that was verse. */
  lastLine: Line | undefined;
  followsVerse = false;
  hasText = false;
}

/** Lines with no blank one among them, and what a rule needs to judge and set them. */
export interface Stanza {
  lines: readonly Line[];
  /** What each looks like, and whether all their leaders lead to pages, once that has been asked. */
  looks?: readonly Look[];
  isContents?: boolean;
  /** How many blank lines come before. At the start of the text, that is as good as many. */
  blanksBefore: number;
  /** Whether the lines go on from the last stanza, which was too long to look at whole. */
  goesOn: boolean;
  /** The first line of the next stanza, if there is one and this may be a heading. */
  next?: Line;
  /** Whether it is a lone line in a list of such. */
  isListed: boolean;
  /** Whether it is inside a quote or a comment. */
  isInner: boolean;
  memory: Memory;
  setter: LineSetter;
  options: PlainOptions;
}

/**
 * Sets the block that starts at a line, and returns the index after it. If the lines are not of its
 * kind, it returns `at`.
 */
export type Rule = (stanza: Stanza, at: number) => number;
