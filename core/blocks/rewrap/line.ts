import { CR, SPACE, type Span, TAB } from "../../text/bytes.ts";
import { widthWithTabs } from "../../text/ruler.ts";
import { ALL_CLUES, type Clues, cluesIn } from "./clues.ts";

/** A line of a text that is being wrapped anew. */
export interface Line {
  /** Counted from 1 in the input. */
  number: number;
  /** The whole line, with any blanks and carriage return at its end. */
  raw: string;
  /** Its indent, the signs that quote it or make it a comment, and the blanks after those. */
  prefix: string;
  /** What follows, without blanks at its end. It is empty for a blank line. */
  text: string;
  /** Whether it is copied, whatever stands around it. */
  staysWhole: boolean;
  /** Those of its text. */
  clues: Clues;
  /** The bytes of the whole line, for as long as they are at hand. They need no encoding. */
  bytes?: Span;
}

const BYTE_ORDER_MARK = 0xfeff;
const QUOTES = String.raw`(?:[ \t]*>)*`;
const SIGNS = String.raw`#+|#'|//[/!]?|;+|--|%+|\*\*|/\*[*!]?`;
const prefixWith = (signs: string): RegExp =>
  new RegExp(String.raw`^\ufeff?${QUOTES}(?:[ \t]*(?:${signs})(?=[ \t]|\r?$)${QUOTES})?[ \t]*`);

const PREFIX = prefixWith(SIGNS);
/** A star is a bullet, except down the side of a comment. */
const STARRED_PREFIX = prefixWith(String.raw`${SIGNS}|\*`);

export function lineOf(
  raw: string,
  { number, isStarred, bytes }: { number: number; isStarred?: boolean; bytes?: Span },
): Line {
  if (raw === "") return { number, raw, prefix: "", text: "", staysWhole: false, clues: 0, bytes };
  const first = raw.charCodeAt(0);
  const prefix = first > 0x3e && first !== BYTE_ORDER_MARK
    ? ""
    : (isStarred ? STARRED_PREFIX : PREFIX).exec(raw)![0];
  const text = trimmed(raw, prefix.length);
  const line = { number, raw, prefix, text, staysWhole: false, clues: ALL_CLUES, bytes };
  // Without that mark, what stands around the text is ASCII: a byte for each character.
  if (first === BYTE_ORDER_MARK) line.bytes = undefined;
  else if (bytes) line.clues = cluesIn(bytes.slab.bytes, textStart(line), textEnd(line));
  return line;
}

/** Where the text starts in the bytes of a line that has them. */
export function textStart({ bytes, prefix }: Line): number {
  return bytes!.start + prefix.length;
}

export function textEnd({ bytes, raw, prefix, text }: Line): number {
  return bytes!.end - (raw.length - prefix.length - text.length);
}

/** A line from some place on, without the spaces, tabs and carriage return at its end. */
export function trimmed(raw: string, start: number): string {
  let end = raw.length;
  while (end > start && isBlank(raw.charCodeAt(end - 1))) end--;
  return end - start === raw.length ? raw : raw.slice(start, end);
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === CR;
}

export function widthOf({ prefix, text }: Line): number {
  return widthWithTabs(prefix + text);
}

export function isComment({ prefix }: Line): boolean {
  return prefix !== "" && /[^ \t>\ufeff]/.test(prefix);
}

/** The prefix of a row below this line. A comment is opened only once, and stars go down its side. */
export function prefixBelow({ prefix }: Line): string {
  return prefix === "" ? "" : prefix.replace("\ufeff", "").replace(/\/\*[*!]?/, " *");
}

/** By how many cells a prefix goes further in than another. It is `NaN` if their signs differ. */
export function stepBetween(outer: string, inner: string): number {
  return outer.trimEnd() === inner.trimEnd() ? widthWithTabs(inner) - widthWithTabs(outer) : NaN;
}
