import { rowAt, type StoredPage } from "../../core/for_drop_ins.ts";
import type { NumberAt } from "./line_printers.ts";
import { isLeftOut, stopsReading } from "./lines.ts";
import type { Plan } from "./plan.ts";

/** Counts lines as pr does: a form feed may end one, and merged files share one number. */
export class Numbering {
  next = 1;
  readonly #plan: Plan;
  /** Whether the last row counted was wrapped, so that the next one gets no number. */
  #isInLine = false;
  #hasFirstEnded = false;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** Counts the lines of a page, and returns their numbers. */
  count(
    { columns, stops }: StoredPage,
    { height, isPrinted }: { height: number; isPrinted: boolean },
  ): NumberAt {
    const { order, longLines, columnWidth, inputTabs } = this.#plan;
    const first = this.next;
    if (order === "merge") {
      // On a page that it skips, GNU counts the first file's lines, and its end as one more.
      const { count } = columns[0];
      const meetsEnd = stops[0] === "end" && !this.#hasFirstEnded;
      const countsEnd = meetsEnd && !(count > 0 && stopsReading(columns[0], count - 1));
      if (!isPrinted) this.next += this.#plan.isBsd ? height : count + (countsEnd ? 1 : 0);
      this.#hasFirstEnded ||= meetsEnd;
      return (column) => column === 0 ? this.next++ : undefined;
    }
    const mayLeaveOut = longLines === "truncate" && columnWidth < Math.max(8, inputTabs.size);
    if (order === "single" && longLines !== "wrap" && !mayLeaveOut) {
      this.next += height;
      return (_, line) => first + line;
    }
    const numbers = columns.map((): (number | null)[] => []);
    const countRow = (column: number, line: number): void => {
      const { table, count } = columns[column];
      if (line >= count || isLeftOut(columns[column], line)) return;
      numbers[column][line] = this.#isInLine ? null : this.next++;
      this.#isInLine = !table.endsParagraph(rowAt(columns[column], line));
    };
    if (order === "across") {
      for (let line = 0; line < height; line++) {
        columns.forEach((_, column) => countRow(column, line));
      }
    } else {
      for (const [column, { count }] of columns.entries()) {
        for (let line = 0; line < count; line++) countRow(column, line);
      }
    }
    return (column, line) => numbers[column][line];
  }
}
