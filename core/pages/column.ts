import { AT_HYPHEN } from "../rows/fragments.ts";
import type { RowTable } from "../rows/row_table.ts";
import { figureRowsToMove } from "./figures.ts";
import type { RowQueue, Step } from "./row_queue.ts";
import type { RowRange } from "./stored_page.ts";

/** How many rows are broken again to rid a page's foot of a hyphen, and so share the slack. */
const ROWS_TO_SPARE_A_HYPHEN = 6;

/** A column to fill. */
export interface Room {
  height: number;
  width: number;
  /** The width of the column that the text goes on in. */
  nextWidth: number;
  /** The fewest rows of a paragraph to leave on either side of the column's foot. */
  keep: number;
  /** Whether the last row should not end in a hyphen. */
  isPageFoot: boolean;
  /** Whether `keep` holds for the lines of a listing or a table too. */
  keepsFigures?: boolean;
  /** See `PageOptions`. */
  isWhole?: boolean;
}

/** The rows that went into a column, by the places of the queue's cursor. */
export interface Filling extends RowRange {
  /** What was inserted above them and below, and how many rows all that takes. */
  head?: RowTable;
  notes?: RowRange;
  height: number;
  /** Whether the text stopped before the column was full. */
  ranOut: boolean;
  /** Whether the column is too short to honour `keep`, or to keep a heading with its text. */
  isStranding: boolean;
}

/** Takes a column's rows from a queue. A gap at the top is dropped. */
export function* fillColumn(queue: RowQueue, room: Room): Step<Filling> {
  queue.useWidth(room.width);
  while (!queue.skipGaps()) yield queue;
  const first = queue.at;
  while (!queue.advanceTo(first + room.height)) yield queue;
  const count = queue.at - first;
  const ranOut = count < room.height;
  const filling = { first, count, step: 1, height: count, ranOut, isStranding: false };
  if (queue.backOutOfHeadroom(first) && queue.at === first) {
    return { ...filling, count: 0, height: 0, isStranding: true };
  }
  if (!filling.ranOut && (room.keep > 1 || room.isPageFoot)) {
    yield* mendFoot(queue, { filling, room });
  }
  if (!filling.ranOut && room.keepsFigures && endsParagraph(queue, queue.at - 1)) {
    const surplus = yield* figureRowsToMove(queue, { first, keep: room.keep });
    queue.at -= surplus;
  }
  if (!filling.ranOut && headingsBefore(queue, { first, end: queue.at }) > 0) {
    yield* moveHeadings(queue, filling);
  }
  queue.backOutOfHeadroom(first);
  filling.count = filling.height = queue.at - first;
  return filling;
}

/** Moves rows to the next column, or breaks them again, until the foot of a full column is right. */
function* mendFoot(queue: RowQueue, { filling, room }: { filling: Filling; room: Room }): Step {
  const { first } = filling;
  for (let mended = 0; !endsParagraph(queue, queue.at - 1);) {
    const surplus = room.keep > 1 ? yield* rowsToMove(queue, { first, room }) : 0;
    if (surplus > 0) {
      queue.at -= surplus;
      queue.backOutOfHeadroom(first);
      continue;
    }
    filling.isStranding = surplus < 0;
    const hasHyphen = queue.rows.ending(queue.index(queue.at - 1)) === AT_HYPHEN;
    if (!room.isPageFoot || !hasHyphen || mended === queue.at) return;
    mended = queue.at;
    const redone = Math.min(rowsOfLastParagraph(queue, first), ROWS_TO_SPARE_A_HYPHEN);
    queue.at -= redone;
    queue.avoidHyphen(redone, room.width);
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
  { first, room }: { first: number; room: Room },
): Step<number> {
  const { keep, nextWidth } = room;
  const before = rowsOfLastParagraph(queue, first);
  queue.useWidth(nextWidth);
  let after = 1;
  while (after < keep && !queue.rows.endsParagraph((yield* queue.peek(after - 1))!)) after++;
  const lacking = keep - after;
  const left = before - lacking;
  if (left >= keep && !queue.rows.isHeadroom(queue.index(queue.at - lacking - 1))) return lacking;
  const start = queue.at - before;
  if (start - headingsBefore(queue, { first, end: start }) === first) return -1;
  // The whole paragraph moves, and takes the gap before it along.
  return queue.rows.isGap(queue.index(queue.at - before - 1)) ? before + 1 : before;
}

/** Sends the headings at a column's foot to the next, unless no text follows them. */
function* moveHeadings(queue: RowQueue, filling: Filling): Step {
  if ((yield* queue.countRows(1)) === 0) return;
  const count = headingsBefore(queue, { first: filling.first, end: queue.at });
  if (count < queue.at - filling.first) queue.at -= count;
  else filling.isStranding = true;
}

/** How many rows before `end` must stay with what follows: headings, and the gaps around them. */
function headingsBefore(queue: RowQueue, { first, end }: { first: number; end: number }): number {
  const { rows } = queue;
  let start = end;
  let hasHeading = false;
  for (; start > first; start--) {
    const row = queue.index(start - 1);
    if (!rows.staysWithNext(row) && !rows.isGap(row)) break;
    hasHeading ||= rows.staysWithNext(row);
  }
  return hasHeading ? end - start : 0;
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
