// Figures: code, steps, diagrams, dumps and tables. A stanza's shape tells more than its words, and
// one kind is decided for all of it, so that its font never changes halfway.

import { VERBATIM } from "../shape.ts";
import { hasAnyLeader } from "./contents.ts";
import { isRule } from "./heading_signs.ts";
import { indentBeyond, STEP } from "./indents.ts";
import { endOfRun, type Line } from "./line.ts";
import { looksOf, remarkAfter } from "./looks.ts";
import {
  endsSentence,
  hasUnusualGap,
  isCode,
  isDrawing,
  isStatement,
  isWordy,
  looksLikeCode,
  openingOf,
} from "./signs.ts";
import type { Look, Rule, Stanza } from "./stanza.ts";
import { countTerms } from "./terms.ts";

const BRANCH = /^(if|else|for|while|do|loop|repeat|begin|case|switch|procedure|function)\b/;
/** As a word of prose, an address can be broken at its joints. */
const ADDRESS = /^<?\w+:\/\/\S+$/;

/** Part of a stanza, with the look of each line. */
interface Stretch {
  lines: readonly Line[];
  looks: readonly Look[];
}

const FIGURE_SIGN =
  /[=(){}<>|\\$\u2500-\u257f]|\. ?\. ?\. ?\.|^(?:import|from) [\w.]+(?:$| import)/;

/** Whether a line may show a figure that has neither indents nor gaps. */
function mayShowFigure(line: Line): boolean {
  return FIGURE_SIGN.test(line.bare) &&
    (isCode(line.bare) || hasAnyLeader(line) || isDrawing(line.bare));
}

/** Most stanzas of prose need no closer look. At the margin, a figure shows in its first two lines. */
function mayHoldFigure(stanza: Stanza, at: number): boolean {
  const { lines, memory } = stanza;
  const { indent, bare } = lines[at];
  if (memory.code || openingOf(bare) === "other" && !/^\d/.test(bare)) return true;
  if (indent > 0 && isAnnounced(stanza, at)) return true;
  for (let index = at; index < lines.length; index++) {
    const line = lines[index];
    if (line.indent !== indent || line.hasWideGap && hasUnusualGap(line.bare)) return true;
    if ((indent > 0 || index < at + 2) && mayShowFigure(line)) return true;
  }
  return false;
}

/** Where the figure that starts at a line ends. It is `at` if none does. */
export function figureEnd(stanza: Stanza, at: number): number {
  if (!mayHoldFigure(stanza, at)) return at;
  const { lines } = stanza;
  const looks = looksOf(stanza);
  const first = lines[at];
  const isOpen = goesOnWithFigure(stanza, at);
  if (!isOpen && (looks[at] === "text" || leadsIn(first, looks[at]) || isTerm(stanza, at))) {
    return at;
  }

  // Text that is further in may be a figure's own. Text that is not, and runs to the end, follows it.
  let end = lines.length;
  while (end > at && looks[end - 1] === "text") end--;
  end = endOfRun(lines, end, ({ indent }) => indent > first.indent);
  // Nor does a figure reach back out to the text that it is set in from.
  const isSetIn = first.indent > 0 && (at > 0 || indentBeyond(stanza.memory, first) >= STEP);
  const isAround = (line: Line, index: number): boolean =>
    isSetIn && line.indent < first.indent &&
    (looks[index] === "text" || looks[index] === "plain") &&
    indentBeyond(stanza.memory, line) < STEP + (lines[at - 1]?.indent ?? 0) && isWordy(line.bare);
  end = endOfRun(lines, at, (line, index) => index < end && !isAround(line, index));
  const beforeText = endOfRun(lines, at, (_, index) => index < end && looks[index] !== "text");

  const isExpected = isOpen || isSetIn && (looks[at] !== "plain" || isAnnounced(stanza, at));
  for (const stop of [end, beforeText]) {
    const stretch = { lines: lines.slice(at, stop), looks: looks.slice(at, stop) };
    const isOnlyTerm = stop === at + 1 && lines[stop]?.indent > first.indent;
    if (stop > at && !isOnlyTerm && isFigure(stretch, { isOpen, isExpected })) return stop;
  }
  return at;
}

/** Whether a stanza follows a figure, and is still as far in from the text around. */
function goesOnWithFigure({ lines, memory, goesOn }: Stanza, at: number): boolean {
  const { code, indents } = memory;
  if (!code || at > 0) return false;
  const { indent } = lines[at];
  return goesOn || indent >= code.indent && indent >= (indents.at(-1) ?? 0) + STEP;
}

/** Whether the line before ends in a colon, and this one is further in than the text around. */
function isAnnounced({ lines, memory }: Stanza, at: number): boolean {
  const before = lines[at - 1] ?? memory.lastLine;
  return before !== undefined && before.bare.endsWith(":") &&
    lines[at].indent >= Math.max(before.indent, memory.items.at(-1)?.column ?? 0) + STEP;
}

/** Where a figure is expected, it takes less to show one: any sign of code, or few words. */
function hintsAtCode(line: Line): boolean {
  const { bare } = line;
  if (ADDRESS.test(bare) || isRule(line)) return false;
  return isWordy(bare)
    ? looksLikeCode(bare) && openingOf(bare) !== "upper"
    : /[^\p{L}\d\s.,;!?'’—-]/u.test(bare);
}

/** Whether a line that may look like code has only its explanation below it. */
function isTerm(stanza: Stanza, at: number): boolean {
  const { lines, memory } = stanza;
  const looks = looksOf(stanza);
  const start = at + countTerms(lines.slice(at), memory);
  if (start === at || looks[at] === "row" || /[:{,(\\]$/.test(lines[start - 1].bare)) return false;
  const end = endOfRun(lines, start, ({ indent, bare }, index) =>
    indent === lines[start].indent &&
    (looks[index] === "text" || looks[index] === "plain" && isWordy(bare)));
  return end === lines.length ||
    end > start && lines[end].indent <= lines[at].indent && endsSentence(lines[end - 1].bare);
}

/** Whether a line is the sentence that announces a figure. */
function leadsIn({ bare }: Line, look: Look): boolean {
  return look === "plain" && endsSentence(bare) && openingOf(bare) === "upper" && isWordy(bare);
}

function isFigure(
  stretch: Stretch,
  { isOpen, isExpected }: { isOpen: boolean; isExpected: boolean },
): boolean {
  const { lines } = stretch;
  const looks = stretch.looks.map((look, at) =>
    look === "plain" && isExpected && hintsAtCode(lines[at]) ? "code" : look
  );
  const count = (look: Look): number => looks.filter((other) => other === look).length;
  const signs = count("code") + count("row");
  if (count("text") > signs) return areSteps(stretch);
  const plain = lines.filter((_, index) => looks[index] === "plain");
  const sentences = plain.filter((line) => leadsIn(line, "plain"));
  if (isOpen && sentences.length <= signs) return true;
  if (lines.length === 1) {
    return looks[0] === "row" ||
      looks[0] === "code" && (isExpected || isStatement(lines[0].bare) || !isWordy(lines[0].bare));
  }
  return signs > 0 && 2 * signs >= count("text") + plain.length || areSteps(stretch);
}

/** Steps go in and out by several indents, and unlike verse or terms have few capitals and stops. */
function areSteps({ lines, looks }: Stretch): boolean {
  const indents = new Set(lines.map(({ indent }) => indent)).size;
  const branches = lines.filter(({ bare, indent }, at) =>
    lines[at + 1]?.indent > indent && BRANCH.test(bare) && looks[at] !== "text"
  );
  const comesBack = lines.some(({ indent }, at) => lines[at + 1]?.indent < indent);
  if (lines.length < 3 || branches.length === 0 && !(indents > 2 && comesBack)) return false;
  const isRagged = looks.filter((look) => look === "text").length <= lines.length / 2;
  const worded = lines.filter(({ bare }, at) =>
    looks[at] === "aside" || openingOf(bare) === "upper" || /[,.]$/.test(bare)
  );
  return isRagged && (branches.length > 1 || worded.length < lines.length / 2);
}

export const setFigure: Rule = (stanza, at) => {
  const end = figureEnd(stanza, at);
  if (end === at) return at;
  const looks = looksOf(stanza).slice(at, end);
  const rows = looks.filter((look) => look === "row").length;
  const code = looks.filter((look) => look === "code").length;
  const open = goesOnWithFigure(stanza, at) ? stanza.memory.code : undefined;
  if (!open) stanza.memory.code = undefined;
  keepFigure(stanza.lines.slice(at, end), {
    stanza,
    role: open?.role ?? (rows > code ? "table" : "code"),
  });
  return end;
};

/** Sets lines verbatim. A figure with blank lines in it comes in parts, which lose the same indent. */
export function keepFigure(
  lines: readonly Line[],
  { stanza: { memory, setter }, role }: { stanza: Stanza; role: "code" | "table" },
): void {
  const indent = Math.min(memory.code?.indent ?? Infinity, ...lines.map(({ indent }) => indent));
  const widest = Math.max(memory.code?.widest ?? 0, ...lines.map(({ width }) => width - indent));
  const remark = lines.reduce((open, line) => remarkAfter(line, open), memory.code?.remark);
  memory.code = { indent, widest, role, remark };
  for (const line of lines) setter.keep(line, { ...VERBATIM, role, indent, widest });
}
