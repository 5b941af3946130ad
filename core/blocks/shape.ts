import type { Container } from "./meaning.ts";

/** What a stretch of text is to its reader. */
export type Role = "body" | "heading" | "verse" | "item" | "quote" | "code" | "table" | "rule";

/**
 * How a block is set. A list item, a quote, a line of verse and a heading differ only in these
 * values, and the stages after this one never learn how a block was recognised.
 */
export interface Shape {
  role: Role;
  /**
   * - `flowed`: words, broken into rows.
   * - `verbatim`: a line that keeps its spaces.
   * - `rule`: a line of one sign, of which no more is set than fits.
   * - `cells`: a row of a `table`. Tabs divide its cells, and a vertical tab starts a line in one.
   * - `pageBreak`: no text, but the end of a page.
   */
  setting: "flowed" | "verbatim" | "rule" | "cells" | "pageBreak";
  /** Cells before the prefix. They were meant for a wide page, so a narrow column may take fewer. */
  indent: number;
  /** What starts the first row, such as a list's marker. */
  firstPrefix: string;
  /** What starts the other rows. */
  restPrefix: string;
  /** Cells by which the other rows go further in, as far as half of what is left. */
  hang: number;
  isJustified: boolean;
  isHyphenated: boolean;
  /** Whether it is centred, whatever the layout's alignment. */
  isCentred: boolean;
  /** Whether a column may not end between it and the next block. */
  staysWithNext: boolean;
  /** Whether it also goes across the columns if that does. Its reader must add both at once. */
  leads?: boolean;
  /** Whether it goes across the columns wherever a block can, however narrow it is. */
  spans?: boolean;
  /** Whether it is part of the page's headline. */
  isHeadline?: boolean;
  /** Whether it gives the author and date, and so joins a headline that it follows. */
  isByline?: boolean;
  /** For a heading and its underline: from 1, the highest, to 6. For a headline it is 0. */
  level?: number;
  anchor?: string;
  anchors?: readonly string[];
  /** See `Block`. */
  chapter?: string;
  /** For a heading: the part of its first prefix that says that it is one, such as `##`. */
  sign?: string;
  /** For code. */
  language?: string;
  /**
   * For a verbatim line: the widest of those around it. If that does not fit, the indent goes.
   * For flowed text, it says that there are pictures, and is the width of the widest.
   */
  widest?: number;
  /**
   * For a line of contents: what grows before its page to fill the row.
   * Dots start as `..`, and no-break spaces hold the parts together until then.
   */
  leader?: "." | " ";
  /** Whether its prefixes stay as they are for as long as any text fits beside them. */
  hasFixedPrefixes?: boolean;
  /** What ends every row: the carriage return of a text that has them. */
  suffix?: string;
  /** Whether its text has `TIE` for some spaces. */
  hasTies?: boolean;
  /** For a rule: whether its sign is repeated as far as the margin. */
  fillsRow?: boolean;
  /** Whether a word that is wider than a row may break after any sign, as a path does. */
  breaksAtSigns?: boolean;
  /** For a row of cells: its table, and its place in that. */
  table?: Table;
  tableRow?: number;
  /** For a part of a footnote: the number of the reference that brings it to a column's foot. */
  citedBy?: number;
  /** The quotes, items and notes that its prefixes stand for, from the outermost in. */
  within?: readonly Container[];
  /** How many of the innermost of those begin with this block. */
  opens?: number;
  /** Blocks with one number are the lines of one whole: a broken paragraph, a listing or a table. */
  group?: number;
}

/** What the rows of a table share. They are blocks in a run, which a reader adds all at once. */
export interface Table {
  aligns: readonly ("left" | "right" | "center")[];
  /** How many rows it has, and whether the first of them names the columns. */
  length: number;
  hasHead: boolean;
}

/** What follows the marker of a task. */
export function boxOf(isDone: boolean): string {
  return isDone ? "[x]" : "[ ]";
}

/** What follows a title in a line of contents. A long last word may need a row to itself. */
export function spaceBeforeLeader(title: string): string {
  return /(^| )\S{1,10}$/.test(title) ? "\u00a0" : " ";
}

/** Stands for a space at which no row may end, until the row is on a page. It is a figure space. */
export const TIE = "\u2007";

/** The cells between the columns of a table. */
export const COLUMN_GAP = 2;

/** The width of the rule above footnotes. */
export const SHORT_RULE = 12;

export const PROSE: Shape = {
  role: "body",
  setting: "flowed",
  indent: 0,
  firstPrefix: "",
  restPrefix: "",
  hang: 0,
  isJustified: true,
  isHyphenated: true,
  isCentred: false,
  staysWithNext: false,
};

/** Words that are neither justified nor hyphenated. */
export const RAGGED: Shape = { ...PROSE, isJustified: false, isHyphenated: false };

export const HEADING: Shape = { ...RAGGED, role: "heading", staysWithNext: true, level: 2 };

export const HEADLINE: Shape = { ...HEADING, level: 0, isCentred: true, isHeadline: true };

export const VERBATIM: Shape = { ...RAGGED, setting: "verbatim" };

export const PAGE_BREAK: Shape = { ...RAGGED, setting: "pageBreak" };
