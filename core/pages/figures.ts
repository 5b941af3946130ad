// A listing or a table leaves no scrap of itself at a column's foot or head, as a paragraph leaves none.

import type { RowTable } from "../rows/row_table.ts";
import type { RowQueue, Step } from "./row_queue.ts";

/** A paragraph of so few rows before one is its caption, or leads into it. */
const LONGEST_CAPTION = 2;

/** What the lines of one listing or table share, if a row is one of those. */
function figureOf(rows: RowTable, row: number | undefined): number | undefined {
  return row !== undefined && rows.kind(row) === "verbatim"
    ? rows.detail(row)?.shape.group
    : undefined;
}

/**
 * How many rows before the cursor should go to the next column, so that a figure has more than `keep`
 * rows on either side, and has its caption. All of them never do, back to the column's `first`.
 */
export function* figureRowsToMove(
  queue: RowQueue,
  { first, keep }: { first: number; keep: number },
): Step<number> {
  const { rows } = queue;
  const isAfterGap = Number(rows.isGap((yield* queue.peek()) ?? 0));
  const figure = figureOf(rows, yield* queue.peek(isAfterGap));
  if (figure === undefined || (yield* queue.countRows(1)) === 0) return 0;
  let after = 1;
  while (after <= keep && figureOf(rows, yield* queue.peek(isAfterGap + after)) === figure) after++;

  let start = queue.at;
  while (start > first && figureOf(rows, queue.index(start - 1)) === figure) start--;
  const lacking = keep + 1 - after;
  const rule = Number(rows.detail(queue.index(queue.at + isAfterGap))!.shape.table?.hasHead ?? 0);
  start = queue.at - lacking - start > keep + rule
    ? queue.at - lacking
    : captionBefore(queue, { first, end: start });
  while (start > first && rows.isHeadroom(queue.index(start - 1))) start--;
  return start > first ? queue.at - start : 0;
}

/** Where the short paragraph starts that comes just before a place, or else that place. */
function captionBefore(queue: RowQueue, { first, end }: { first: number; end: number }): number {
  const { rows } = queue;
  const last = end > first && rows.isGap(queue.index(end - 1)) ? end - 1 : end;
  let start = last;
  while (start > first && rows.kind(queue.index(start - 1)) === "flowed") {
    if (start < last && rows.endsParagraph(queue.index(start - 1))) break;
    start--;
  }
  return start > first && start < last && last - start <= LONGEST_CAPTION &&
      !rows.isHeadroom(queue.index(start - 1))
    ? start
    : end;
}
