// Reads pr's command line. Later flags modify earlier ones, so they are taken in order.

import { MOST_CELLS, MOST_COLUMNS } from "../../core/layout_options.ts";
import { type Argument, readArguments } from "../arguments.ts";
import { UsageError } from "../command.ts";
import { PR_COMMAND } from "./command.ts";
import { quoteValue } from "./quoting.ts";

/** A character and a count, as `-e`, `-i` and `-n` take them. */
export interface CharAndSize {
  char: string;
  size: number;
}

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

const LARGEST = 2 ** 31 - 1;
const TOO_LARGE = ": Value too large for defined data type";
const OUT_OF_RANGE = ": Numerical result out of range";
const INTEGER = /^\s*[-+]?\d+$/;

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
  const isBsd = [...readArguments(args, PR_COMMAND, { isLenient: true })].some(({ key }) =>
    key === "bsd"
  );
  let digits: string | undefined, followsDigit = false;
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
  const readPage = (digits?: string): number => {
    if (digits === undefined) throw new UsageError(`invalid ${flag} argument '${text}'`);
    if (BigInt(digits) >= 2n ** 64n) throw new UsageError(`${flag} argument '${text}' too large`);
    return Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  };
  const [, firstDigits, rest] = /^\s*\+?(\d+)(.*)/s.exec(text) ?? [], first = readPage(firstDigits);
  if (first === 0 || rest && !rest.startsWith(":")) return false;
  if (rest) {
    const [, lastDigits, junk] = /^:\s*\+?(\d+)(.*)/s.exec(rest) ?? [], last = readPage(lastDigits);
    if (junk) throw new UsageError(`invalid suffix in ${flag} argument '${text}'`);
    if (last < first) return false;
    request.lastPage = last;
  } else request.lastPage = undefined;
  request.firstPage = first;
  request.has.add("pages");
  return true;
}

function takeFlag(request: Request, { key, name, text }: Argument, isBsd: boolean): void {
  const { has } = request, value = text ?? "";
  const readWidth = (): number =>
    readInteger(
      value,
      `'${
        name === "-w" || name === "--width" ? "-w" : "-W"
      } PAGE_WIDTH' invalid number of characters`,
      [1, MOST_CELLS],
    );
  switch (key) {
    case "pages":
      if (takeRange(request, value, "--pages")) break;
      throw new UsageError(`invalid page range ${quoteValue(value)}`);
    case "columns":
      request.columns = readColumns(value);
      break;
    case "length":
      request.length = readInteger(value, "'-l PAGE_LENGTH' invalid number of lines", [1, LARGEST]);
      break;
    case "indent":
      request.indent = readInteger(value, "'-o MARGIN' invalid line offset", [0, MOST_CELLS]);
      break;
    case "firstNumber":
      request.firstNumber = readInteger(value, "'-N NUMBER' invalid starting line number", [
        ~LARGEST,
        LARGEST,
      ]);
      break;
    case "width":
    case "pageWidth": {
      const width = readWidth();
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
    case "number":
      // To BSD, tab stops 0 apart are the usual ones.
      takeCharAndSize(
        request[key],
        isBsd && key !== "number" ? value.replace(/^(\D?)0+$/, "$18") : value,
        key[0] === "o" ? "i" : key[0],
      );
      break;
    case "header":
    case "dateFormat":
    case "locale":
    case "encoding":
      request[key] = value;
  }
  has.add(key!);
}

function readColumns(text: string): number {
  return readInteger(text, "invalid number of columns", [1, MOST_COLUMNS]);
}

function readInteger(text: string, complaint: string, [min, max]: [number, number]): number {
  const value = Number(text);
  if (INTEGER.test(text) && value >= min && value <= max) return value;
  const cause = !INTEGER.test(text)
    ? ""
    : Math.abs(value) > LARGEST
    ? TOO_LARGE
    : value < min
    ? OUT_OF_RANGE
    : `: the limit is ${max}`;
  throw new UsageError(`${complaint}: ${quoteValue(text)}${cause}`);
}

function takeCharAndSize(target: CharAndSize, text: string, letter: string): void {
  const [, char, digits] = /^(\D?)(.*)/su.exec(text)!, size = Number(digits);
  target.char = char || target.char;
  if (digits === "") return;
  if (INTEGER.test(digits) && size >= 1 && size <= MOST_CELLS) return void (target.size = size);
  const cause = size > LARGEST
    ? TOO_LARGE
    : size > MOST_CELLS
    ? `: the limit is ${MOST_CELLS}`
    : "";
  throw new UsageError(
    `'-${letter}' extra characters or invalid number in the argument: ${
      quoteValue(digits)
    }${cause}`,
    { pointsToHelp: true },
  );
}
