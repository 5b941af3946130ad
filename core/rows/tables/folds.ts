// How the columns of a table share the width of a row.

import { COLUMN_GAP } from "../../blocks/shape.ts";
import type { TableColumn } from "./columns.ts";

/** Columns go to another fold before a word of this many cells would have to be cut. */
const WHOLE_WORD = 12;
/** The folds after the first hang by this much, which shows where each row of the table starts. */
const HANG = 2;

/** Columns that stand side by side. A table has several folds if it has more columns than fit. */
export interface Fold {
  first: number;
  indent: number;
  widths: number[];
}

/** The fold of each column. */
export function foldsOf(columns: readonly TableColumn[], room: number): Fold[] {
  const folds: Fold[] = [];
  while (folds.length < columns.length) {
    const first = folds.length;
    const indent = first > 0 && room >= WHOLE_WORD + HANG ? HANG : 0;
    const fold = { first, indent, widths: widthsFrom(columns, { first, room: room - indent }) };
    for (let count = 0; count < fold.widths.length; count++) folds.push(fold);
  }
  return folds;
}

/** The widths of as many columns as fit, from the `first` on. */
function widthsFrom(
  columns: readonly TableColumn[],
  { first, room }: { first: number; room: number },
): number[] {
  const widths: number[] = [];
  let spare = room + COLUMN_GAP;
  for (let index = first; index < columns.length; index++) {
    const least = Math.max(1, Math.min(columns[index].widestWord, WHOLE_WORD, room));
    if (least + COLUMN_GAP > spare && index > first) break;
    widths.push(least);
    spare -= least + COLUMN_GAP;
  }
  const own = columns.slice(first, first + widths.length);
  const words = own.map(({ widestWord }) => widestWord);
  // A word that must be cut in any case, such as a long address, gets no more than its share.
  const lacking = words.reduce((sum, word, index) => sum + Math.max(0, word - widths[index]), 0);
  if (lacking <= spare) spare = widen(widths, { goals: words, spare });
  widen(widths, { goals: own.map(({ widest }) => widest), spare });
  return widths;
}

/** Deals out cells in turn to the widths that are short of their goals. Returns what is left. */
function widen(widths: number[], { goals, spare }: { goals: number[]; spare: number }): number {
  let short = [...widths.keys()];
  while (spare > 0 && short.length > 0) {
    short = short.filter((index) => widths[index] < goals[index]).slice(0, spare);
    for (const index of short) widths[index]++;
    spare -= short.length;
  }
  return spare;
}
