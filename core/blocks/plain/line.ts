import { splitAtEscapes, stripEscapes } from "../../text/escapes.ts";
import { BEYOND_COMMON, displayWidth, widthWithTabs } from "../../text/ruler.ts";

/** A longer line has no structure to find, and is passed on in pieces so that memory stays flat. */
export const LONGEST_LINE = 1 << 15;

/** A line of plain text, inside whatever quotes or comments it. */
export interface Line {
  /** Counted from 1 in the input. */
  number: number;
  /** The prefixes that have been taken off it, such as `> > `. */
  outer: string;
  /** The spaces and tabs at its start, and their width. */
  lead: string;
  indent: number;
  /** What follows them, with its styles. */
  text: string;
  /** The same as it shows, without styles or blanks at the end. It is empty for a blank line. */
  bare: string;
  /** The cells up to its end, the indent included. */
  width: number;
  /** Whether the line before it was ended on purpose, by one of Unicode's line ends. */
  startsRow: boolean;
  /** Whether a run of spaces or a tab stands between its words. */
  hasWideGap: boolean;
  /** Whether it has been found to be justified with spaces. They then count as no wide gap. */
  isPadded?: boolean;
  /** The tag that it has been found to start with, and the gap after that. */
  tag?: string;
}

export function lineOf(
  raw: string,
  { number, outer, startsRow }: Pick<Line, "number" | "outer" | "startsRow">,
): Line {
  const isPlain = !BEYOND_COMMON.test(raw);
  const shown = isPlain ? raw : stripEscapes(raw);
  let start = 0;
  let end = shown.length;
  while (isBlank(shown, start)) start++;
  while (end > start && isBlank(shown, end - 1)) end--;
  const lead = start > 0 ? shown.slice(0, start) : "";
  const bare = shown.slice(start, end);
  const indent = isPlain ? start : widthWithTabs(lead);
  const width = isPlain
    ? end
    : bare.includes("\t")
    ? widthWithTabs(lead + bare)
    : indent + displayWidth(bare);
  const text = shown === raw ? bare : without(raw, { first: start, last: shown.length - end });
  return {
    number,
    outer,
    lead,
    indent,
    text,
    bare,
    width,
    startsRow,
    hasWideGap: bare.includes("  ") || !isPlain && bare.includes("\t"),
  };
}

function isBlank(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 0x20 || code === 0x09;
}

/** A text without so many of the characters that show at its start and its end. Its escapes stay. */
export function without(text: string, { first = 0, last = 0 }): string {
  if (!text.includes("\x1b")) return text.slice(first, text.length - last);
  const end = stripEscapes(text).length - last;
  let shown = 0;
  return splitAtEscapes(text).map((part, index) => {
    if (index % 2 === 1) return part;
    shown += part.length;
    const start = shown - part.length;
    return part.slice(Math.max(0, first - start), Math.max(0, end - start));
  }).join("");
}

/** The width of a line's text alone. */
export function lengthOf({ width, indent }: Line): number {
  return width - indent;
}

/** Where the run of lines that pass a test ends, from one of them on. */
export function endOfRun(
  lines: readonly Line[],
  at: number,
  test: (line: Line, at: number) => boolean,
): number {
  while (at < lines.length && test(lines[at], at)) at++;
  return at;
}
