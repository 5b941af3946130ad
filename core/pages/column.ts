import { AT_END, AT_HYPHEN, BLANK, ENDING, type SpanRow } from "../rows/span_row.ts";
import type { RowQueue, Step } from "./row_queue.ts";

/** How many rows are broken again to rid a page's foot of a hyphen, and so share the slack. */
const ROWS_TO_SPARE_A_HYPHEN = 6;

/** A column to fill. */
interface Slot {
  height: number;
  width: number;
  /** The width of the column that the text goes on in. */
  nextWidth: number;
  /** The fewest rows of a paragraph to leave on either side of the column's foot. */
  keep: number;
  /** Whether the last row should not end in a hyphen. */
  isPageFoot: boolean;
}

/** The rows that went into a column. */
interface Filling {
  rows: SpanRow[];
  /** Whether the text stopped before the column was full. */
  ranOut: boolean;
  /** Whether the column is too short to honour `keep`. */
  isStranding: boolean;
}

function endsParagraph({ flags }: SpanRow): boolean {
  return (flags & ENDING) === AT_END || (flags & BLANK) !== 0;
}

function rowsOfLastParagraph(rows: SpanRow[]): number {
  return rows.length - 1 - rows.findLastIndex(endsParagraph);
}

/** Takes a column's rows from a queue. */
export function* fillColumn(queue: RowQueue, slot: Slot): Step<Filling> {
  const rows: SpanRow[] = [];
  queue.useWidth(slot.width);
  while (!queue.fill(rows, slot.height)) yield queue;
  const filling = { rows, ranOut: rows.length < slot.height, isStranding: false };
  if (filling.ranOut) return filling;

  for (let mended = 0; !endsParagraph(rows.at(-1)!);) {
    const surplus = slot.keep > 1 ? yield* rowsToMove(queue, rows, slot) : 0;
    if (surplus > 0) {
      rows.length -= surplus;
      queue.at -= surplus;
      continue;
    }
    filling.isStranding = surplus < 0;
    const hasHyphen = (rows.at(-1)!.flags & ENDING) === AT_HYPHEN;
    if (!slot.isPageFoot || !hasHyphen || mended === rows.length) break;
    mended = rows.length;
    const redone = Math.min(rowsOfLastParagraph(rows), ROWS_TO_SPARE_A_HYPHEN);
    rows.length -= redone;
    queue.at -= redone;
    queue.avoidHyphen(redone, slot.width);
    while (!queue.fill(rows, mended)) yield queue;
    filling.ranOut = rows.length < mended;
  }
  return filling;
}

/**
 * How many rows must go to the next column so that the paragraph at the foot leaves neither an
 * orphan nor a widow. The answer is -1 if no number would do.
 */
function* rowsToMove(queue: RowQueue, rows: SpanRow[], { keep, nextWidth }: Slot): Step<number> {
  const before = rowsOfLastParagraph(rows);
  queue.useWidth(nextWidth);
  let after = 1;
  while (after < keep && !endsParagraph((yield* queue.peek(after - 1))!)) after++;
  const lacking = keep - after;
  if (before - lacking >= keep) return lacking;
  if (before === rows.length) return -1;
  // The whole paragraph moves, and takes the gap before it along.
  return rows[rows.length - before - 1].flags & BLANK ? before + 1 : before;
}
