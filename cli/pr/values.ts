// The values that pr's flags take, with GNU's words for what is wrong with one.

import { MOST_CELLS } from "../../core/for_drop_ins.ts";
import { UsageError } from "../command.ts";
import { quoteValue } from "./quoting.ts";

/** A character and a count, as `-e`, `-i` and `-n` take them. */
export interface CharAndSize {
  char: string;
  size: number;
}

interface PageRange {
  firstPage: number;
  lastPage: number | undefined;
}

/** GNU keeps its numbers in a C `int`. */
const LARGEST = 2 ** 31 - 1;
const INTEGER = /^\s*[-+]?\d+$/;

/** What to add to a complaint about a number that is over its limit. */
function excess(value: number, max: number): string {
  if (value > LARGEST) return ": Value too large for defined data type";
  return value > max ? `: the limit is ${max}` : "";
}

export function readInteger(
  text: string,
  { complaint, min = ~LARGEST, max = LARGEST }: { complaint: string; min?: number; max?: number },
): number {
  const value = Number(text);
  const message = `${complaint}: ${quoteValue(text)}`;
  if (!INTEGER.test(text)) throw new UsageError(message);
  if (value >= min && value <= max) return value;
  const isTooSmall = value < min && value >= -LARGEST;
  throw new UsageError(
    message + (isTooSmall ? ": Numerical result out of range" : excess(Math.abs(value), max)),
  );
}

/** Reads `[CHAR][SIZE]` for a flag, such as `-n`. A part that is left out stays as it was. */
export function readCharAndSize(
  text: string | undefined,
  { flag, old }: { flag: string; old: CharAndSize },
): CharAndSize {
  if (text === undefined) return old;
  const [, char, digits] = /^(\D?)(.*)/su.exec(text)!;
  const size = digits ? Number(digits) : old.size;
  if (text !== "" && digits === "" || INTEGER.test(digits) && size >= 1 && size <= MOST_CELLS) {
    return { char: char || old.char, size };
  }
  const complaint = `'${flag}' extra characters or invalid number in the argument`;
  throw new UsageError(`${complaint}: ${quoteValue(digits)}${excess(size, MOST_CELLS)}`, {
    pointsToHelp: true,
  });
}

/** Reads `FIRST[:LAST]`. Returns nothing for text that may as well be a file's name. */
export function readPageRange(text: string, flag: string): PageRange | undefined {
  function readPage(digits?: string): number {
    if (digits === undefined) throw new UsageError(`invalid ${flag} argument '${text}'`);
    if (BigInt(digits) >= 2n ** 64n) throw new UsageError(`${flag} argument '${text}' too large`);
    return Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  }
  const [, first, rest] = /^\s*\+?(\d+)(.*)/s.exec(text) ?? [];
  const firstPage = readPage(first);
  if (firstPage === 0 || rest && !rest.startsWith(":")) return undefined;
  if (!rest) return { firstPage, lastPage: undefined };
  const [, last, junk] = /^:\s*\+?(\d+)(.*)/s.exec(rest) ?? [];
  const lastPage = readPage(last);
  if (junk) throw new UsageError(`invalid suffix in ${flag} argument '${text}'`);
  return lastPage < firstPage ? undefined : { firstPage, lastPage };
}
