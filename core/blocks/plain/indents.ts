// Indents were meant for a wide page. In a column, each step in from the text around is 2 cells.

import type { Line } from "./line.ts";
import type { Memory } from "./stanza.ts";

export const STEP = 2;

/** Notes that text stands at a line's indent, and returns the indent for its rows. */
export function noteIndent({ indents }: Memory, { indent }: Pick<Line, "indent">): number {
  while (indents.length > 0 && indents.at(-1)! > indent) indents.pop();
  if (indents.length === 0 || indent >= indents.at(-1)! + STEP) indents.push(indent);
  return STEP * (indents.length - 1);
}

/** How far a line is indented beyond the text around it. */
export function indentBeyond({ indents, items }: Memory, { indent }: Pick<Line, "indent">): number {
  const item = items.findLast(({ column }) => column <= indent);
  return indent - (item?.column ?? Math.min(indent, indents[0] ?? 0));
}
