import {
  BACKSPACE,
  ByteWriter,
  clusterAt,
  DEL,
  LF,
  narrowCells,
  type RowTable,
  singleSpacedEnd,
  SPACE,
  type Span,
  spanOf,
  TAB,
} from "../../core/for_drop_ins.ts";
import type { Plan } from "./plan.ts";

/**
 * Writes a line from left to right. With output tabs, spaces are owed until something follows them,
 * and are then paid in as many tabs as will serve.
 */
export class Carriage {
  readonly out: ByteWriter;
  /** The cell that the carriage takes itself to be at, before what it owes. */
  position = 0;
  owed = 0;
  readonly #tab: Span | undefined;
  readonly #tabStop: number;
  readonly #plan: Plan;
  readonly #digits = new ByteWriter();
  /** Whether this line has had bytes that are not a cell each. */
  #isBeyondAscii = false;
  /** Whether a tab of the input is among the spaces that are owed. */
  #owesTab = false;

  constructor(plan: Plan, out: ByteWriter) {
    this.out = out;
    const { outputTabs } = plan;
    this.#plan = plan;
    this.#tab = outputTabs && spanOf(outputTabs.char);
    this.#tabStop = outputTabs?.size ?? 8;
  }

  get nextTabStop(): number {
    return this.position + this.#tabStop - this.position % this.#tabStop;
  }

  /** GNU does not count a tab in the text as moving the carriage, which shows in its padding. */
  get #tabCells(): number {
    return this.#plan.isBsd ? 8 - this.position % 8 : 0;
  }

  /** Writes the spaces that are owed. A tab never stands for a last, single space. */
  settle(): void {
    if (this.owed <= 0) return;
    const { out } = this;
    const goal = this.position + this.owed;
    // Programs that expand tabs by counting bytes would shift the columns after such text.
    const keepsTab = this.#isBeyondAscii && this.#owesTab;
    const tab = this.#isBeyondAscii && !keepsTab && !this.#plan.demandsTabs ? undefined : this.#tab;
    const least = keepsTab && this.owed === 1 ? 1 : 2;
    for (let stop = this.nextTabStop; tab && stop <= goal; stop += this.#tabStop) {
      if (goal - this.position < least) break;
      out.span(tab);
      this.position = stop;
    }
    out.repeat(SPACE, goal - this.position);
    this.position = goal;
    this.owed = 0;
    this.#owesTab = false;
  }

  moveTo(cell: number): void {
    this.owed = cell - this.position;
    this.#owesTab = false;
    if (this.#tab) return;
    this.settle();
    this.position = cell;
    this.owed = 0;
  }

  newline(): void {
    this.out.byte(LF);
    this.position = 0;
    this.owed = 0;
    this.#isBeyondAscii = false;
    this.#owesTab = false;
  }

  writeRow(table: RowTable, row: number): void {
    if (!this.#tab) this.out.copy(table.slab, table.start(row), table.end(row));
    else if (table.isNarrow(row) && this.owed >= 0) {
      this.#writeNarrow(table.slab, table.start(row), table.end(row), table.cells(row));
    } else this.#writeAny(table.span(row), this.#plan.marksTabs);
  }

  writeDigits(number: number, { width, padding }: { width: number; padding: number }): void {
    if (!this.#tab) return this.out.digits(number, width, padding);
    this.#digits.recycle();
    this.#digits.digits(number, width, padding);
    if (this.owed < 0) this.#writeAny(this.#digits, false);
    else this.#writeNarrow(this.#digits.slab, 0, width, width);
  }

  /** Writes text that is no row, such as what follows a line's number. */
  write(text: Span): void {
    if (this.#tab) this.#writeAny(text, false);
    else this.out.span(text);
  }

  /** Writes a part of a separator that has no spaces, and is so many cells wide. */
  writeMark({ slab, start, end }: Span, cells: number): void {
    this.settle();
    this.out.copy(slab, start, end);
    this.position += slab.bytes[start] === TAB && this.#tabCells || cells;
    this.#isBeyondAscii ||= cells !== end - start;
  }

  /** A single space between words can only stay a space, so such runs are copied whole. */
  #writeNarrow(slab: Span["slab"], start: number, end: number, cells: number): void {
    const { bytes } = slab;
    for (let at = start; at < end;) {
      if (bytes[at] === SPACE) {
        this.owed++;
        cells--;
        at++;
        continue;
      }
      let stop = singleSpacedEnd(slab, at, end, false);
      const run = stop === end ? cells : narrowCells(slab, at, stop);
      const lastSpace = Number(bytes[stop - 1] === SPACE);
      this.settle();
      this.#isBeyondAscii ||= run < stop - at;
      stop -= lastSpace;
      this.out.copy(slab, at, stop);
      this.position += run - lastSpace;
      cells -= run - lastSpace;
      at = stop;
    }
  }

  #writeAny({ slab, start, end }: Span, hasMarks: boolean): void {
    const { bytes } = slab;
    for (let at = start, next; at < end; at = next) {
      const byte = bytes[at];
      next = at + 1;
      if (byte === SPACE || byte === TAB && hasMarks) {
        this.owed++;
        this.#owesTab ||= byte === TAB;
        continue;
      }
      this.settle();
      if (byte === BACKSPACE) this.position--;
      else if (byte === TAB) this.position += this.#tabCells;
      else if (byte > SPACE && byte < DEL && bytes[next] <= DEL) this.position++;
      else {
        const cluster = clusterAt(bytes, at, end);
        next = cluster.end;
        this.position += cluster.cells;
        this.#isBeyondAscii ||= byte > DEL || next > at + 1;
      }
      this.out.copy(slab, at, next);
    }
  }
}
