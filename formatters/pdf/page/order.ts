// Divides a row into words and spaces, and puts them in the order in which they are seen.

import type { Role, StyledRun } from "../../../core/mod.ts";
import { hasRightToLeft } from "../../shared/direction.ts";
import { levelsOf, visualOrder } from "./bidi.ts";

/** A word or a space, or the part of a word that has one style and one direction. */
export interface Token {
  text: string;
  run: StyledRun;
  /** Its level in UAX #9, which is odd from right to left. */
  level: number;
}

/** Box drawing is stretched to the height of its row, and so is kept apart from letters. */
const TOKENS = /[^ \u2500-\u259f]+| |[\u2500-\u259f]+/g;

interface Order {
  /** The direction of the row's paragraph. */
  isRightToLeft: boolean;
  levels?: Uint8Array;
  role?: Role;
}

/** The tokens of a row, from left to right. */
export function tokensOf(runs: readonly StyledRun[], order: Order): Token[] {
  const tokens: Token[] = [];
  for (const run of runs) {
    for (const text of run.text.match(TOKENS) ?? []) tokens.push({ text, run, level: 0 });
  }
  const isMixed = order.isRightToLeft || order.levels ||
    runs.some(({ text }) => hasRightToLeft(text));
  return isMixed ? reordered(tokens, order) : tokens;
}

function reordered(tokens: Token[], order: Order): Token[] {
  const { isRightToLeft, role } = order;
  let row = tokens.map(({ text }) => text).join("");
  // Nothing is reordered across a tab, and so each cell of a table stays in its column.
  if (role === "table") row = row.replace(/ {2,}| \| /g, (gap) => "\t".repeat(gap.length));
  const levels = order.levels ?? levelsOf(row, isRightToLeft);
  const byStart: Token[] = [];
  let offset = 0;
  for (const { text, run } of tokens) {
    for (let from = 0, to = 1; to <= text.length; to++) {
      const level = levels[offset + from];
      if (to < text.length && levels[offset + to] === level) continue;
      byStart[offset + from] = { text: text.slice(from, to), run, level };
      from = to;
    }
    offset += text.length;
  }
  return visualOrder(row, { levels, isRightToLeft }).flatMap((index) => byStart[index] ?? []);
}
