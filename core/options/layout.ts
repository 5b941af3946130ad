/** How text is read, selected, broken into rows and placed on pages. */
export interface Layout {
  /** Columns on a page. Default: 3. */
  columns: number;
  /** Rows in a column, or `"all"` for one page with balanced columns. Default: 20. */
  rows: number | "all";
  /** The width of a column in terminal cells, or a width for each column. Default: 40. */
  width: number | readonly number[];
  /** Spaces between columns. Default: 10. */
  spacing: number;
  /** The width that the columns and gutters share. The indent comes on top of it. */
  pageWidth: number;
  /** Text to put between columns, in place of the spacing. */
  separator?: string;
  /** Spaces before each line. Default: 0. */
  indent: number;
  /** Fill the columns row by row, not one after another. */
  across: boolean;
  /** Give each source a column of its own. */
  merge: boolean;
  /** With `merge`, start the nth paragraph of every source on the same row. */
  level: boolean;
  /** Leave no blanks at the end of a line. */
  trim: boolean;
  /** Even out the columns of a page that is not full. */
  balance: boolean;
  /** Put a blank row between rows. */
  doubleSpace: boolean;
  /** Start rows with the input's line numbers, which take 6 cells of each column. */
  number: boolean;
  /** Text to centre across all the columns of the first page, which it takes its rows from. */
  headline?: string;
  /** Without a `headline`, make one of a level-1 heading that opens the text. */
  autoHeadline: boolean;
  /** Set footnotes after the text, and not at the feet of their columns. */
  endnotes?: boolean;
  /** Start a page with each chapter, which is a heading of the highest level that recurs. */
  chapters?: boolean;

  /** What makes a paragraph. Default: `"line"`. */
  paragraphs: "line" | "blank" | "naur" | "verbatim" | "auto" | "markdown" | "table";
  /**
   * What kind of text it is, which settles the columns of a PDF. In a `letter`, a block on the right and
   * the room to sign stay. Default: as `pdf` finds it.
   */
  genre?: "prose" | "technical" | "note" | "letter" | "paged";
  /** How rows sit in their column. Default: `"classic"`. */
  align: "classic" | "justify" | "left" | "right" | "center";
  /** What happens to a word or a verbatim line that does not fit. Default: `"split"`. */
  overflow: "split" | "truncate" | "error" | "overhang";
  /**
   * Whether the styles that Paperize finds are written into rows as terminal escapes. `"never"` also
   * drops the input's own. Default: `"auto"`, which writes none unless a command sees a terminal.
   */
  color: "auto" | "always" | "never";
  /** The input's encoding: a WHATWG label, or `"raw"`. Default: found from the bytes. */
  encoding?: string;

  /** Whether a verbatim line's later rows start 2 cells past its own indent. */
  hang: boolean;
  /**
   * The language of a listing, and of a block of code that names none; or `"none"` for no syntax
   * colours. They are made only if `color` is `"always"`. Default: `"auto"`, which goes by names.
   */
  highlight?: string;
  /** The distance between the tab stops of verbatim lines and of Markdown's code. Default: 8. */
  tabs?: number;
  /** A preset: numbered verbatim lines, 80 wide, whose wraps hang. */
  listing: boolean;
  /** A preset, as `fmt`: one column of 72, in which the input's blank lines and indents stay. */
  reflow: boolean;
  /** A preset, as `column`: lines on one page, in as many columns of the widest as fit. */
  pack: boolean;
  /** A preset, as `column -t`: fields as one table, which is as wide as it needs. */
  table?: boolean;

  /** Fill each row in turn, or choose the best breaks for the paragraph. Default: `"greedy"`. */
  break: "greedy" | "optimal";
  /** Hyphenate words. */
  hyphenate: boolean;
  /**
   * The text's language, as a tag such as `"de"` or `"zh-TW"`, or `"auto"` (the default) to guess it.
   * With `merge` there may be one for each column, as in `"de,en"`. A page has the one that its
   * first column used, which is `"en-us"` for want of any other: see `Page.language`.
   */
  lang: string;
  /** The fewest rows of a paragraph to leave at the foot or head of a column. Default: 1. */
  keep: number;
  /** Curl quotation marks, make `--` a dash, and in plain text make `_so_` italic. */
  smart: boolean;
  /** Start a paragraph with an indent, in place of a blank row. */
  indentParagraphs: boolean;
  /** A preset: auto paragraphs, justified, optimal breaks, hyphens, `keep: 2` and balance. */
  typeset: boolean;

  /** The first line: its number, or a pattern as a `RegExp` or `"/RE/"`. */
  from?: number | string | RegExp;
  /** The last line: its number, or a pattern that is sought after the first line. */
  to?: number | string | RegExp;
  /** Stop after this many selected lines. */
  for?: number;
  /** Start this many lines before the end, or before the end that `to` sets. */
  last?: number;
  /** Keep only lines that hold one of these strings or patterns. */
  match?: string | RegExp | readonly (string | RegExp)[];
  /** Drop lines that hold one of these strings or patterns. */
  exclude?: string | RegExp | readonly (string | RegExp)[];
  /** The cells of each line to keep, as `"A:B"`, counted from 1. Either end may be left out. */
  cut?: string;
  /** The pages of each source to keep, as `"A:B"`. Either end may be left out. */
  pages?: string;

  /** Hyphenate a large input, and choose its optimal breaks, on worker threads. The pages are the same. */
  parallel: boolean;
}
