import { decode } from "../text/bytes.ts";
import { displayWidth } from "../text/ruler.ts";
import { endsSentence, looksLikeProse } from "./plain/signs.ts";

const INDENTED = /^(?: {4}|\t)/;

/**
 * Whether a text looks as if its paragraphs were broken into lines to fit a margin. A line was
 * wrapped if the next line's first word would not have fitted on it, and its sentence goes on.
 * Verse, lists and logs have lines that stop short of any margin.
 */
export function looksHardWrapped(sample: Uint8Array): boolean {
  const lines = decode(sample).split("\n").map((line) => line.trimEnd());
  const widths = lines.map(displayWidth);
  const filled = widths.filter((width) => width > 0).sort((a, b) => a - b);
  const margin = filled[Math.floor(0.9 * filled.length)] ?? 0;
  if (margin < 30 || margin > 132) return false;

  let continued = 0;
  let wrapped = 0;
  let midSentence = 0;
  for (let at = 0; at + 1 < lines.length; at++) {
    if (widths[at] === 0 || widths[at + 1] === 0) continue;
    // An indent opens a paragraph or marks code, unless the prose before it has one too.
    const isIndentedProse = INDENTED.test(lines[at]) && looksLikeProse(lines[at].trimStart());
    if (INDENTED.test(lines[at + 1]) && !isIndentedProse) continue;
    const next = lines[at + 1].trimStart();
    if (/^[-*•] /.test(next)) continue;
    continued++;
    const word = Math.min(displayWidth(next.split(" ", 1)[0]), 20);
    // Programs such as fmt even out their lines, and so stop a little early.
    if (widths[at] + 1 + word <= 0.88 * margin) continue;
    wrapped++;
    if (!endsSentence(lines[at]) && !/^[\d[{]/.test(next)) midSentence++;
  }
  return midSentence >= 2 && wrapped >= 0.7 * continued && midSentence >= 0.5 * wrapped;
}
