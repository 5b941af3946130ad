// The ways in which the rows of one source go into the columns of a page.

import type { SpanRow } from "../rows/span_row.ts";
import type { Settings } from "../settings.ts";
import { fillColumn } from "./column.ts";
import type { RowQueue, Step } from "./row_queue.ts";

/** The rows of a page. Columns that the text did not reach are left out. */
export interface Filled {
  columns: SpanRow[][];
  /** Whether a page break or the end came before the page was full. */
  ranOut: boolean;
}

/** One column after another, balanced if that is asked and the page is not full. */
export function* fillDown(queue: RowQueue, settings: Settings): Step<Filled> {
  const { layout, height, dialect } = settings, start = queue.at;
  const full = yield* fillAtHeight(queue, settings, {
    height,
    tall: layout.columns,
    isTrial: false,
  });
  const isBalanced = layout.balance || layout.rows === "all";
  if (!full.ranOut || !isBalanced || layout.columns === 1 || queue.at === start) return full;

  /** Whether the text fits if the first `tall` columns have `height` rows and the rest one less. */
  function* fits(height: number, tall: number): Step<boolean> {
    queue.at = start;
    return (yield* fillAtHeight(queue, settings, { height, tall, isTrial: true })).ranOut;
  }
  const tallest = Math.max(...full.columns.map(({ length }) => length));
  const least = yield* smallest(tallest + 1, (height) => fits(height, layout.columns));
  const shape = { height: least > tallest ? height : least, tall: layout.columns, isTrial: false };
  if (least > 1 && least <= tallest && !dialect.shortLastColumn) {
    shape.tall = yield* smallest(layout.columns, (tall) => fits(least, tall));
  }
  queue.at = start;
  return { columns: (yield* fillAtHeight(queue, settings, shape)).columns, ranOut: true };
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

/** A trial fails on a stranded row, and looks past a full page to see if the text ends there. */
function* fillAtHeight(
  queue: RowQueue,
  { layout: { keep, hyphenate }, textWidths: widths }: Settings,
  { height, tall, isTrial }: { height: number; tall: number; isTrial: boolean },
): Step<Filled> {
  const columns: SpanRow[][] = [];
  for (let index = 0; index < widths.length; index++) {
    const { rows, ranOut, isStranding } = yield* fillColumn(queue, {
      height: index < tall ? height : height - 1,
      width: widths[index],
      nextWidth: widths[(index + 1) % widths.length],
      keep,
      isPageFoot: hyphenate && !isTrial && index === widths.length - 1,
    });
    columns.push(rows);
    if (isTrial && isStranding) return { columns, ranOut: false };
    if (ranOut) return { columns, ranOut };
  }
  return { columns, ranOut: isTrial && (yield* queue.countRows(1)) === 0 };
}

/** Row by row, each to the next column. A gap would only leave a hole, and is dropped. */
export function* fillAcross(queue: RowQueue, { height, textWidths }: Settings): Step<Filled> {
  const columns: SpanRow[][] = [], cell: SpanRow[] = [];
  for (let depth = 0; depth < height; depth++) {
    for (let index = 0; index < textWidths.length; index++) {
      const rows = columns[index] ??= [];
      queue.useWidth(textWidths[index]);
      while (!queue.fill(cell, 1)) yield queue;
      if (cell.length === 0) return { columns, ranOut: true };
      rows.push(cell.pop()!);
    }
  }
  return { columns, ranOut: false };
}
