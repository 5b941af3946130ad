import {
  FF,
  heightOf,
  LF,
  type Span,
  spanOf,
  type StoredColumn,
  type StoredPage,
} from "../../core/for_drop_ins.ts";
import { headerLine, TRAILER_LINES } from "../../formatters/shared/pr_header.ts";
import type { Output } from "../io/output.ts";
import { Carriage } from "./carriage.ts";
import {
  BsdLinePrinter,
  GnuLinePrinter,
  type LinePrinter,
  type NumberAt,
} from "./line_printers.ts";
import { stopsReading } from "./lines.ts";
import type { Plan } from "./plan.ts";

/** What a header says, besides the page. */
export interface Heading {
  date: string;
  title: string;
}

/** Writes the engine's pages with pr's header, spacing and trailer. */
export class Printer {
  readonly #plan: Plan;
  readonly #heading: Heading;
  readonly #output: Output;
  readonly #carriage: Carriage;
  readonly #lines: LinePrinter;
  readonly #headers: Span[] = [];
  /** Whether every row is written just as it is. */
  readonly #copiesRows: boolean;
  /** The lines written on this page, below the header. */
  #used = 0;
  #stoppedInLine = false;

  constructor(plan: Plan, { heading, output }: { heading: Heading; output: Output }) {
    this.#plan = plan;
    this.#heading = heading;
    this.#output = output;
    this.#copiesRows = plan.order === "single" && plan.longLines === "keep" && plan.indent === 0 &&
      !plan.number && !plan.outputTabs && !plan.isDoubleSpaced;
    this.#carriage = new Carriage(plan, output.buffer);
    this.#lines = new (plan.isBsd ? BsdLinePrinter : GnuLinePrinter)(plan, this.#carriage);
  }

  startPage(page: number): void {
    const { hasHeader, isBsd, indent } = this.#plan;
    const carriage = this.#carriage;
    this.#used = 0;
    this.#stoppedInLine = false;
    if (!hasHeader) return;
    if (!isBsd) { // GNU indents the first blank line too.
      carriage.moveTo(indent);
      carriage.settle();
    }
    const digits = String(page);
    const header = this.#headers[digits.length] ??= this.#headerBefore(page);
    carriage.out.span(header);
    carriage.out.text(digits);
    carriage.out.repeat(LF, 2);
    carriage.newline();
  }

  /** The header up to the page's number, which is the same for all numbers of one length. */
  #headerBefore(page: number): Span {
    const { isBsd, indent, pageWidth } = this.#plan;
    const { date, title } = this.#heading;
    const line = isBsd
      ? `${date} ${title} Page ${page}`
      : headerLine({ date, title, page }, pageWidth);
    return spanOf(`\n\n${" ".repeat(indent)}${line.replace(/\d+$/, "")}`);
  }

  /** Writes the rows of a page, or of a part of one. */
  printRows(page: StoredPage, numberAt: NumberAt): void {
    const carriage = this.#carriage;
    const { out } = carriage;
    const height = heightOf(page.columns);
    const { isDoubleSpaced, hasHeader, isBsd } = this.#plan;
    if (height > 0) this.#stoppedInLine = this.#stopsInLastLine(page, height);
    // Without headers, GNU puts no blank line after a row that it knows to be the last.
    const spaced = !isDoubleSpaced
      ? 0
      : this.#stoppedInLine && !hasHeader && !isBsd
      ? height - 1
      : height;
    if (this.#copiesRows) this.#copyRows(page.columns[0]);
    for (let line = 0; line < height && !this.#copiesRows; line++) {
      if (this.#lines.print(page, line, numberAt)) {
        carriage.newline();
        this.#used++;
      }
      if (line < spaced) {
        out.byte(LF);
        this.#used++;
      }
      if ((line & 63) === 63) this.#output.drain();
    }
    if (page.isPartial) this.#output.drain();
  }

  /** Notes which files have ended by a page, printed or not. */
  pass({ stops }: StoredPage): void {
    if (this.#plan.order === "merge") this.#lines.endedBefore = stops.map((stop) => stop === "end");
  }

  /** Rows that lie side by side in the input, with a newline between them, are copied as one. */
  #copyRows({ table, first, count }: StoredColumn): void {
    const { bytes } = table.slab;
    for (let next = first; next < first + count;) {
      const start = table.start(next);
      let end = table.end(next++);
      while (next < first + count && table.start(next) === end + 1) end = table.end(next++);
      this.#output.write(bytes.subarray(start, end));
      this.#output.buffer.byte(LF);
    }
    this.#used += count;
  }

  /** Whether the last line of a page was itself what met the end of the page's text. */
  #stopsInLastLine({ columns }: StoredPage, height: number): boolean {
    const { order, rows } = this.#plan;
    if (order === "merge") return columns.every((column) => stopsReading(column, height - 1));
    return stopsReading(columns.at(-1)!, (order === "down" ? rows : height) - 1);
  }

  endPage({ stops }: StoredPage): void {
    const { hasHeader, endsWithFormFeed, keepsFormFeeds, bodyLines, isDoubleSpaced, isBsd } =
      this.#plan;
    const { out } = this.#carriage;
    if (!hasHeader) {
      if (endsWithFormFeed || keepsFormFeeds && stops.includes("formFeed")) out.byte(FF);
    } else if (endsWithFormFeed) {
      // GNU gives an empty page one line, and double-spaces even its failed try at another line.
      if (this.#used === 0) out.byte(LF);
      if (isDoubleSpaced && !isBsd && !this.#stoppedInLine && this.#used < bodyLines) out.byte(LF);
      out.byte(FF);
    } else this.#output.newlines(bodyLines + TRAILER_LINES - this.#used);
    this.#output.drain();
  }
}
