import { PROSE, TIE } from "../blocks/shape.ts";
import { explain, LineError, type Origin } from "../input/line_limit.ts";
import { NUMBER_CELLS } from "../options/layout_options.ts";
import { AT_HYPHEN } from "../rows/fragments.ts";
import type { RowTable } from "../rows/row_table.ts";
import { encode, find, SPACE } from "../text/bytes.ts";
import { decodeLosslessly, writeLosslessly } from "../text/lossless.ts";
import { widthWithTabs } from "../text/ruler.ts";
import type { PageOptions } from "./options.ts";
import { RowStyles, unmarked } from "./styles.ts";

const HYPHEN_MINUS = 0x2d;
const TIE_BYTES = encode(TIE);

/**
 * Gives rows their final text once their place is certain: line number, prefix, added hyphen, and
 * the escapes that keep a style within its row. Most rows need none of it, and are left alone.
 */
export class Finisher {
  /** The cells by which line numbers past 99,999 have made the rows wider than their column. */
  extraDigits = 0;
  readonly #rows: RowTable;
  readonly #options: PageOptions;
  readonly #origin: Origin;
  readonly #styles = new RowStyles();
  #lastNumber = 0;

  constructor(rows: RowTable, { options, origin }: { options: PageOptions; origin: Origin }) {
    this.#rows = rows;
    this.#options = options;
    this.#origin = origin;
  }

  /** Finishes the rows from `first` up to `end`. Their new text lasts until the table next changes. */
  finish(first: number, end: number): void {
    const rows = this.#rows;
    const { isNumbered, refusesOverflow } = this.#options;
    if (refusesOverflow) this.#refuseOverflow(first, end);
    const { numbers } = this.#origin;
    for (let row = first; numbers && row < end; row++) {
      rows.setLine(row, numbers.original(rows.line(row)));
    }
    // All the numbers of a page take the same room.
    if (isNumbered && end > first) {
      this.extraDigits = Math.max(0, String(rows.line(end - 1)).length - (NUMBER_CELLS - 1));
    }
    const endOfInput = rows.text.end;
    for (let row = first; row < end; row++) {
      if (rows.isSimple(row) && !isNumbered && !this.#styles.isOpen) continue;
      if (rows.kind(row) !== "blank" && !rows.isPageBreak(row)) this.#rewrite(row);
    }
    rows.text.end = endOfInput;
  }

  #refuseOverflow(first: number, end: number): void {
    const rows = this.#rows;
    for (let row = first; row < end; row++) {
      if (!rows.hasOverflowed(row)) continue;
      const what = rows.kind(row) === "verbatim" ? "is" : "has a word";
      throw explain(new LineError(rows.line(row), `${what} wider than its column`), this.#origin);
    }
  }

  /** Writes a row anew, after the end of the input's text. */
  #rewrite(row: number): void {
    const rows = this.#rows;
    const out = rows.text;
    const detail = rows.detail(row);
    const start = out.end;
    if (this.#options.isNumbered) this.#writeNumber(row);
    if (detail?.prefix) this.#writePrefix(row, detail.prefix);
    const prefixLength = out.end - start;

    const body = out.end;
    if (detail?.text) out.append(detail.text);
    else out.copy(rows.slab, rows.start(row), rows.end(row));
    if (detail?.shape.hasTies) this.#untie(body);
    if (rows.ending(row) === AT_HYPHEN) out.byte(HYPHEN_MINUS);
    const hasStyles = rows.isStyled(row) || this.#styles.isOpen;
    if (hasStyles && !this.#options.keepStylesOpen) this.#containStyles(row, body);
    if (detail?.shape.suffix) out.text(detail.shape.suffix);
    rows.setText(row, start, out.end, prefixLength);
  }

  /** Makes the ties from `start` on into the spaces that they stand for. */
  #untie(start: number): void {
    const out = this.#rows.text;
    const { bytes } = out.slab;
    let to = find(bytes, TIE_BYTES[0], start, out.end);
    for (let at = to; at < out.end; at++) {
      const isTie = bytes[at] === TIE_BYTES[0] && bytes[at + 1] === TIE_BYTES[1] &&
        bytes[at + 2] === TIE_BYTES[2] && at + 2 < out.end;
      bytes[to++] = isTie ? SPACE : bytes[at];
      if (isTie) at += 2;
    }
    out.end = to;
  }

  #writeNumber(row: number): void {
    const rows = this.#rows;
    const line = rows.line(row);
    const digits = NUMBER_CELLS - 1 + this.extraDigits;
    if (line === this.#lastNumber) rows.text.repeat(SPACE, digits);
    else {
      rows.text.digits(line, digits);
      rows.setNumbered(row);
    }
    rows.text.byte(SPACE);
    rows.setWidth(row, rows.width(row) + digits + 1);
    this.#lastNumber = line;
  }

  #writePrefix(row: number, prefix: string): void {
    const rows = this.#rows;
    rows.text.text(prefix);
    rows.setWidth(row, rows.width(row) + widthWithTabs(prefix));
    if (/[^ -~]/.test(prefix)) rows.setNotPlain(row);
  }

  /** Writes the text from `start` on once more, with its styles closed and its marks taken out. */
  #containStyles(row: number, start: number): void {
    const rows = this.#rows;
    const out = rows.text;
    const given = decodeLosslessly(out.slab.bytes.subarray(start, out.end));
    const marked = this.#styles.contain(given, { endsParagraph: rows.endsParagraph(row) });
    const hasMarks = marked.includes("\x1b_");
    out.end = start;
    writeLosslessly(out, hasMarks ? unmarked(marked, this.#options) : marked);
    rows.setStyled(row);
    if (hasMarks) rows.setDetail(row, { shape: PROSE, prefix: "", ...rows.detail(row), marked });
  }
}
