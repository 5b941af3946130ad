// The two ways of putting one line of a page together from its columns.

import { rowAt, SPACE, type Span, spanOf, type StoredPage } from "../../core/for_drop_ins.ts";
import type { Carriage } from "./carriage.ts";
import { isLeftOut, stopsReading } from "./lines.ts";
import { type Plan, separatorWidth } from "./plan.ts";

const ZERO = 0x30;

/** The line number that goes before a column's row: `undefined` for none, and null for a blank. */
export type NumberAt = (column: number, line: number) => number | null | undefined;

/** Writes one line of a page, without its newline. */
export abstract class LinePrinter {
  /** For each merged file, whether it ended on an earlier page. */
  endedBefore: boolean[] = [];
  protected readonly plan: Plan;
  protected readonly carriage: Carriage;
  protected readonly gutter: number;
  /** The least number that has too many digits. */
  readonly #tooLong: number;
  readonly #afterNumber: Span;
  /** The separator's runs of spaces, and of other characters. */
  readonly #separator: { text: Span; width: number }[];

  constructor(plan: Plan, carriage: Carriage) {
    const { number, numberCells, columns, isBsd, separator = "" } = plan;
    this.plan = plan;
    this.carriage = carriage;
    this.gutter = separatorWidth(separator);
    this.#separator = (separator.match(/ +|[^ ]+/g) ?? []).map((part) => ({
      text: spanOf(part),
      width: separatorWidth(part),
    }));
    this.#tooLong = 10 ** (number?.size ?? 0);
    // In GNU's columns, the tab after a number is a fixed run of spaces.
    const isPadded = number?.char === "\t" && columns > 1 && !isBsd;
    this.#afterNumber = spanOf(
      isPadded ? " ".repeat(numberCells - number.size) : number?.char ?? "",
    );
  }

  /** Returns false if there turned out to be nothing on the line. */
  abstract print(page: StoredPage, line: number, numberAt: NumberAt): boolean;

  /** A number that is too long loses its first digits. */
  protected writeNumber(number: number | null): void {
    const { carriage } = this;
    const { size } = this.plan.number!;
    if (number !== null && number >= 0 && number < this.#tooLong) {
      carriage.writeDigits(number, { width: size, padding: SPACE });
    } else if (number !== null && number > 0) {
      // V8 works `%` out on floats here, which would take a twentieth of a long file's time.
      const rest = number - this.#tooLong * Math.floor(number / this.#tooLong);
      carriage.writeDigits(rest, { width: size, padding: ZERO });
    } else carriage.write(spanOf(String(number ?? "").padStart(size).slice(-size)));
    carriage.write(this.#afterNumber);
  }

  protected writeSeparator(): void {
    const { carriage } = this;
    for (const { text, width } of this.#separator) {
      if (text.slab.bytes[text.start] === SPACE) carriage.owed += width;
      else carriage.writeMark(text, width);
    }
  }
}

export class GnuLinePrinter extends LinePrinter {
  print({ columns }: StoredPage, line: number, numberAt: NumberAt): boolean {
    const { plan: { order }, carriage } = this;
    // GNU puts off the empty columns at the start of a merged line until text follows them.
    const firstText = order === "merge" ? firstWithText(columns, line) : 0;
    if (firstText < 0) return false;
    const isPutOff = firstText > 0 &&
      columns.some(({ count }, at) => at < firstText && line >= count);
    let hasPrinted = false;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index];
      if (line >= column.count && (order !== "merge" || this.#isAllRead(columns, line, index))) {
        break;
      }
      if (isPutOff && index === firstText) carriage.owed = 0;
      const hasRow = line < column.count && !(isPutOff && index < firstText);
      const isOmitted = hasRow && isLeftOut(column, line);
      if (isOmitted && order !== "down") continue;

      this.#startColumn(index, index > 0);
      hasPrinted = true;
      if (isOmitted) continue;
      this.#number(numberAt(index, line));
      if (!hasRow) continue;
      const { table } = column;
      const row = rowAt(column, line);
      carriage.writeRow(table, row);
      if (order === "down" && carriage.owed === 0) {
        // GNU finds its place again after each row, unless the row ends in a space.
        carriage.position = this.#startOf(index) + table.cells(row) +
          this.plan.numberCellsInRow;
      } else if (
        order === "merge" && table.endsInput(row) && !this.#isAllRead(columns, line, index)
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
  #isAllRead(columns: StoredPage["columns"], line: number, column: number): boolean {
    return columns.every((other, index) => {
      if (index <= column) return stopsReading(other, line);
      return line === 0 ? this.endedBefore[index] : stopsReading(other, line - 1);
    });
  }
}

/** The first column that has a row on a line, which GNU does not leave out. Otherwise -1. */
function firstWithText(columns: StoredPage["columns"], line: number): number {
  for (let index = 0; index < columns.length; index++) {
    if (line < columns[index].count && !isLeftOut(columns[index], line)) return index;
  }
  return -1;
}

/**
 * BSD pads a column from wherever its text began, and ends all but the last with a gutter.
 * A line that is filled across, or merged, ends at its last cell.
 */
export class BsdLinePrinter extends LinePrinter {
  print({ columns }: StoredPage, line: number, numberAt: NumberAt): boolean {
    const { plan, carriage } = this;
    const last = plan.order === "down"
      ? columns.length - 1
      : columns.findLastIndex(({ count }) => line < count);
    carriage.moveTo(plan.indent);
    for (let index = 0; index < columns.length; index++) {
      const { table, count } = columns[index];
      const row = rowAt(columns[index], line);
      const hasRow = line < count;
      if (!hasRow && plan.order !== "merge") break;
      const number = numberAt(index, line);
      if (number !== undefined) this.writeNumber(number);
      if (hasRow) carriage.writeRow(table, row);
      if (index === last) break;
      if (plan.isAligned) {
        carriage.owed += plan.columnWidth - plan.numberCellsInRow - (hasRow ? table.cells(row) : 0);
      }
      this.writeSeparator();
    }
    return true;
  }
}
