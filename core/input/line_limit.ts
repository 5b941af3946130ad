import { InputError, SourceError } from "../errors.ts";
import type { LineNumbers } from "./line_numbers.ts";

const LONGEST_LINE = 64 << 20;

/** An error at a line, for `explain` to complete. */
export class LineError extends InputError {
  constructor(readonly line: number, readonly problem: string) {
    super(`line ${line} ${problem}`);
  }
}

/** Refuses a line that has to be held whole, and is too long for that. */
export function checkLineLength(length: number, line: number): void {
  if (length > LONGEST_LINE) throw new LineError(line, "is over the limit of 64 MiB for one line");
}

/** Where some selected lines came from. */
export interface Origin {
  label: string;
  /** Left out if every line is selected. */
  numbers?: LineNumbers;
}

/** Completes an error at a line with its source's name. Any other error stays as it is. */
export function explain(error: unknown, { label, numbers }: Origin): unknown {
  if (!(error instanceof LineError)) return error;
  const line = numbers?.original(error.line) ?? error.line;
  return new SourceError({ source: label, text: `line ${line} ${error.problem}` });
}
