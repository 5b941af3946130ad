// The ways in which the rows of one source go into the columns of a page.

import { fillColumn, type Filling } from "./column.ts";
import type { Insertions } from "./insertions.ts";
import type { PageOptions } from "./options.ts";
import type { RowQueue, Step } from "./row_queue.ts";

/** How a band is filled. */
export interface FillOptions extends PageOptions {
  insertions?: Insertions;
}

/** The rows of a band, by the places of the queue's cursor. */
export interface Filled {
  /** Columns that the text did not reach are left out. */
  columns: Filling[];
  /** Whether its text ended before it was full: at a page break, another band or the end. */
  ranOut: boolean;
  isBalanced?: boolean;
}

/** A way to fill a page: the first `tall` columns get `height` rows, and the rest one less. */
interface Outline {
  height: number;
  tall: number;
  /** A trial fails on a stranded row, and looks past a full page to see if the text ends there. */
  isTrial: boolean;
}

/** Returns a function that takes back all that has been set since, so that no trial leaves a trace. */
export function checkpoint(queue: RowQueue, { insertions }: FillOptions): () => void {
  const { at } = queue;
  const rewindNotes = insertions?.notes?.checkpoint();
  return () => {
    queue.at = at;
    rewindNotes?.();
  };
}

/** One column after another. They are balanced above another band, or if that is asked. */
export function* fillDown(queue: RowQueue, options: FillOptions): Step<Filled> {
  const { height, widths: { length: tall }, isBalanced } = options;
  const start = queue.at;
  const rewind = checkpoint(queue, options);
  const full = yield* fillTo(queue, options, { height, tall, isTrial: false });
  if (!full.ranOut || tall === 1 || queue.at === start) return full;
  if (!isBalanced && !(yield* queue.isAtBandEnd())) return full;

  const tallest = full.columns.reduce((most, { height }) => Math.max(most, height), 0);
  const outline = yield* findBalance(queue, options, { rewind, tallest });
  rewind();
  const { columns } = yield* fillTo(queue, options, outline);
  return { columns, ranOut: true, isBalanced: true };
}

/** The lowest outline that holds the rows from a checkpoint on. */
function* findBalance(
  queue: RowQueue,
  options: FillOptions,
  { rewind, tallest }: { rewind(): void; tallest: number },
): Step<Outline> {
  const columns = options.widths.length;
  function* fits(height: number, tall: number): Step<boolean> {
    rewind();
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
  options: FillOptions,
  { height, tall, isTrial }: Outline,
): Step<Filled> {
  const { widths, keep, sparesFootItsHyphen, insertions } = options;
  const columns: Filling[] = [];
  for (let index = 0; index < widths.length; index++) {
    const room = {
      height: index < tall ? height : height - 1,
      width: widths[index],
      nextWidth: widths[(index + 1) % widths.length],
      keep,
      keepsFigures: keep > 1 && insertions !== undefined,
      isPageFoot: sparesFootItsHyphen && !isTrial && index === widths.length - 1,
      isWhole: options.isWhole && height === options.height && index < tall,
    };
    const column = yield* insertions ? insertions.fill(queue, room) : fillColumn(queue, room);
    columns.push(column);
    if (isTrial && column.isStranding) return { columns, ranOut: false };
    if (column.ranOut) return { columns, ranOut: true };
  }
  const isAll = isTrial && (yield* queue.countRows(1)) === 0;
  return { columns, ranOut: isAll && !(insertions?.notes && (yield* insertions.notes.isDue())) };
}

/** Row by row, each to the next column. Gaps would only leave holes, so the rows have none. */
export function* fillAcross(queue: RowQueue, { height, widths }: PageOptions): Step<Filled> {
  const columns: Filling[] = [];
  for (let depth = 0; depth < height; depth++) {
    for (let index = 0; index < widths.length; index++) {
      const { at } = queue;
      columns[index] ??= {
        first: at,
        count: 0,
        step: widths.length,
        height,
        ranOut: false,
        isStranding: false,
      };
      queue.useWidth(widths[index]);
      while (!queue.advanceTo(at + 1)) yield queue;
      if (queue.at === at) return { columns, ranOut: true };
      columns[index].count++;
    }
  }
  return { columns, ranOut: false };
}
