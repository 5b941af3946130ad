// Some texts start a line for each sentence or paragraph, with no blank line between.

import { endsSentence, openingOf } from "../plain/signs.ts";
import { isComment, type Line, widthOf } from "./line.ts";
import type { Output, Paragraph } from "./output.ts";

/** A longer line has not been wrapped. */
const WIDEST_MARGIN = 120;

/** A paragraph in parts, if its line ends between sentences are there on purpose. */
export function partsOf(paragraph: Paragraph, output: Output): Paragraph[] {
  const { lines, restPrefix } = paragraph;
  const starts = [0];
  for (let at = 1; at < lines.length; at++) {
    if (endsSentence(lines[at - 1].text) && openingOf(lines[at].text) !== "lower") starts.push(at);
  }
  if (starts.length === 1) return [paragraph];
  const isByLine = starts.length === lines.length &&
    (lines.length > 2 || restPrefix !== "" && !isComment(lines[0]) && !restPrefix.includes(">"));
  const isUnwrapped = lines.some(({ text }) => text.length > WIDEST_MARGIN && text.includes(" "));
  if (!isByLine && !isUnwrapped && !isWrappedAlready(lines, { starts, output })) return [paragraph];
  return starts.map((start, index) => ({
    lines: lines.slice(start, starts[index + 1]),
    marker: index === 0 ? paragraph.marker : "",
    restPrefix,
  }));
}

/** Whether lines are as the parts above come out: all are full, but for some that end a sentence. */
function isWrappedAlready(
  lines: readonly Line[],
  { starts, output }: { starts: number[]; output: Output },
): boolean {
  const fits = (line: Line): boolean =>
    widthOf(line) <= output.options.width || output.isOneWord(line);
  let hasFullLine = false;
  for (let at = 1; at < lines.length; at++) {
    const isFull = output.isFull(lines[at - 1], lines[at]);
    if (!isFull && !starts.includes(at)) return false;
    hasFullLine ||= isFull;
  }
  return hasFullLine && lines.every(fits);
}
