// Where lines of prose stop, although no blank line follows them.

import { hasLeader } from "./contents.ts";
import { figureEnd } from "./figures.ts";
import { isMarkedHeading, isRule } from "./heading_signs.ts";
import { endOfRun, type Line } from "./line.ts";
import { startsItem, textColumnOf } from "./lists.ts";
import { findPrefixed, isCommentEdge } from "./prefixes.ts";
import { endsSentence, SIGNATURE_MARK } from "./signs.ts";
import type { Stanza } from "./stanza.ts";
import { tableEnd } from "./tables.ts";

export function endOfPlainLines(stanza: Stanza, at: number): number {
  const { lines, memory: { term } } = stanza;
  const column = textColumnOf(lines[at]);
  const least = term && term === lines[at - 1] ? term.indent + 1 : 0;
  return endOfRun(
    lines,
    at + 1,
    ({ indent }, index) => indent >= least && !interrupts(stanza, { at: index, column }),
  );
}

/** A figure never starts in the middle of a sentence. */
function startsFigure(stanza: Stanza, at: number): boolean {
  const before = stanza.lines[at - 1];
  const isAnnounced = before.bare.endsWith(":") ||
    stanza.lines[at].indent > before.indent && endsSentence(before.bare);
  return isAnnounced && figureEnd(stanza, at) > at;
}

/** Most lines start with a word and have no wide gap, pipe or page number, and need no closer look. */
function isOrdinary(line: Line): boolean {
  const { bare, hasWideGap } = line;
  const first = bare.charCodeAt(0) | 0x20;
  const startsWithWord = first >= 0x61 && first <= 0x7a && bare[1] !== ")";
  return startsWithWord && !hasWideGap && !bare.includes("|") && !hasLeader(line);
}

/**
 * Whether a line starts another kind of block, even straight after a line of prose. If that prose is
 * a list item's, its text stands at `column`.
 */
function interrupts(stanza: Stanza, { at, column }: { at: number; column?: number }): boolean {
  const line = stanza.lines[at];
  if (line.tag || startsFigure(stanza, at)) return true;
  if (isOrdinary(line)) return false;
  const isInList = column !== undefined && line.indent < column ||
    stanza.lines[at - 1].bare.endsWith(":");
  return startsItem(line, { isInList }) || isRule(line) || isMarkedHeading(line) ||
    hasLeader(line) || isCommentEdge(line) || findPrefixed(stanza, { at }) !== undefined ||
    line.bare === SIGNATURE_MARK || tableEnd(stanza, at) > at;
}
