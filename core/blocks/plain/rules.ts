// The kinds of block in plain text, in the order in which they are tried. To add one, write a `Rule`
// and list it here. If it can interrupt a paragraph, add its sign to `interrupts` too.

import { setCode } from "./code.ts";
import { hasLeader, mayHaveLeader, setContents } from "./contents.ts";
import { isMarkedHeading, isRule, setHeading, setRule } from "./headings.ts";
import { endOfRun, type Line } from "./line.ts";
import { setItem, startsItem, textColumnOf } from "./lists.ts";
import { setPlainLines } from "./paragraphs.ts";
import { findPrefixed, isCommentEdge } from "./prefixes.ts";
import type { Rule, Stanza } from "./stanza.ts";
import { setTable, tableEnd } from "./tables.ts";

const RULES: Rule[] = [
  setHeading,
  setRule,
  setContents,
  setTable,
  setCode,
  (stanza, at) => setItem(stanza, at, () => endOfPlainLines(stanza, at)),
  (stanza, at) => setPlainLines(stanza, at, endOfPlainLines(stanza, at)),
];

/** Sets the block that starts at a line, and returns the index after it. */
export function setBlock(stanza: Stanza, at: number): number {
  for (const rule of RULES) {
    const end = rule(stanza, at);
    if (end === at) continue;
    if (rule !== setCode) stanza.memory.code = undefined;
    return end;
  }
  throw new Error("The last rule takes any line.");
}

function endOfPlainLines(stanza: Stanza, at: number): number {
  const column = textColumnOf(stanza.lines[at]);
  return endOfRun(stanza.lines, at + 1, (_, index) => !interrupts(stanza, { at: index, column }));
}

/** Most lines start with a word and have no wide gap, pipe or page number, and need no closer look. */
function isOrdinary({ bare, hasWideGap }: Line): boolean {
  const first = bare.charCodeAt(0) | 0x20;
  const startsWithWord = first >= 0x61 && first <= 0x7a && bare[1] !== ")";
  return startsWithWord && !hasWideGap && !bare.includes("|") && !mayHaveLeader(bare);
}

/**
 * Whether a line starts another kind of block, even straight after a line of prose. If that prose is
 * a list item's, its text stands at `column`.
 */
function interrupts(stanza: Stanza, { at, column }: { at: number; column?: number }): boolean {
  const line = stanza.lines[at];
  if (isOrdinary(line)) return false;
  const isInList = column !== undefined && line.indent < column ||
    stanza.lines[at - 1].bare.endsWith(":");
  return startsItem(line, { isInList }) || isRule(line) || isMarkedHeading(line) ||
    hasLeader(line) ||
    isCommentEdge(line) || findPrefixed(stanza, { at }) !== undefined || tableEnd(stanza, at) > at;
}
