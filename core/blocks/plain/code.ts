// Lines that are code only by their indent, such as commands, and the edges of a starred comment.

import { keepFigure } from "./figures.ts";
import { indentBeyond } from "./indents.ts";
import { endOfRun, type Line } from "./line.ts";
import { startsItem } from "./lists.ts";
import { looksOf } from "./looks.ts";
import { findPrefixed, isCommentEdge } from "./prefixes.ts";
import { hasSentenceSigns, isStatement, looksLikeCode, looksLikeProse } from "./signs.ts";
import type { Rule, Stanza } from "./stanza.ts";

/** Code is indented by at least this much more than the text around it. */
export const CODE_INDENT = 4;

function shareOf(lines: readonly Line[], test: (text: string) => boolean): number {
  return lines.filter(({ bare }) => test(bare)).length / lines.length;
}

/** Whether indented lines are code or commands, and not verse or a quotation. */
export function areIndentedCode(lines: readonly Line[], { memory }: Stanza): boolean {
  if (shareOf(lines, isStatement) >= 1 / 3) return true;
  // The lines of a manual page are indented too, as far as the text before them or further.
  if (memory.indents.length > 1) return false;
  const sentences = shareOf(lines, (text) => hasSentenceSigns(text) && !looksLikeCode(text));
  return sentences === 0 || sentences < 0.5 && shareOf(lines, looksLikeCode) >= 0.5;
}

/** Whether a wrapped sentence is among some lines. */
function hasProse(stanza: Stanza, at: number, end: number): boolean {
  const looks = looksOf(stanza);
  return stanza.lines.slice(at, end).some(({ bare }, index) =>
    looks[at + index] === "text" && (looksLikeProse(bare) || bare.endsWith("."))
  );
}

function codeEnd(stanza: Stanza, at: number): number {
  const { lines, memory } = stanza;
  const first = lines[at];
  if (isCommentEdge(first)) return at + 1;
  if (indentBeyond(memory, first) < CODE_INDENT) return at;
  if (startsItem(first, { isInList: true }) && !memory.code) return at;
  const end = endOfRun(lines, at, (line) => indentBeyond(memory, line) >= CODE_INDENT);
  // A long first line with text at the margin after it only opens a paragraph.
  const opensProse = end === at + 1 && end < lines.length && first.width >= 45 &&
    !isStatement(first.bare);
  if (opensProse || !areIndentedCode(lines.slice(at, end), stanza) || hasProse(stanza, at, end)) {
    return at;
  }
  return endOfRun(lines, at + 1, (_, index) => index < end && !findPrefixed(stanza, { at: index }));
}

export const setCode: Rule = (stanza, at) => {
  const end = codeEnd(stanza, at);
  if (end === at) return at;
  const lines = stanza.lines.slice(at, end);
  // The edges of a comment keep their indent, as the stars between them do.
  if (isCommentEdge(lines[0])) stanza.memory.code = { indent: 0, widest: 0, role: "code" };
  keepFigure(lines, { stanza, role: "code" });
  return end;
};
