// The two ways of putting one line of a page together from its columns.

import type { Sheet } from "../../core/pages/pager.ts";
import { PLAIN, type SpanRow, UNTERMINATED } from "../../core/rows/span_row.ts";
import { SPACE, spanOf } from "../../core/text/bytes.ts";
import type { Carriage } from "./carriage.ts";
import { LEFT_OUT, stopsReading } from "./lines.ts";
import { type Plan, separatorWidth } from "./plan.ts";

/** The line number that goes before a column's row: `undefined` for none, and null for a blank. */
export type NumberAt = (column: number, line: number) => number | null | undefined;

/** Writes one line of a page, without its newline. */
export abstract class LinePrinter {
  /** For each merged file, whether it ended on an earlier page. */
  endedBefore: boolean[] = [];
  protected readonly plan: Plan;
  protected readonly carriage: Carriage;
  protected readonly gutter: number;
  readonly #digits: SpanText;
  readonly #afterNumber: SpanText;
  readonly #separator: SpanText[];

  constructor(plan: Plan, carriage: Carriage) {
    const { number, numberCells, columns, isBsd, separator = "" } = plan;
    this.plan = plan;
    this.carriage = carriage;
    this.gutter = separatorWidth(separator);
    this.#separator = (separator.match(/ +|[^ ]+/g) ?? []).map(spanText);
    this.#digits = spanText(" ".repeat(number?.size ?? 0));
    // In GNU's columns, the tab after a number is a fixed run of spaces.
    const isPadded = number?.char === "\t" && columns > 1 && !isBsd;
    this.#afterNumber = spanText(
      isPadded ? " ".repeat(numberCells - number.size) : number?.char ?? "",
    );
  }

  /** Returns false if there turned out to be nothing on the line. */
  abstract print(sheet: Sheet, line: number, numberAt: NumberAt): boolean;

  /** A number that is too long loses its first digits. */
  protected writeNumber(number: number | null): void {
    const { slab: { bytes }, start, end } = this.#digits, { carriage } = this;
    let at = end;
    for (
      let rest = Math.abs(number ?? 0);
      number !== null && at > start && (rest > 0 || at === end);
    ) {
      const tens = Math.floor(rest / 10);
      bytes[--at] = 0x30 + rest - 10 * tens;
      rest = tens;
    }
    if (number !== null && number < 0 && at > start) bytes[--at] = 0x2d;
    while (at > start) bytes[--at] = SPACE;
    carriage.write(this.#digits);
    carriage.write(this.#afterNumber, false);
  }

  protected writeSeparator(): void {
    const { carriage } = this;
    for (const part of this.#separator) {
      if (part.slab.bytes[part.start] === SPACE) carriage.owed += part.width;
      else carriage.writeMark(part, part.width);
    }
  }
}

type SpanText = Pick<SpanRow, "slab" | "start" | "end" | "flags" | "width">;

function spanText(text: string): SpanText {
  return { ...spanOf(text), width: separatorWidth(text), flags: /^[ -~]*$/.test(text) ? PLAIN : 0 };
}

export class GnuLinePrinter extends LinePrinter {
  print({ columns }: Sheet, line: number, numberAt: NumberAt): boolean {
    const { plan: { order, numberCellsInRow }, carriage } = this;
    // GNU puts off the empty columns at the start of a merged line until text follows them.
    const firstText = order === "merge"
      ? columns.findIndex(({ rows }) => rows[line]?.width > LEFT_OUT)
      : 0;
    const isPutOff = firstText > 0 && columns.some(({ rows }, at) => at < firstText && !rows[line]);
    if (firstText < 0) return false;
    let hasPrinted = false;
    for (let index = 0; index < columns.length; index++) {
      let row: SpanRow | undefined = columns[index].rows[line];
      if (!row && (order !== "merge" || this.#isAllRead(columns, line, index))) break;
      if (isPutOff && index < firstText) row = undefined;
      if (isPutOff && index === firstText) carriage.owed = 0;
      const isLeftOut = row?.width === LEFT_OUT;
      if (isLeftOut && order !== "down") continue;

      this.#startColumn(index, index > 0);
      hasPrinted = true;
      if (isLeftOut) continue;
      this.#number(numberAt(index, line));
      if (!row) continue;
      carriage.write(row);
      if (order === "down" && carriage.owed === 0) {
        // GNU finds its place again after each row, unless the row ends in a space.
        carriage.position = this.#startOf(index) + row.width + numberCellsInRow;
      } else if (
        order === "merge" && row.flags & UNTERMINATED && !this.#isAllRead(columns, line, index)
      ) {
        // A file that ends in mid-line is at once treated as an empty column too, number and all.
        this.#startColumn(index, false);
        this.#number(numberAt(index, line));
      }
    }
    return hasPrinted;
  }

  /** Where a column's text starts. Unaligned columns all take themselves to start at 0. */
  #startOf(column: number): number {
    const { indent, isAligned, columnWidth, order, numberCells } = this.plan;
    if (column === 0) return indent;
    return isAligned
      ? indent + column * (columnWidth + this.gutter) + (order === "merge" ? numberCells : 0)
      : 0;
  }

  #startColumn(column: number, isSeparated: boolean): void {
    const edge = this.#startOf(column) - (column > 0 ? this.gutter : 0);
    if (edge > 0) this.carriage.moveTo(edge);
    if (isSeparated) this.writeSeparator();
    if (this.plan.separator !== undefined) this.carriage.settle();
  }

  #number(number: number | null | undefined): void {
    if (number === undefined) return;
    const { plan, carriage } = this;
    this.writeNumber(number);
    if (plan.columns === 1 && plan.number!.char === "\t") carriage.position = carriage.nextTabStop;
  }

  /** GNU ends a merged line early once every file is known to have no more for the page. */
  #isAllRead(columns: Sheet["columns"], line: number, column: number): boolean {
    return columns.every(({ rows }, index) =>
      index <= column
        ? stopsReading(rows[line])
        : line === 0
        ? this.endedBefore[index]
        : stopsReading(rows[line - 1])
    );
  }
}

/**
 * BSD pads a column from wherever its text began, and ends all but the last with a gutter.
 * A line that is filled across, or merged, ends at its last cell.
 */
export class BsdLinePrinter extends LinePrinter {
  print({ columns }: Sheet, line: number, numberAt: NumberAt): boolean {
    const { plan, carriage } = this;
    const last = plan.order === "down"
      ? columns.length - 1
      : columns.findLastIndex(({ rows }) => line < rows.length);
    carriage.moveTo(plan.indent);
    for (let index = 0; index < columns.length; index++) {
      const row: SpanRow | undefined = columns[index].rows[line];
      if (!row && plan.order !== "merge") break;
      const number = numberAt(index, line);
      if (number !== undefined) this.writeNumber(number);
      if (row) carriage.write(row);
      if (index === last) break;
      if (plan.isAligned) {
        carriage.owed += plan.columnWidth - plan.numberCellsInRow - (row?.width ?? 0);
      }
      this.writeSeparator();
    }
    return true;
  }
}
