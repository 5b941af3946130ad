// Quoted mail and comments: lines that all start with one sign.

import { isHashHeading } from "./heading_signs.ts";
import { endOfRun, lengthOf, type Line, lineOf, without } from "./line.ts";
import { endsSentence, looksLikeProse, openingOf } from "./signs.ts";
import type { Stanza } from "./stanza.ts";

/** Lines up to `end` that start with `sign`, which has their indent in front. */
export interface Prefixed {
  sign: string;
  end: number;
}

const SIGN = /^(?:>|(?:#+|\/\/[/!]?|;+|--|%+|\*)(?=[ \t]|$))/;
/** These open a line for other reasons too, so one such line alone is no comment. */
const WEAK_SIGN = /^(;|--|%)/;

function signOf({ lead, bare }: Line): string | undefined {
  const sign = SIGN.exec(bare)?.[0];
  return sign && lead + sign;
}

/** The prefixed lines from `at` on, if there are any. `open` is the sign of the lines before. */
export function findPrefixed(
  { lines }: Stanza,
  { at, open }: { at: number; open?: string },
): Prefixed | undefined {
  if (at === 0 && isBarred(lines)) return { sign: `${lines[0].lead}|`, end: lines.length };
  const sign = signOf(lines[at]);
  if (sign === undefined) return undefined;
  const end = endOfRun(lines, at + 1, (line) => signOf(line) === sign);
  if (sign === open) return { sign, end };
  const { bare, indent } = lines[at];
  const isAlone = end === at + 1;
  if (bare[0] === "*" && !isStarComment(lines, at, end)) return undefined;
  if (isAlone && (isHashHeading(lines[at]) || WEAK_SIGN.test(bare))) return undefined;
  const isPrompt = indent >= 4 && bare.startsWith(">>> ");
  return isPrompt ? undefined : { sign, end };
}

/** Whether a stanza is prose with a bar down its side, as a note in an RFC is, and no table. */
export function isBarred(lines: readonly Line[]): boolean {
  return lines.length > 1 && lines[0].bare[0] === "|" &&
    lines.every(({ bare, lead }) => lead === lines[0].lead && /^\|( [^|]*)?$/.test(bare)) &&
    lines.some(({ bare }) => looksLikeProse(bare.slice(1).trimStart()));
}

/** Stars down the side of a comment look like the bullets of a list, but for what is around them. */
function isStarComment(lines: readonly Line[], at: number, end: number): boolean {
  if (lines[at].indent === 0) return false;
  if (lines[at - 1]?.bare.startsWith("/*") || lines[end]?.bare.startsWith("*/")) return true;
  const run = lines.slice(at, end);
  if (run.some(({ bare }) => bare === "*")) return true;
  return run[0].indent % 2 === 1 && openingOf(run[0].bare.slice(2)) === "upper" &&
    run.slice(1).some((line, before) => runsOn(run[before], line));
}

/** Whether one starred line breaks off in a sentence that the next goes on with. */
function runsOn(line: Line, next: Line): boolean {
  return lengthOf(line) > 30 && !endsSentence(line.bare) &&
    openingOf(next.bare.slice(2)) === "lower";
}

/** Whether a line opens or closes a comment of the starred kind. */
export function isCommentEdge({ bare }: Line): boolean {
  return bare.startsWith("/*") || bare.startsWith("*/");
}

/** What a line has after its sign, and after the one space that goes with that. */
export function inside(line: Line, sign: string): Line {
  const length = sign.length - line.lead.length;
  const prefix = line.bare[length] === " " ? `${sign} ` : sign;
  const text = without(line.text, { first: prefix.length - line.lead.length });
  return lineOf(text, { ...line, outer: line.outer + prefix });
}
