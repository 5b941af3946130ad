import { AT_HYPHEN } from "../rows/fragments.ts";
import type { RowQueue, Step } from "./row_queue.ts";
import type { RowRange } from "./sheet.ts";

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

/** The rows that went into a column, by the places of the queue's cursor. */
interface Filling extends RowRange {
  /** Whether the text stopped before the column was full. */
  ranOut: boolean;
  /** Whether the column is too short to honour `keep`. */
  isStranding: boolean;
}

/** Takes a column's rows from a queue. A gap at the top is dropped. */
export function* fillColumn(queue: RowQueue, slot: Slot): Step<Filling> {
  queue.useWidth(slot.width);
  while (!queue.skipGaps()) yield queue;
  const first = queue.at;
  while (!queue.advanceTo(first + slot.height)) yield queue;
  const count = queue.at - first;
  const filling = { first, count, step: 1, ranOut: count < slot.height, isStranding: false };
  const hasRules = slot.keep > 1 || slot.isPageFoot;
  if (!filling.ranOut && hasRules) yield* mendFoot(queue, { filling, slot });
  filling.count = queue.at - first;
  return filling;
}

/** Moves rows to the next column, or breaks them again, until the foot of a full column is right. */
function* mendFoot(queue: RowQueue, { filling, slot }: { filling: Filling; slot: Slot }): Step {
  const { first } = filling;
  for (let mended = 0; !endsParagraph(queue, queue.at - 1);) {
    const surplus = slot.keep > 1 ? yield* rowsToMove(queue, { first, slot }) : 0;
    if (surplus > 0) {
      queue.at -= surplus;
      continue;
    }
    filling.isStranding = surplus < 0;
    const hasHyphen = queue.rows.ending(queue.index(queue.at - 1)) === AT_HYPHEN;
    if (!slot.isPageFoot || !hasHyphen || mended === queue.at) return;
    mended = queue.at;
    const redone = Math.min(rowsOfLastParagraph(queue, first), ROWS_TO_SPARE_A_HYPHEN);
    queue.at -= redone;
    queue.avoidHyphen(redone, slot.width);
    while (!queue.advanceTo(mended)) yield queue;
    filling.ranOut = queue.at < mended;
  }
}

/**
 * How many rows must go to the next column so that the paragraph at the foot leaves neither an
 * orphan nor a widow. The answer is -1 if no number would do.
 */
function* rowsToMove(
  queue: RowQueue,
  { first, slot }: { first: number; slot: Slot },
): Step<number> {
  const { keep, nextWidth } = slot;
  const before = rowsOfLastParagraph(queue, first);
  queue.useWidth(nextWidth);
  let after = 1;
  while (after < keep && !queue.rows.endsParagraph((yield* queue.peek(after - 1))!)) after++;
  const lacking = keep - after;
  if (before - lacking >= keep) return lacking;
  if (before === queue.at - first) return -1;
  // The whole paragraph moves, and takes the gap before it along.
  return queue.rows.isGap(queue.index(queue.at - before - 1)) ? before + 1 : before;
}

function endsParagraph(queue: RowQueue, place: number): boolean {
  const row = queue.index(place);
  return queue.rows.endsParagraph(row) || queue.rows.isGap(row);
}

/** How many rows before the cursor, back to `first`, belong to a paragraph that goes on. */
function rowsOfLastParagraph(queue: RowQueue, first: number): number {
  let start = queue.at;
  while (start > first && !endsParagraph(queue, start - 1)) start--;
  return queue.at - start;
}
