import type { Lookahead, Step } from "./row_queue.ts";

/** How another program divides rows into pages, where that differs. */
export interface PageQuirks {
  /** Makes a form feed count even straight after a full page. */
  formFeedIsNewline?: boolean;
  /** May look at the rows to come, and drop some, before each page is filled. */
  beforePage?(rows: Lookahead, followsFullPage: boolean): Step;
  /** Balances by making the first columns equal and the last short: 3, 3, 1 and not 3, 2, 2. */
  shortLastColumn?: boolean;
  /** Leaves colours and links open at the end of a row. */
  keepStylesOpen?: boolean;
}

/** How the rows of one source go on to pages. */
export interface PageOptions extends PageQuirks {
  /** The width of each column, less what line numbers take. */
  widths: readonly number[];
  /** That of a band that spans them all. */
  spanWidth: number;
  /** How many rows of text a column holds, and how many a page has for that and for blank ones. */
  height: number;
  rows: number;
  /** Whether that is all that any page has, so that what does not fit here fits nowhere. */
  isWhole: boolean;
  /** Whether a table's head is set again at the top of a column. */
  repeatsHeads: boolean;
  /** Whether a measure sets the type, in which a rule is thin and leaves its own room. */
  isTypeset: boolean;
  isAcross: boolean;
  isBalanced: boolean;
  isDoubleSpaced: boolean;
  isNumbered: boolean;
  /** The fewest rows of a paragraph to leave on either side of a column's foot. */
  keep: number;
  /** Whether a page's last row should not end in a hyphen. */
  sparesFootItsHyphen: boolean;
  /** Whether a paragraph's last row is stretched at the foot of a full column. */
  stretchesFoot: boolean;
  /** Whether blank rows part paragraphs, so that lines with none between them belong together. */
  hasGaps: boolean;
  /** Whether two form feeds in a row make an empty page. */
  keepsEmptyPages: boolean;
  /** Whether a row that did not fit is an error. */
  refusesOverflow: boolean;
  /** Whether Paperize's own marks become a terminal's escapes. */
  isColoured: boolean;
  /** Hands over a page of one column in parts, as its text arrives. */
  inParts: boolean;
  /** The most rows in such a part. Default: all that have arrived. */
  longestPart?: number;
}

/** The rows between a column's text and its notes: a short rule, and a blank one if there is room. */
export function partingOf({ height, isTypeset }: PageOptions): number {
  return height < 3 ? 0 : height < 8 || isTypeset ? 1 : 2;
}
