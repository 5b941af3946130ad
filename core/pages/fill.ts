// The ways in which the rows of one source go into the columns of a page.

import { fillColumn } from "./column.ts";
import type { PageOptions } from "./options.ts";
import type { RowQueue, Step } from "./row_queue.ts";
import { heightOf, type RowRange } from "./stored_page.ts";

/** The rows of a page, by the places of the queue's cursor. */
export interface Filled {
  /** Columns that the text did not reach are left out. */
  columns: RowRange[];
  /** Whether a page break or the end came before the page was full. */
  ranOut: boolean;
}

/** A way to fill a page: the first `tall` columns get `height` rows, and the rest one less. */
interface Outline {
  height: number;
  tall: number;
  /** A trial fails on a stranded row, and looks past a full page to see if the text ends there. */
  isTrial: boolean;
}

/** One column after another, balanced if that is asked and the page is not full. */
export function* fillDown(queue: RowQueue, options: PageOptions): Step<Filled> {
  const { height, widths: { length: tall }, isBalanced } = options;
  const start = queue.at;
  const full = yield* fillTo(queue, options, { height, tall, isTrial: false });
  if (!full.ranOut || !isBalanced || tall === 1 || queue.at === start) return full;

  const outline = yield* findBalance(queue, options, { start, tallest: heightOf(full.columns) });
  queue.at = start;
  return { columns: (yield* fillTo(queue, options, outline)).columns, ranOut: true };
}

/** The lowest outline that holds the rows from `start` on. */
function* findBalance(
  queue: RowQueue,
  options: PageOptions,
  { start, tallest }: { start: number; tallest: number },
): Step<Outline> {
  const columns = options.widths.length;
  function* fits(height: number, tall: number): Step<boolean> {
    queue.at = start;
    return (yield* fillTo(queue, options, { height, tall, isTrial: true })).ranOut;
  }
  const height = yield* smallest(tallest + 1, (height) => fits(height, columns));
  if (height > tallest) return { height: options.height, tall: columns, isTrial: false };
  const mayStep = height > 1 && !options.shortLastColumn;
  const tall = mayStep ? yield* smallest(columns, (tall) => fits(height, tall)) : columns;
  return { height, tall, isTrial: false };
}

/** Bisects for the smallest number from 1 that passes a test. `most` is taken to pass. */
function* smallest(most: number, passes: (value: number) => Step<boolean>): Step<number> {
  for (let least = 1; least < most;) {
    const middle = Math.floor((least + most) / 2);
    if (yield* passes(middle)) most = middle;
    else least = middle + 1;
  }
  return most;
}

function* fillTo(
  queue: RowQueue,
  { widths, keep, sparesFootItsHyphen }: PageOptions,
  { height, tall, isTrial }: Outline,
): Step<Filled> {
  const columns: RowRange[] = [];
  for (let index = 0; index < widths.length; index++) {
    const column = yield* fillColumn(queue, {
      height: index < tall ? height : height - 1,
      width: widths[index],
      nextWidth: widths[(index + 1) % widths.length],
      keep,
      isPageFoot: sparesFootItsHyphen && !isTrial && index === widths.length - 1,
    });
    columns.push(column);
    if (isTrial && column.isStranding) return { columns, ranOut: false };
    if (column.ranOut) return { columns, ranOut: true };
  }
  return { columns, ranOut: isTrial && (yield* queue.countRows(1)) === 0 };
}

/** Row by row, each to the next column. Gaps would only leave holes, so the rows have none. */
export function* fillAcross(queue: RowQueue, { height, widths }: PageOptions): Step<Filled> {
  const columns: RowRange[] = [];
  for (let depth = 0; depth < height; depth++) {
    for (let index = 0; index < widths.length; index++) {
      const { at } = queue;
      columns[index] ??= { first: at, count: 0, step: widths.length };
      queue.useWidth(widths[index]);
      while (!queue.advanceTo(at + 1)) yield queue;
      if (queue.at === at) return { columns, ranOut: true };
      columns[index].count++;
    }
  }
  return { columns, ranOut: false };
}
