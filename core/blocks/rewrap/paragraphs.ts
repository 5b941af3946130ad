// Divides lines with no blank one among them into paragraphs.
//
// A second run must find no paragraph that is longer. So where two lines are not joined, the reason is
// one that wrapping cannot change: their prefixes, the last word of one, or the first of the other.
// Where it is any other, such as a line's length, the lines above are copied.

import { displayWidth } from "../../text/ruler.ts";
import { endsClause, endsSentence, openingOf } from "../plain/signs.ts";
import { COLON } from "./clues.ts";
import { isComment, type Line, prefixBelow, stepBetween } from "./line.ts";
import type { Output, Paragraph } from "./output.ts";
import { FULL_TEXT, isProse, opensAfresh } from "./prose.ts";
import { isTrailer, markerOf, OPENING, startsWithName, startsWithTag } from "./signs.ts";

/** A line shorter than this, above one that starts afresh, is a title or an entry. */
const SHORT_TEXT = 32;
const DEEPEST_FIRST_LINE = 8;
const DEEPEST_HANG = 40;

/** Lines that go together, and are either wrapped or copied. */
export interface Stretch extends Paragraph {
  isCopied: boolean;
}

/** The prefixes of a text whose paragraphs start with an indent. */
export interface Indenting {
  first: string;
  rest: string;
}

/** How some lines indent their paragraphs, if one of those shows that they do. */
export function indentingOf(lines: readonly Line[]): Indenting | undefined {
  for (let at = 0; at + 1 < lines.length; at++) {
    const line = lines[at];
    const next = lines[at + 1];
    if (line.prefix.length <= next.prefix.length || isComment(line) || line.staysWhole) continue;
    const startsAfresh = at === 0 || endsStatement(lines[at - 1]);
    if (
      next.staysWhole || !startsAfresh || !mayBeFirstLine(line, next) || !goesOn(line, { next })
    ) continue;
    if (openingOf(next.text) === "lower" || line.text.length >= FULL_TEXT) {
      return { first: line.prefix, rest: next.prefix };
    }
  }
}

function endsStatement({ text }: Line): boolean {
  return endsSentence(text) && !text.endsWith(":");
}

function mayBeFirstLine(line: Line, next: Line): boolean {
  const step = stepBetween(next.prefix, line.prefix);
  return step > 0 && step <= DEEPEST_FIRST_LINE && !endsSentence(line.text) &&
    markerOf(line.text) === "" && !isField(line) && openingOf(line.text) !== "lower";
}

function isField({ text, clues }: Line): boolean {
  return (clues & OPENING) !== 0 && (startsWithTag(text) || startsWithName(text));
}

/** Whether the words at a line end let a paragraph go on over it. `first` starts that paragraph. */
function goesOn(line: Line, { next, first = line }: { next: Line; first?: Line }): boolean {
  if (next.text === "" || opensComment(next)) return false;
  if ((line.clues & COLON | next.clues & OPENING) === 0) return true;
  if (line.text.endsWith("*/")) return false;
  const { text } = next;
  if (text[0] === "\u3000" || startsWithTag(text) || isTrailer(text)) return false;
  if (line.text.endsWith(":") && openingOf(text) !== "lower") return false;
  // A number, a letter or a name may belong to a sentence, so they need more to start a line.
  const marker = markerOf(text);
  if (marker !== "") {
    return /^\(?\w+[.)]/.test(marker) && !/^\(?[01a][.)]/.test(marker) &&
      !endsSentence(line.text) && markerOf(first.text) === "";
  }
  return !startsWithName(text) || !endsSentence(line.text) && !isField(first);
}

function opensComment({ prefix }: Line): boolean {
  return prefix !== "" && prefix.includes("/*");
}

/** The paragraph, or the lines to copy, from one line on. */
export function stretchAt(
  lines: readonly Line[],
  { at, indenting, output }: { at: number; indenting?: Indenting; output: Pick<Output, "isFull"> },
): Stretch {
  const first = lines[at];
  if (first.staysWhole) return { lines: [first], marker: "", restPrefix: "", isCopied: true };
  const marker = markerOf(first.text, first.clues);
  const hangs = marker !== "" || isField(first) || opensComment(first);
  const takesAsSecond = ({ prefix }: Line): boolean =>
    prefix !== indenting?.first &&
    (prefix === usualRest(first, { marker, indenting }) || hangs && mayHang(first, prefix));

  let end = at + 1;
  let isCopied = false;
  for (; end < lines.length && goesOn(lines[end - 1], { next: lines[end], first }); end++) {
    const next = lines[end];
    if (end > at + 1 ? next.prefix === lines[at + 1].prefix : takesAsSecond(next)) {
      if (next.staysWhole) break;
      // A line may also be short because the next word is long.
      isCopied = end === at + 1 && !hangs && isTitle(first, next) && !output.isFull(first, next);
      if (!isCopied) continue;
    } else if (!next.staysWhole || /^\P{L}?\p{L}/u.test(next.text) && hasSameSign(first, next)) {
      // Only their shape parts the two. Or the first is a term, with its description below it.
      isCopied = takesAsSecond(next) || !endsSentence(lines[end - 1].text);
    }
    break;
  }
  const own = end - at === lines.length ? lines : lines.slice(at, end);
  return {
    lines: own,
    marker,
    restPrefix: own[1]?.prefix ?? usualRest(first, { marker, indenting }),
    isCopied: isCopied || isUnderlined(own, lines[end]) || isEntry(own) ||
      !isProse(own, { marker }),
  };
}

function hasSameSign(line: Line, next: Line): boolean {
  return !Number.isNaN(stepBetween(prefixBelow(line), next.prefix));
}

/** The prefix of a paragraph's later rows, if it has only one line to go by. */
function usualRest(
  first: Line,
  { marker, indenting }: { marker: string; indenting?: Indenting },
): string {
  if (marker === "" && first.prefix === indenting?.first) return indenting.rest;
  // A field of reStructuredText ends at the first line that is not further in.
  const hang = first.text[0] === ":" ? "    " : marker && marker.replace(/[^\t]+/g, blanksFor);
  return prefixBelow(first) + hang;
}

function blanksFor(text: string): string {
  return " ".repeat(displayWidth(text));
}

/** Whether a prefix may be that of the later lines of an item, a field or a comment. */
function mayHang(first: Line, prefix: string): boolean {
  const outer = prefixBelow(first);
  if (first.prefix.includes("/*") && prefix.trim() !== "*") {
    return prefix === first.prefix.replace(/\S/g, " ") || prefix.trim() === "**";
  }
  const step = stepBetween(outer, prefix);
  // A name that has its line to itself heads what is below it.
  return step >= 0 && step <= DEEPEST_HANG && !(step > 0 && /^\S+:$/.test(first.text));
}

function isTitle({ text }: Line, next: Line): boolean {
  return text.length < SHORT_TEXT && !endsSentence(text) && !endsClause(text) &&
    (opensAfresh(next.text) || startsWithName(next.text));
}

function isUnderlined(lines: readonly Line[], next?: Line): boolean {
  const { prefix, text } = lines[0];
  if (!next || next.prefix !== prefix || !/^([-=~^"*+])\1+$/.test(next.text)) return false;
  return prefix === "" && /^[-=]/.test(next.text) ||
    lines.length === 1 && Math.abs(next.text.length - text.length) <= 2;
}

/** Whether a lone line is a `Name: value` that is no sentence, as any trailer of Git's may be. */
function isEntry({ 0: first, length }: readonly Line[]): boolean {
  return length === 1 && (first.clues & COLON) !== 0 && !isComment(first) &&
    /^[A-Z]\w*: /.test(first.text) && !endsSentence(first.text);
}
