import { AT_FORM_FEED, PLAIN, type SpanRow } from "../../core/rows/span_row.ts";
import { type ByteWriter, CR, FF, LF, SPACE } from "../../core/text/bytes.ts";
import type { Output } from "../io/output.ts";
import type { Request } from "./request.ts";

const VT = 0x0b;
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
  print(rows: readonly SpanRow[]): boolean {
    let wantsMore = true;
    for (let index = 0; wantsMore && index < rows.length; index++) {
      const row = rows[index], isNewLine = row.line !== this.#lastLine;
      if (isNewLine && this.#linesLeft-- === 0) wantsMore = false;
      else {
        this.#lastLine = row.line;
        this.#writeText(row, this.#writeMargin(row, isNewLine));
        this.#endRow(row);
        wantsMore = this.#linesLeft > 0 || !row.endsParagraph || (row.flags & AT_FORM_FEED) !== 0;
      }
      if ((index & 63) === 63) this.#output.drain();
    }
    this.#output.drain();
    return wantsMore;
  }

  /** Writes the number and the indent, and returns their width. */
  #writeMargin({ line, start, end }: SpanRow, isNewLine: boolean): number {
    const { number, indent = 0 } = this.#request, out = this.#out, isEmpty = start === end;
    const label = number && (isNewLine || !isEmpty)
      ? String(line).padStart(NUMBER_DIGITS) + (isNewLine ? "  " : "+ ")
      : "";
    if (label) out.text(label);
    if (!isEmpty) out.repeat(SPACE, indent);
    return label.length + indent;
  }

  #writeText({ slab, start, end, flags }: SpanRow, margin: number): void {
    const { converts, writesVerticalSpace } = this.#request, out = this.#out;
    for (let at = flags & PLAIN ? end : start; at < end; at++) {
      if (slab.bytes[at] === CR && converts) out.copy(slab, start, start = at + 1);
      else if (slab.bytes[at] === VT && !writesVerticalSpace) {
        out.copy(slab, start, at);
        start = at + 1;
        this.#feed(VERTICAL_TAB_STOP - this.#paperLines % VERTICAL_TAB_STOP);
      } else continue;
      if (start < end) out.repeat(SPACE, margin);
    }
    out.copy(slab, start, end);
  }

  /** A form feed takes the place of a page's last newline. */
  #endRow(row: SpanRow): void {
    const isFull = ++this.#rows === this.#request.pageLength;
    if (isFull || row.flags & AT_FORM_FEED) this.#eject({ least: 1 });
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
