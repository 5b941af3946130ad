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
  if (lacking > spare) return widened(widths, { columns: own, spare });
  const whole = widths.map((width, index) => Math.max(width, words[index]));
  return widened(whole, { columns: own, spare: spare - lacking });
}

/** Deals out `spare` cells one at a time, each to the column where it saves the most rows. */
function widened(
  widths: number[],
  { columns, spare }: { columns: readonly TableColumn[]; spare: number },
): number[] {
  const widest = columns.map(({ widest }, index) => Math.max(widest, widths[index]));
  const lacking = widest.reduce((sum, width, index) => sum + width - widths[index], 0);
  if (lacking <= spare) return widest;
  // Lines of so many cells in all take about `cells / width` rows, and that is how fast that falls.
  const savingOf = (index: number): number => {
    let cells = 0;
    for (const [line, count] of columns[index].lines) {
      if (line > widths[index]) cells += line * count;
    }
    return cells / widths[index] ** 2;
  };
  const savings = widths.map((_, index) => savingOf(index));
  for (; spare > 0; spare--) {
    const best = savings.indexOf(Math.max(...savings));
    widths[best]++;
    savings[best] = savingOf(best);
  }
  return widths;
}
