// Divides a row into words and spaces, and puts them in the order in which they are seen.

import bidiFactory from "npm:bidi-js@1.1.0";
import type { Role, StyledRun } from "../../../core/mod.ts";
import { hasRightToLeft } from "../../direction.ts";

type Bidi = ReturnType<typeof bidiFactory.default>;

/** A word or a space, or the part of a word that has one style and one direction. */
export interface Token {
  text: string;
  run: StyledRun;
  isRightToLeft: boolean;
}

/** Box drawing is stretched to the height of its row, and so is kept apart from letters. */
const TOKENS = /[^ \u2500-\u259f]+| |[\u2500-\u259f]+/g;

let bidi: Bidi | undefined;

interface Order {
  /** The direction of the row's paragraph. */
  isRightToLeft: boolean;
  role?: Role;
}

/** The tokens of a row, from left to right. */
export function tokensOf(runs: StyledRun[], order: Order): Token[] {
  const { isRightToLeft } = order;
  const tokens: Token[] = [];
  for (const run of runs) {
    for (const text of run.text.match(TOKENS) ?? []) tokens.push({ text, run, isRightToLeft });
  }
  const isMixed = isRightToLeft || runs.some(({ text }) => hasRightToLeft(text));
  return isMixed ? reordered(tokens, order) : tokens;
}

function reordered(tokens: Token[], { isRightToLeft, role }: Order): Token[] {
  // The package's types describe an ES module, but it is CommonJS.
  bidi ??= (bidiFactory as unknown as () => Bidi)();
  let row = tokens.map(({ text }) => text).join("").replace(/[^\0-\uffff]/gu, standIn);
  // Nothing is reordered across a tab, and so each cell of a table stays in its column.
  if (role === "table") row = row.replace(/ {2,}| \| /g, (gap) => "\t".repeat(gap.length));
  const embedding = bidi.getEmbeddingLevels(row, isRightToLeft ? "rtl" : "ltr");
  const { levels } = embedding;
  const byStart: Token[] = [];
  let offset = 0;
  for (const { text, run } of tokens) {
    for (let from = 0, to = 1; to <= text.length; to++) {
      const level = levels[offset + from];
      if (to < text.length && levels[offset + to] === level) continue;
      byStart[offset + from] = { text: text.slice(from, to), run, isRightToLeft: level % 2 === 1 };
      from = to;
    }
    offset += text.length;
  }
  return bidi.getReorderedIndices(row, embedding).flatMap((index) => byStart[index] ?? []);
}

/** The library reads code units, so a character that has two is given as two of the same class. */
function standIn(character: string): string {
  return (hasRightToLeft(character) ? "א" : /[\p{L}\p{N}]/u.test(character) ? "a" : "*").repeat(2);
}
