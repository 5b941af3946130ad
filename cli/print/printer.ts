import {
  type ByteWriter,
  CR,
  FF,
  LF,
  type RowTable,
  SPACE,
  type StoredColumn,
  VT,
} from "../../core/for_drop_ins.ts";
import type { Output } from "../io/output.ts";
import type { Request } from "./request.ts";

const VERTICAL_TAB_STOP = 10;
const NUMBER_DIGITS = 8;

/** Writes the rows of one document as `print` does. */
export class Printer {
  readonly #request: Request;
  readonly #output: Output;
  readonly #out: ByteWriter;
  #lastLine = 0;
  /** The rows on this page, and the lines of paper that they have taken. */
  #rows = 0;
  #paperLines = 0;
  /**
   * `-for` counts printed lines, so it comes after the page range, and cannot be left to the
   * engine's selection, which comes before.
   */
  #linesLeft: number;

  constructor(request: Request, output: Output) {
    this.#request = request;
    this.#output = output;
    this.#out = output.buffer;
    this.#linesLeft = request.for ?? Infinity;
  }

  /** Returns false once `-for` has had its lines. */
  print({ table, first, count }: StoredColumn): boolean {
    let wantsMore = true;
    for (let row = first; wantsMore && row < first + count; row++) {
      const isNewLine = table.line(row) !== this.#lastLine;
      if (isNewLine && this.#linesLeft-- === 0) wantsMore = false;
      else {
        this.#lastLine = table.line(row);
        this.#writeText(table, row, this.#writeMargin({ isNewLine, isEmpty: table.isEmpty(row) }));
        this.#endRow(table.endsAtFormFeed(row));
        wantsMore = this.#linesLeft > 0 || !table.endsParagraph(row) || table.endsAtFormFeed(row);
      }
      if ((row & 63) === 63) this.#output.drain();
    }
    this.#output.drain();
    return wantsMore;
  }

  /** Writes the number and the indent, and returns their width. */
  #writeMargin({ isNewLine, isEmpty }: { isNewLine: boolean; isEmpty: boolean }): number {
    const { number, indent = 0 } = this.#request;
    const label = number && (isNewLine || !isEmpty)
      ? String(this.#lastLine).padStart(NUMBER_DIGITS) + (isNewLine ? "  " : "+ ")
      : "";
    if (label) this.#out.text(label);
    if (!isEmpty) this.#out.repeat(SPACE, indent);
    return label.length + indent;
  }

  /** What follows a carriage return or a vertical tab starts at the margin again. */
  #writeText(table: RowTable, row: number, margin: number): void {
    const { converts, writesVerticalSpace } = this.#request;
    const out = this.#out;
    const { slab } = table;
    const end = table.end(row);
    let start = table.start(row);
    for (let at = table.isPlain(row) ? end : start; at < end; at++) {
      const isReturn = slab.bytes[at] === CR && converts;
      const isFeed = slab.bytes[at] === VT && !writesVerticalSpace;
      if (!isReturn && !isFeed) continue;
      out.copy(slab, start, isReturn ? at + 1 : at);
      if (isFeed) this.#feed(VERTICAL_TAB_STOP - this.#paperLines % VERTICAL_TAB_STOP);
      start = at + 1;
      if (start < end) out.repeat(SPACE, margin);
    }
    out.copy(slab, start, end);
  }

  /** A form feed takes the place of a page's last newline. */
  #endRow(atFormFeed: boolean): void {
    const isFull = ++this.#rows === this.#request.pageLength;
    if (isFull || atFormFeed) this.#eject({ least: 1 });
    else this.#feed(1);
  }

  /** With `-page_length`, a last page that is not full is ended too. */
  end(): void {
    if (this.#request.pageLength !== undefined && this.#rows > 0) this.#eject({ least: 0 });
  }

  /** Goes to the top of a sheet, by at least so many lines. */
  #eject({ least }: { least: number }): void {
    const { physPageLength = 66, writesVerticalSpace, stop } = this.#request;
    const sheets = Math.ceil((this.#paperLines + least) / physPageLength);
    if (writesVerticalSpace) this.#out.byte(stop ? LF : FF);
    else this.#feed(sheets * physPageLength - this.#paperLines);
    this.#rows = 0;
    this.#paperLines = 0;
  }

  #feed(lines: number): void {
    this.#paperLines += lines;
    this.#output.newlines(lines);
  }
}
