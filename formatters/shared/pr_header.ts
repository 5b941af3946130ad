import { displayWidth } from "../../core/mod.ts";

/** The lines above a page's text, and those below it. */
export const HEADER_LINES = 5;
export const TRAILER_LINES = 5;

/** A file's name may hold anything. In a header it must stay on one line, and command nothing. */
export function printable(text: string): string {
  return text.replace(/[\x00-\x1f\x7f-\x9f]/g, "?");
}

/** The date at the left, the title in the middle and the page at the right, never touching. */
export function headerLine(
  { date, title, page }: { date: string; title: string; page: number },
  width: number,
): string {
  const right = `Page ${page}`;
  const spare = Math.max(0, width - displayWidth(date) - displayWidth(title) - right.length);
  const gap = (cells: number): string => " ".repeat(Math.max(1, cells));
  return date + gap(spare >> 1) + title + gap(spare - (spare >> 1)) + right;
}

/** Newlines in pieces, as a page may be millions of lines long. */
export function* newlines(count: number): Generator<string> {
  for (; count > 0; count -= 1 << 16) yield "\n".repeat(Math.min(count, 1 << 16));
}
