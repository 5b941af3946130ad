// Whether lines were wrapped to fit a margin, or ended on purpose.

import { lengthOf, type Line } from "./line.ts";
import { endsClause, endsSentence, openingOf, UNSPACED } from "./signs.ts";
import type { Memory, Stanza } from "./stanza.ts";
import { scansAsVerse } from "./verse.ts";

/** Nobody wraps text wider than this. */
export const WIDEST_MARGIN = 136;

/** The width that some lines were wrapped to, if they were. One may stick out, as a URL does. */
export function marginOf(run: readonly Line[]): number {
  return marginAmong(run.map(({ width }) => width));
}

function marginAmong(widths: readonly number[]): number {
  let widest = 0;
  let second = 0;
  for (const width of widths) {
    second = Math.max(second, Math.min(widest, width));
    widest = Math.max(widest, width);
  }
  return widths.length > 3 && widest > 1.15 * second ? second : widest;
}

/** Returns the margin of some wrapped lines, and remembers it if there are enough of them. */
export function noteMargin(memory: Memory, widths: readonly number[]): number {
  const margin = marginAmong(widths);
  if (widths.length > 2 && margin <= WIDEST_MARGIN) memory.margin = margin;
  return margin;
}

/** How wide a line would be with the first word of the next. */
export function widthWithWord(line: Line, next: Line): number {
  const space = next.bare.indexOf(" ");
  const word = UNSPACED.test(next.bare[0]) ? 2 : space < 0 ? lengthOf(next) : space;
  return line.width + 1 + word;
}

/** Whether two lines start alike, as the entries of a log do. */
function startAlike({ bare }: Line, next: Line): boolean {
  const form = (text: string): string => text.slice(0, 8).replace(/\d/g, "0");
  return bare.length >= 8 && form(bare) === form(next.bare);
}

/** The evidence that a line was wrapped. What speaks against it counts below 0. */
function evidenceOfWrap(line: Line, next: Line, margin: number): number {
  if (line.isPadded) return 6;
  const opening = openingOf(next.bare);
  const isStop = endsSentence(line.bare);
  // Programs such as fmt even out their lines, and so stop a little early.
  let evidence = widthWithWord(line, next) > 0.9 * margin ? 1.5 : -3;
  if (opening === "lower") evidence += 2.5;
  else if (opening === "caseless") evidence += isStop ? -2.5 : 0.5;
  else evidence += isStop ? -3.5 : -2;
  if (!isStop) evidence += endsClause(line.bare) ? -0.5 : 1;
  if (opening !== "lower" && startAlike(line, next)) evidence -= 4;
  const isOneWord = !line.bare.includes(" ") && !UNSPACED.test(line.bare);
  return isOneWord && line.width < 40 ? evidence - 5 : evidence;
}

/** Whether some lines are, on the whole, wrapped prose. When in doubt they are not. */
export function areWrapped(run: readonly Line[], { memory }: Stanza): boolean {
  const margin = marginOf(run);
  if (margin > WIDEST_MARGIN) return false;
  const length = margin - run.at(-1)!.indent;
  // Verse is seldom long, and prose seldom narrow.
  let prior = length >= 58 ? 1.5 : length >= 42 ? 0 : length >= 28 ? -2 : -5.5;
  const isAtUsualMargin = memory.margin !== undefined && margin > 0.85 * memory.margin &&
    margin < 1.1 * memory.margin;
  if (isAtUsualMargin) prior += 2;
  let evidence = 0;
  for (let index = 1; index < run.length; index++) {
    evidence += prior + evidenceOfWrap(run[index - 1], run[index], margin);
  }
  return evidence > 0 && !scansAsVerse(run, memory);
}

/** Whether, among lines of prose, the one before `index` stops short on purpose. */
export function isDeliberateEnd(
  { options, memory }: Stanza,
  { run, index, margin }: { run: readonly Line[]; index: number; margin?: number },
): boolean {
  const line = run[index - 1];
  const next = run[index];
  if (next.startsRow) return true;
  if (options.joinsAllLines) return false;
  if (line.isPadded) return false;
  if (line.width > WIDEST_MARGIN && line.bare.includes(" ")) return true;
  const isSpaced = next.hasWideGap && next.bare.includes("   ");
  if (openingOf(next.bare) === "lower" && !line.bare.endsWith(":") && !isSpaced) return false;
  margin ??= Math.max(marginOf(run), memory.margin ?? 50);
  return widthWithWord(line, next) < (endsSentence(line.bare) ? 0.75 : 0.6) * margin;
}
