import { displayWidth, MOST_CELLS } from "../../core/for_drop_ins.ts";
import { HEADER_LINES, TRAILER_LINES } from "../../formatters/shared/pr_header.ts";
import { UsageError } from "../command.ts";
import { quoteValue } from "./quoting.ts";
import type { Request } from "./request.ts";
import type { CharAndSize } from "./values.ts";

/** What pr's flags come to, taken together. */
export interface Plan {
  isBsd: boolean;
  order: "single" | "down" | "across" | "merge";
  columns: number;
  /** The rows of a column, and the lines that they and their padding take on a page. */
  rows: number;
  bodyLines: number;
  pageWidth: number;
  indent: number;
  /** The cells of a column, with its line number if each column has one. */
  columnWidth: number;
  /** Whether columns start at fixed places. */
  isAligned: boolean;
  /** What becomes of a line that is longer than its column. */
  longLines: "keep" | "truncate" | "wrap";
  /** What goes between columns. A single column may have none. */
  separator: string | undefined;
  number: CharAndSize | undefined;
  /** The cells that a line number and its separator take, and those of them that come off a row. */
  numberCells: number;
  numberCellsInRow: number;
  inputTabs: CharAndSize;
  expandsTabs: boolean;
  outputTabs: CharAndSize | undefined;
  /** Whether `-i` asks for output tabs, which columns otherwise only imply. */
  demandsTabs: boolean;
  /** Whether an expanded tab keeps a tab as its first cell, so that it can be written as one. */
  marksTabs: boolean;
  controls: "keep" | "caret" | "octal";
  hasHeader: boolean;
  isDoubleSpaced: boolean;
  endsWithFormFeed: boolean;
  /** Without headers, whether a form feed in the input is written. */
  keepsFormFeeds: boolean;
}

/** BSD's page width when `-s` is given and `-w` is not. */
const BSD_SEPARATED_WIDTH = 512;
/** Where no column is padded, a width costs at most one line of a header. */
const WIDEST_HEADER = 1 << 26;

/** GNU counts a cell for every ASCII character of a separator, a tab included. */
export function separatorWidth(separator: string): number {
  return /[\x1b\x80-\uffff]/.test(separator) ? displayWidth(separator) : separator.length;
}

export function refuseConflicts({ has, columns }: Request): void {
  if (has.has("merge") && columns !== undefined) {
    throw new UsageError("cannot specify number of columns when printing in parallel");
  }
  if (has.has("merge") && has.has("across")) {
    throw new UsageError("cannot specify both printing across and printing in parallel");
  }
  if (has.has("bsd") && has.has("across") && (columns ?? 1) === 1) {
    throw new UsageError("-a needs more than one column");
  }
}

/** `merged` is the number of files side by side, if there are any. */
export function makePlan(request: Request, merged?: number): Plan {
  const { has, length, number } = request;
  const isBsd = has.has("bsd");
  const columns = merged ?? request.columns ?? 1;
  const order = merged ? "merge" : columns === 1 ? "single" : has.has("across") ? "across" : "down";
  const { pageWidth, truncates, isAligned, separator } = (isBsd ? bsdGutters : gnuGutters)(
    request,
    { columns, isColumnar: merged !== undefined || request.columns !== undefined },
  );

  const numberCells = !has.has("number")
    ? 0
    : number.size + (number.char === "\t" && !isBsd ? 8 - number.size % 8 : 1);
  const gutters = (columns - 1) * separatorWidth(separator ?? "");
  const columnWidth = Math.trunc((pageWidth - (merged ? numberCells : 0) - gutters) / columns);
  const wraps = has.has("wrap") && (truncates || columns === 1 && !has.has("join"));
  const numberCellsInRow = !merged && (truncates || wraps) ? numberCells : 0;
  if (columnWidth - (isBsd || wraps ? numberCellsInRow : 0) < 1) {
    throw new UsageError("page width too narrow");
  }

  const frame = HEADER_LINES + TRAILER_LINES;
  const isDoubleSpaced = has.has("doubleSpace");
  const hasHeader = length > frame && !has.has("omitHeader") && !has.has("omitPagination");
  const padsText = wraps || isAligned && columns > 1;
  checkWidth(request, padsText || hasHeader && !has.has("join") ? MOST_CELLS : WIDEST_HEADER);
  const lines = hasHeader ? length - frame : length;
  const rows = isDoubleSpaced ? Math.max(1, lines >> 1) : lines;
  const expandsTabs = has.has("expandTabs") || wraps ||
    columns > 1 && (isBsd || separator !== "\t");
  return {
    isBsd,
    order,
    columns,
    rows,
    // GNU loses the odd line of a double-spaced page.
    bodyLines: isDoubleSpaced && !isBsd && lines > 1 ? 2 * rows : lines,
    pageWidth,
    indent: request.indent,
    columnWidth,
    isAligned,
    longLines: wraps ? "wrap" : truncates ? "truncate" : "keep",
    separator,
    number: has.has("number") ? number : undefined,
    numberCells,
    numberCellsInRow,
    inputTabs: request.expandTabs,
    expandsTabs,
    marksTabs: expandsTabs && columns > 1 && !wraps && !has.has("outputTabs"),
    outputTabs: has.has("outputTabs") || columns > 1 ? request.outputTabs : undefined,
    demandsTabs: has.has("outputTabs"),
    controls: has.has("showOctal") ? "octal" : has.has("showControls") ? "caret" : "keep",
    hasHeader,
    isDoubleSpaced,
    endsWithFormFeed: (has.has("formFeed") || has.has("formFeedAndPause")) && (hasHeader || isBsd),
    keepsFormFeeds: request.keepsFormFeeds || length <= frame,
  };
}

function checkWidth({ width, has }: Request, limit: number): void {
  if (width <= limit) return;
  const complaint = `'${
    has.has("pageWidth") ? "-W" : "-w"
  } PAGE_WIDTH' invalid number of characters`;
  throw new UsageError(`${complaint}: ${quoteValue(String(width))}: the limit is ${limit}`);
}

interface Gutters extends Pick<Plan, "pageWidth" | "isAligned" | "separator"> {
  truncates: boolean;
}

interface Shape {
  columns: number;
  /** Whether `-m` or a number of columns was given, even if that number is 1. */
  isColumnar: boolean;
}

/** POSIX's `-s` and `-w` change each other's effect. GNU's `-S`, `-W` and `-J` do one thing. */
function gnuGutters(request: Request, { columns, isColumnar }: Shape): Gutters {
  const { has, hasOldSeparator, hasOldWidth } = request;
  const isSized = has.has("pageWidth") || hasOldWidth && isColumnar;
  const usesOldSeparator = hasOldSeparator && isColumnar && !has.has("separatorString");
  const joins = has.has("join") || (hasOldWidth ? !isColumnar : usesOldSeparator && !isSized);
  const isGiven = has.has("separatorString") ||
    usesOldSeparator && (isSized || request.separator !== "");

  let separator = isGiven ? request.separator : undefined;
  if (columns > 1 && (separator === undefined || separator === "\t")) {
    separator = joins ? "\t" : " ";
  }
  const truncates = !joins && (isSized || columns > 1);
  return { pageWidth: request.width, truncates, isAligned: truncates, separator };
}

/** BSD cuts every column, a merged file alone included, and with `-s` does not pad them. */
function bsdGutters({ has, width, separator }: Request, { columns }: Shape): Gutters {
  const isSeparated = has.has("separator");
  const isSized = has.has("width") || has.has("pageWidth");
  return {
    pageWidth: isSeparated && !isSized ? BSD_SEPARATED_WIDTH : width,
    truncates: !has.has("join") && (columns > 1 || has.has("merge") || has.has("pageWidth")),
    isAligned: !isSeparated && !has.has("join"),
    separator: has.has("separatorString") ? separator : isSeparated ? separator || "\t" : " ",
  };
}
