import { findLanguage, LANGUAGES } from "../libraries/hyphen.ts";
import { GRAMMAR_NAMES, languageNamed } from "./languages.ts";
import type { Layout } from "./layout.ts";
import { isEncoding, isPattern, isRegExp, readRange } from "./notations.ts";
import { isAllowed, type Option } from "./option.ts";

/** The shape of a tag in BCP 47, where a language has two or three letters. A locale's `_` will do. */
const LANGUAGE_TAG = /^([a-z]{2,3}|[ix](?=[-_]))([-_][a-z\d]{1,8})*$/i;

export const MOST_CELLS = 100_000;
export const MOST_COLUMNS = 10_000;
export const MOST_ROWS = 2 ** 31 - 1;
/** The cells that `number` takes from a column: five digits and a space. */
export const NUMBER_CELLS = 6;

function count(min: number, max?: number): Option {
  return { type: "integer", min, max, placeholder: "N" };
}

/** Any well-formed tag will do, but for two letters that are no language's, which must be a slip. */
function isLanguageTag(tag: string): boolean {
  const [, language] = LANGUAGE_TAG.exec(tag) ?? [];
  if (language?.length !== 2) return language !== undefined;
  return new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(language) !==
    undefined;
}

function readNumber(text: string): number | string {
  return /^\d+$/.test(text) ? Number(text) : text;
}

const ON_OFF: Option = { type: "boolean" };
const WIDTH = count(1, MOST_CELLS);

const LINE: Option = {
  placeholder: "N|/RE/",
  expected: "a line number of 1 or more, or a valid /RE/",
  read: readNumber,
  accepts: (value) => isAllowed(count(1), value) || isRegExp(value) && isPattern(value),
};

const PATTERNS: Option = {
  placeholder: "TEXT|/RE/",
  expected: "a string, or a valid /RE/",
  repeats: true,
  accepts: isPattern,
};

const RANGE: Option = {
  placeholder: "A:B",
  expected: 'a range such as "2:5", "2:", ":5" or "2", counted from 1',
  accepts: (value) => typeof value === "string" && readRange(value) !== undefined,
};

/** What each field of a layout allows and means. */
export const LAYOUT_OPTIONS: Record<keyof Layout, Option> = {
  columns: { ...count(1, MOST_COLUMNS), default: 3, description: "columns on a page" },
  rows: {
    placeholder: "N|all",
    expected: `a whole number from 1 to ${MOST_ROWS}, or "all"`,
    read: readNumber,
    accepts: (value) => value === "all" || isAllowed(count(1, MOST_ROWS), value),
    default: 20,
    description: "rows in a column; all makes one page",
  },
  width: {
    placeholder: "N[,N...]",
    expected: `a whole number from 1 to ${MOST_CELLS}, or one for each column`,
    read: (text) => text.includes(",") ? text.split(",").map(readNumber) : readNumber(text),
    accepts(value: unknown): boolean {
      const widths = Array.isArray(value) ? value : [value];
      return isAllowed(count(1, MOST_COLUMNS), widths.length) &&
        widths.every((width) => isAllowed(WIDTH, width));
    },
    default: 40,
    description: "width of a column, or of each column",
  },
  spacing: { ...count(0, MOST_CELLS), default: 10, description: "spaces between columns" },
  pageWidth: { ...WIDTH, description: "share this width among the columns" },
  separator: {
    placeholder: "TEXT",
    expected: "a string without line breaks",
    accepts: (value) => typeof value === "string" && !/[\n\r\f]/.test(value),
    description: "text between columns, in place of the spacing",
  },
  indent: { ...count(0, MOST_CELLS), default: 0, description: "spaces before each line" },
  across: { ...ON_OFF, description: "fill the columns row by row" },
  merge: { ...ON_OFF, description: "put each file in a column of its own" },
  level: { ...ON_OFF, description: "with --merge, start each paragraph level with its like" },
  trim: { ...ON_OFF, description: "leave no blanks at the end of a line" },
  balance: { ...ON_OFF, description: "even out the columns of the last page" },
  doubleSpace: { ...ON_OFF, description: "put a blank row between rows" },
  number: { ...ON_OFF, description: "show the input's line numbers" },
  headline: { type: "string", description: "text to centre across the first page" },
  autoHeadline: { ...ON_OFF, description: "make an opening level-1 heading the headline" },
  endnotes: { ...ON_OFF, description: "set footnotes after the text, not under their columns" },
  chapters: { ...ON_OFF, description: "start a page with each chapter" },

  paragraphs: {
    choices: ["line", "blank", "naur", "verbatim", "auto", "markdown", "table"],
    default: "line",
    placeholder: "MODE",
    description: "what makes a paragraph",
  },
  genre: {
    choices: ["prose", "technical", "note", "letter", "paged"],
    placeholder: "KIND",
    description: "what kind of text it is; pdf guesses, and lays it out to suit",
  },
  align: {
    choices: ["classic", "justify", "left", "right", "center"],
    default: "classic",
    placeholder: "HOW",
    description: "how rows sit in a column",
  },
  overflow: {
    choices: ["split", "truncate", "error", "overhang"],
    default: "split",
    placeholder: "HOW",
    description: "for a word or line that does not fit",
  },
  color: {
    choices: ["auto", "always", "never"],
    default: "auto",
    placeholder: "WHEN",
    description: "write styles as escapes; never drops the input's too",
  },
  encoding: {
    placeholder: "NAME",
    expected: 'a WHATWG label such as "utf-8", "latin1" or "shift_jis", or "raw"',
    accepts: (value) => typeof value === "string" && isEncoding(value),
    description: "the input's encoding, or raw; found if not given",
  },

  hang: { ...ON_OFF, description: "wrap a verbatim line 2 cells past its own indent" },
  highlight: {
    choices: ["auto", "none", ...GRAMMAR_NAMES],
    accepts: (value) =>
      value === "auto" || value === "none" ||
      typeof value === "string" && languageNamed(value) !== undefined,
    placeholder: "NAME",
    description: "the language to colour code as; auto goes by the fence or the file's name",
  },
  tabs: { ...count(1, 100), description: "tab stops in a listing or a fence; 8 if not given" },
  listing: {
    ...ON_OFF,
    description: "a listing: numbered verbatim lines, 80 wide, whose wraps hang",
  },
  reflow: {
    ...ON_OFF,
    description:
      "as fmt: rewrap at 72 to standard output, keeping blank lines, indents and prefixes",
  },
  pack: {
    ...ON_OFF,
    description: "as column: lines in as many columns as fit, to standard output",
  },
  table: {
    ...ON_OFF,
    description: "as column -t: CSV, TSV or fields between blanks as a table, to standard output",
  },

  break: {
    choices: ["greedy", "optimal"],
    default: "greedy",
    placeholder: "HOW",
    description: "how to choose where rows end",
  },
  hyphenate: { ...ON_OFF, description: "hyphenate words" },
  lang: {
    choices: ["auto", ...Object.keys(LANGUAGES)],
    accepts: (value) =>
      typeof value === "string" &&
      value.split(",").every((tag) => tag === "auto" || findLanguage(tag) || isLanguageTag(tag)),
    expected: "auto, or a language tag such as en-us, de, ja or zh-TW",
    default: "auto",
    placeholder: "TAG",
    description: "the text's language, or with --merge each file's, as de,en",
  },
  keep: {
    ...count(1, MOST_ROWS),
    default: 1,
    description: "fewest rows of a paragraph at a column's foot or head",
  },
  smart: { ...ON_OFF, description: "curl quotes, make -- a dash and _so_ italic" },
  indentParagraphs: { ...ON_OFF, description: "indent a paragraph, in place of a blank row" },
  typeset: {
    ...ON_OFF,
    description: "the best columns: auto paragraphs, justified, optimal breaks, hyphens, keep 2, " +
      "balanced",
  },

  from: { ...LINE, description: "start at this line" },
  to: { ...LINE, description: "stop after this line" },
  for: { ...count(1), description: "stop after N selected lines" },
  last: { ...count(1), description: "start N lines before the end" },
  match: { ...PATTERNS, description: "keep only lines that match; may be repeated" },
  exclude: { ...PATTERNS, description: "drop lines that match; may be repeated" },
  cut: { ...RANGE, description: "keep these cells of each line" },
  pages: { ...RANGE, description: "keep these pages of each file" },

  parallel: { ...ON_OFF, description: "typeset a large input on worker threads" },
};
