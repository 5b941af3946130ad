// Reads pr's command line. Later flags modify earlier ones, so they are taken in order.

import { MOST_CELLS, MOST_COLUMNS } from "../../core/for_drop_ins.ts";
import { type Argument, readArguments } from "../arguments.ts";
import { UsageError } from "../command.ts";
import { PR_COMMAND } from "./command.ts";
import { quoteValue } from "./quoting.ts";
import { type CharAndSize, readCharAndSize, readInteger, readPageRange } from "./values.ts";

/** What the command line asks for, before the flags' effects on one another are worked out. */
export interface Request {
  files: string[];
  /** The keys of the flags that were given. */
  has: Set<string>;
  firstPage: number;
  lastPage?: number;
  columns?: number;
  length: number;
  width: number;
  indent: number;
  firstNumber?: number;
  separator: string;
  /** Whether `-s` came after any `-S`, and `-w` after any `-W`: the older flags do more. */
  hasOldSeparator: boolean;
  hasOldWidth: boolean;
  /** Whether `-t` came after any `-T`. */
  keepsFormFeeds: boolean;
  expandTabs: CharAndSize;
  outputTabs: CharAndSize;
  number: CharAndSize;
  header?: string;
  dateFormat?: string;
  locale?: string;
  encoding?: string;
}

const SIZED_FLAGS = { expandTabs: "-e", outputTabs: "-i", number: "-n" };

/** Reading stops at `--help` or `--version`. */
export function readRequest(args: string[]): Request {
  const request: Request = {
    files: [],
    has: new Set(),
    firstPage: 1,
    length: 66,
    width: 72,
    indent: 0,
    separator: "",
    hasOldSeparator: false,
    hasOldWidth: false,
    keepsFormFeeds: true,
    expandTabs: { char: "\t", size: 8 },
    outputTabs: { char: "\t", size: 8 },
    number: { char: "\t", size: 5 },
  };
  const isBsd = readArguments(args, PR_COMMAND, { isLenient: true })
    .some(({ key }) => key === "bsd");
  let digits: string | undefined;
  let followsDigit = false;
  for (const argument of withHelpPointer(readArguments(args, PR_COMMAND))) {
    const { key, name } = argument;
    if (key === "digit") digits = (followsDigit ? digits : "") + name[1];
    else if (key === "columns") digits = undefined;
    followsDigit = key === "digit";
    if (key === undefined) takeOperand(request, argument);
    else takeFlag(request, argument, isBsd);
    if (key === "help" || key === "version") return request;
  }
  if (digits !== undefined) request.columns = readColumns(digits);
  return request;
}

function* withHelpPointer(args: Iterable<Argument>): Generator<Argument> {
  try {
    yield* args;
  } catch (error) {
    throw error instanceof UsageError
      ? new UsageError(error.message, { pointsToHelp: true })
      : error;
  }
}

/** The first `+FIRST[:LAST]` that makes sense is a page range. Any other is a file's name. */
function takeOperand(request: Request, { name, isLiteral }: Argument): void {
  const mayBeRange = !isLiteral && name.startsWith("+") && !request.has.has("pages");
  if (!mayBeRange || !takeRange(request, name.slice(1), "+")) request.files.push(name);
}

function takeRange(request: Request, text: string, flag: string): boolean {
  const range = readPageRange(text, flag);
  if (range) Object.assign(request, range).has.add("pages");
  return range !== undefined;
}

function takeFlag(request: Request, { key, text }: Argument, isBsd: boolean): void {
  const { has } = request;
  const value = text ?? "";
  switch (key) {
    case "pages":
      if (takeRange(request, value, "--pages")) break;
      throw new UsageError(`invalid page range ${quoteValue(value)}`);
    case "columns":
      request.columns = readColumns(value);
      break;
    case "length":
      request.length = readInteger(value, {
        complaint: "'-l PAGE_LENGTH' invalid number of lines",
        min: 1,
      });
      break;
    case "indent":
      request.indent = readInteger(value, {
        complaint: "'-o MARGIN' invalid line offset",
        min: 0,
        max: MOST_CELLS,
      });
      break;
    case "firstNumber":
      request.firstNumber = readInteger(value, {
        complaint: "'-N NUMBER' invalid starting line number",
      });
      break;
    case "width":
    case "pageWidth": {
      const width = readInteger(value, {
        complaint: `'${key === "width" ? "-w" : "-W"} PAGE_WIDTH' invalid number of characters`,
        min: 1,
      });
      request.hasOldWidth = key === "width";
      if (key === "pageWidth" || !has.has("pageWidth")) request.width = width;
      break;
    }
    case "separator":
      if (isBsd && [...value].length > 1) throw new UsageError("-s takes a single character");
      request.hasOldSeparator = true;
      if (!has.has("separatorString")) request.separator = text ?? request.separator;
      break;
    case "separatorString":
      request.hasOldSeparator = false;
      request.separator = value;
      break;
    case "omitHeader":
    case "omitPagination":
      request.keepsFormFeeds = key === "omitHeader";
      break;
    case "expandTabs":
    case "outputTabs":
    case "number": {
      // To BSD, tab stops 0 apart are the usual ones.
      const given = isBsd && key !== "number" ? text?.replace(/(?<=^\D?)0+$/, "8") : text;
      request[key] = readCharAndSize(given, { flag: SIZED_FLAGS[key], old: request[key] });
      break;
    }
    case "header":
    case "dateFormat":
    case "locale":
    case "encoding":
      request[key] = value;
  }
  has.add(key!);
}

function readColumns(text: string): number {
  return readInteger(text, { complaint: "invalid number of columns", min: 1, max: MOST_COLUMNS });
}
