import type { LineNumbers } from "../input/line_numbers.ts";
import {
  ALIGN,
  AT_END,
  BLANK,
  CENTER,
  ENDING,
  JUSTIFY,
  KIND,
  LEFT,
  NUMBERED,
  OVERFLOWED,
  PAGE_BREAK,
  rewritten,
  RIGHT,
  type SpanRow,
  STYLED,
  VERBATIM,
} from "../rows/span_row.ts";
import { LineError } from "../rows/verbatim_reader.ts";
import { NUMBER_CELLS, type Settings } from "../settings.ts";
import { Style } from "../text/style.ts";

const ALIGNMENTS = { classic: JUSTIFY, justify: JUSTIFY, left: LEFT, right: RIGHT, center: CENTER };

/** Does what must wait until a row's place is certain, for each row of a source in turn. */
export class RowFinisher {
  /** The cells by which line numbers past 99,999 have made the rows wider than their column. */
  extraDigits = 0;
  readonly #settings: Settings;
  readonly #numbers: LineNumbers;
  readonly #style = new Style();
  #isStyled = false;
  #lastNumber = 0;

  constructor(settings: Settings, numbers: LineNumbers) {
    this.#settings = settings;
    this.#numbers = numbers;
  }

  finish(rows: SpanRow[]): void {
    const { layout: { align, overflow, number }, dialect } = this.#settings;
    const alignment = ALIGNMENTS[align], refused = overflow === "error" ? OVERFLOWED : 0;
    const styled = dialect.keepStylesOpen ? 0 : STYLED;
    for (const row of rows) {
      const { flags } = row, isVerbatim = (flags & KIND) === VERBATIM;
      if (flags & refused) {
        throw new LineError(row.line, `${isVerbatim ? "is" : "has a word"} wider than its column`);
      }
      row.origin = undefined;
      row.line = this.#numbers.original(row.line);
      if (flags & (BLANK | PAGE_BREAK)) continue;
      const isStretchable = !isVerbatim && (flags & ENDING) !== AT_END;
      // A centred title has its alignment already.
      if (!(flags & ALIGN) && (alignment !== JUSTIFY || isStretchable)) row.flags |= alignment;
      if (flags & styled || this.#isStyled) this.#containStyle(row);
    }
    if (number && rows.length > 0) this.#addNumbers(rows);
  }

  /** Closes a style at the end of a row, and reopens it on the paragraph's next. */
  #containStyle(row: SpanRow): void {
    const style = this.#style, { opening } = style, { slab, start, fixed, end } = row;
    style.read(row);
    if (opening || !style.isPlain) {
      rewritten.copy(slab, start, start + fixed);
      rewritten.text(opening);
      rewritten.copy(slab, start + fixed, end);
      rewritten.text(style.closing);
      rewritten.finish(row).flags |= STYLED;
    }
    if (row.endsParagraph) style.clear();
    this.#isStyled = !style.isPlain;
  }

  /** All the numbers of a page take the same room. */
  #addNumbers(rows: SpanRow[]): void {
    const digits = Math.max(NUMBER_CELLS - 1, String(rows.at(-1)!.line).length);
    this.extraDigits = digits - (NUMBER_CELLS - 1);
    for (const row of rows) {
      if (row.flags & (BLANK | PAGE_BREAK)) continue;
      const isNew = row.line !== this.#lastNumber;
      row.prepend(`${(isNew ? String(row.line) : "").padStart(digits)} `);
      if (isNew) row.flags |= NUMBERED;
      this.#lastNumber = row.line;
    }
  }
}
