// What a column takes besides its text: a table's head again at its top, and notes at its foot. It is
// filled, and if they need room it is taken back and filled again in less.

import { RAGGED, type Shape, SHORT_RULE } from "../blocks/shape.ts";
import type { Origin } from "../input/line_limit.ts";
import { AT_END } from "../rows/fragments.ts";
import { RowTable, styleOf } from "../rows/row_table.ts";
import { ByteWriter } from "../text/bytes.ts";
import { fillColumn, type Filling, type Room } from "./column.ts";
import { Finisher } from "./finisher.ts";
import { NoteQueue } from "./note_queue.ts";
import { type PageOptions, partingOf } from "./options.ts";
import type { RowQueue, Step } from "./row_queue.ts";
import { addGap } from "./spacing.ts";
import type { StoredColumn } from "./stored_page.ts";

const NOTE_RULE: Shape = { ...RAGGED, role: "rule", setting: "rule" };
const NOTE_RULE_STYLE = styleOf({
  kind: "verbatim",
  role: "rule",
  align: "left",
  isStructured: true,
});

export class Insertions {
  readonly notes: NoteQueue | undefined;
  readonly #options: PageOptions;
  readonly #origin: Origin;
  readonly #parting: number;

  constructor(options: PageOptions, { notes, origin }: { notes?: RowQueue; origin: Origin }) {
    this.#origin = origin;
    this.#options = options;
    this.#parting = partingOf(options);
    this.notes = notes && new NoteQueue(notes, options);
  }

  /** Fills a column. One that is too short to hold anything is left empty, unless it `isWhole`. */
  *fill(queue: RowQueue, room: Room): Step<Filling> {
    queue.useWidth(room.width);
    while (!queue.skipGaps()) yield queue;
    const start = queue.at;
    const head = this.#options.repeatsHeads ? yield* queue.headAbove(room.width) : undefined;
    if (head && 2 * head.count <= this.#options.height) {
      const rewind = this.notes?.checkpoint();
      const height = room.height - head.count;
      const filling = yield* this.#fillAboveNotes(queue, { ...room, height, isWhole: false });
      if (filling.count > 0) return { ...filling, head, height: filling.height + head.count };
      if (!room.isWhole) return filling;
      queue.at = start;
      rewind?.();
    }
    return yield* this.#fillAboveNotes(queue, room);
  }

  *#fillAboveNotes(queue: RowQueue, room: Room): Step<Filling> {
    const { notes } = this;
    const { at: start } = queue;
    if (room.height <= 0) {
      return { first: start, count: 0, step: 1, height: 0, ranOut: false, isStranding: true };
    }
    let filling = yield* fillColumn(queue, room);
    if (!notes || (yield* notes.isEmpty(room.width))) return filling;

    const space = room.height - this.#parting;
    while (filling.count > 0) {
      const { count, isSplit } = yield* notes.rowsAbove(queue, { text: filling, space });
      if (count === filling.count) break;
      const isForced = count === 0 && room.isWhole && !(yield* notes.isDue());
      const height = isForced ? queue.heightOfRowAt(start) : count;
      queue.at = start;
      // To move the reference to a long note on would only leave a hole here.
      const keep = isSplit || isForced ? 1 : room.keep;
      filling = height > 0
        ? yield* fillColumn(queue, {
          ...room,
          height,
          keep,
          keepsFigures: room.keepsFigures && keep > 1,
          isPageFoot: room.isPageFoot && !isForced,
        })
        : { ...filling, count: 0, height: 0, ranOut: false };
      if (isForced) break;
    }

    const isEnd = (yield* queue.peek()) === undefined;
    const own = yield* notes.take(queue, { text: filling, space: space - filling.count, isEnd });
    const isStuck = filling.count + own.count === 0 && (!filling.ranOut || (yield* notes.isDue()));
    return {
      ...filling,
      notes: own.count > 0 ? own : undefined,
      height: filling.count + (own.count > 0 ? this.#parting + own.count : 0),
      ranOut: (filling.ranOut || isEnd) && !(yield* notes.isDue()),
      isStranding: filling.isStranding || isStuck,
    };
  }

  /** A column with its insertions, in a table of its own. Its notes end so many rows down. */
  compose(
    column: StoredColumn,
    { filling: { head, notes }, height }: { filling: Filling; height: number },
  ): StoredColumn {
    if (!head && !notes) return column;
    const table = new RowTable(new ByteWriter());
    const add = ({ table: from, first, count }: Omit<StoredColumn, "width" | "step">): void => {
      for (let row = first; row < first + count; row++) table.addWithText(from, row);
    };
    if (head) {
      new Finisher(head, { options: this.#options, origin: this.#origin }).finish(0, head.count);
      add({ table: head, first: 0, count: head.count });
    }
    add(column);
    if (notes) {
      const stored = this.notes!.stored(notes);
      const line = stored.table.line(stored.first);
      const hasRule = this.#parting > 0;
      while (table.count < height - notes.count - Number(hasRule)) addGap(table, line);
      if (hasRule) addRule(table, { line, width: Math.min(column.width, SHORT_RULE) });
      add(stored);
    }
    return { table, first: 0, count: table.count, step: 1, width: column.width };
  }
}

function addRule(table: RowTable, { line, width }: { line: number; width: number }): void {
  const start = table.text.end;
  table.text.text("-".repeat(width));
  const row = table.add(start, table.text.end, width, NOTE_RULE_STYLE, AT_END);
  table.setLine(row, line);
  table.setDetail(row, { shape: NOTE_RULE, prefix: "", ornament: "rule" });
}
