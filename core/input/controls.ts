// What would damage a column, or has a meaning of its own, among the characters of clean UTF-8.

import { BACKSPACE, concat, decode, encode, ESC, LF, NO_BYTES } from "../text/bytes.ts";
import { escapeEnd, ESCAPES, UNFINISHED } from "../text/escapes.ts";
import { markOf, NO_MARK } from "../text/marks.ts";
import { previousCodePoint } from "../text/utf8.ts";

/** No more than this many characters are struck on one another. */
const MOST_STRIKES = 4;
const STRUCK = `[^\\x00-\\x20](?:\\x08{1,2}[^\\x00-\\x20]){1,${MOST_STRIKES - 1}}`;
const TOKENS = new RegExp(`${ESCAPES.source}|${STRUCK}|[\\x08\\r\\x1b\\x85\\u2028\\u2029]`, "gu");

/** Colours, links and titles, and character sets. Any other escape moves, erases or draws. */
const HARMLESS = /^\x1b(\[[\d;:]*m|\]|[(-+])/;
/** A vertical tab starts a row, so two of them start a paragraph. */
const ROW_ENDS: Record<string, string> = { "\x85": "\v", "\u2028": "\v", "\u2029": "\v\v" };

/**
 * Turns Unicode's line ends and a lone CR into vertical tabs, and overstrikes into marks. Drops the
 * escapes that move the cursor or erase, or with `dropsStyles` all of them.
 */
export class Controls {
  readonly #dropsStyles: boolean;
  /** The end of the last chunk, which the next may strike over or complete. */
  #held = NO_BYTES;
  #mark = NO_MARK;
  #lineHasText = false;
  /** Whether a CR has come, which starts a row only if more text follows it on its line. */
  #hasReturned = false;

  constructor({ dropsStyles }: { dropsStyles: boolean }) {
    this.#dropsStyles = dropsStyles;
  }

  /** Returns the text that is ready. A caller that knows there are no controls saves a pass. */
  push(chunk: Uint8Array, mayHoldControls: boolean): Uint8Array[] {
    const held = this.#held;
    if (chunk.length === 0) return [];
    const isIdle = this.#mark === NO_MARK && !this.#hasReturned && held.length <= 4 &&
      !hasControls(held);
    if (!mayHoldControls && isIdle) {
      const end = chunk.at(-1) === LF ? chunk.length : previousCodePoint(chunk, 0, chunk.length);
      this.#held = new Uint8Array(chunk.subarray(end));
      if (held.length + end > 0) this.#lineHasText = chunk[end - 1] !== LF;
      return [held, chunk.subarray(0, end)];
    }
    const bytes = concat([held, chunk]);
    const end = settledEnd(bytes);
    this.#held = bytes.slice(end);
    return [encode(this.#convert(decode(bytes, 0, end)))];
  }

  end(): Uint8Array {
    return encode(this.#convert(decode(this.#held)) + this.#markAs(NO_MARK));
  }

  #convert(text: string): string {
    let result = "";
    let from = 0;
    for (const { 0: token, index } of text.matchAll(TOKENS)) {
      result += this.#show(text.slice(from, index), NO_MARK) + this.#replace(token);
      from = index + token.length;
    }
    return result + this.#show(text.slice(from), NO_MARK);
  }

  #replace(token: string): string {
    if (token[0] === "\x1b") {
      // A stray ESC goes too, or it could make an escape of what follows a dropped one.
      return HARMLESS.test(token) && !this.#dropsStyles ? token : "";
    }
    if (token === "\r") this.#hasReturned = this.#lineHasText;
    if (token === "\r" || token === "\b") return "";
    if (token in ROW_ENDS) return this.#show(ROW_ENDS[token], NO_MARK);
    const strikes = token.split(/\x08+/);
    const letters = strikes.filter((strike) => strike !== "_");
    const bold = letters.length > 1 ? letters.at(-1) === letters.at(-2) : letters.length === 0;
    const underline = letters.length > 0 && letters.length < strikes.length;
    return this.#show(letters.at(-1) ?? "_", markOf({ bold, underline }));
  }

  /** Some text in a style, on a new row if a CR has come before it. */
  #show(text: string, mark: string): string {
    if (text === "") return "";
    const rowEnd = this.#hasReturned && text[0] !== "\n" ? "\v" : "";
    this.#hasReturned = false;
    this.#lineHasText = !text.endsWith("\n");
    return rowEnd === ""
      ? this.#markAs(mark) + text
      : this.#markAs(NO_MARK) + rowEnd + this.#markAs(mark) + text;
  }

  #markAs(mark: string): string {
    const change = mark === this.#mark ? "" : mark;
    this.#mark = mark;
    return change;
  }
}

function hasControls(bytes: Uint8Array): boolean {
  return /[\x00-\x1f\x85\u2028\u2029]/.test(decode(bytes));
}

/** Where the text ends that no later chunk can change: before a last escape or overstrike. */
function settledEnd(bytes: Uint8Array): number {
  const { length } = bytes;
  let afterEscapes = 0;
  for (let at = bytes.indexOf(ESC); at >= 0; at = bytes.indexOf(ESC, afterEscapes)) {
    const end = escapeEnd(bytes, at, length);
    if (end === UNFINISHED) return at;
    afterEscapes = Math.max(end, at + 1);
  }
  if (bytes[length - 1] === LF) return length;
  // A pile of strikes is held whole. One too high for any printer is cut anywhere.
  let end = length;
  while (end > Math.max(afterEscapes, length - 1024)) {
    end = previousCodePoint(bytes, afterEscapes, end);
    if (bytes[end] !== BACKSPACE && bytes[end - 1] !== BACKSPACE) break;
  }
  return end;
}
