import { widthWithTabs } from "../../text/ruler.ts";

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
}

const QUOTES = String.raw`(?:[ \t]*>)*`;
const SIGNS = String.raw`#+|#'|//[/!]?|;+|--|%+|\*\*|/\*[*!]?`;
const prefixWith = (signs: string): RegExp =>
  new RegExp(String.raw`^\ufeff?${QUOTES}(?:[ \t]*(?:${signs})(?=[ \t]|\r?$)${QUOTES})?[ \t]*`);

const PREFIX = prefixWith(SIGNS);
/** A star is a bullet, except down the side of a comment. */
const STARRED_PREFIX = prefixWith(String.raw`${SIGNS}|\*`);

export function lineOf(
  raw: string,
  { number, isStarred }: { number: number; isStarred?: boolean },
): Line {
  const prefix = raw.charCodeAt(0) > 0x3e && raw[0] !== "\ufeff"
    ? ""
    : (isStarred ? STARRED_PREFIX : PREFIX).exec(raw)![0];
  return { number, raw, prefix, text: trimmed(raw, prefix.length), staysWhole: false };
}

/** A line from some place on, without the spaces, tabs and carriage return at its end. */
export function trimmed(raw: string, start: number): string {
  let end = raw.length;
  while (end > start && " \t\r".includes(raw[end - 1])) end--;
  return raw.slice(start, end);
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
