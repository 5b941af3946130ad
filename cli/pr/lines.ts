// How pr treats the characters of a line: tabs, backspaces, control characters and the margin.

import {
  BACKSPACE,
  ByteWriter,
  clusterAt,
  codePointAt,
  type ConvertedLine,
  copyCommands,
  DEL,
  type Dialect,
  find,
  type Line,
  rowAt,
  SPACE,
  type StoredColumn,
  TAB,
} from "../../core/for_drop_ins.ts";
import type { Plan } from "./plan.ts";

/** The width of a row that GNU leaves out: one whose first character alone overruns the column. */
const LEFT_OUT = -(2 ** 30);

/** Whether a column has a row on a line, and GNU leaves that row out. */
export function isLeftOut(column: StoredColumn, line: number): boolean {
  return line < column.count && column.table.width(rowAt(column, line)) === LEFT_OUT;
}

/** Whether reading a column's line, or trying to, met a form feed or the end of the file. */
export function stopsReading(column: StoredColumn, line: number): boolean {
  if (line < 0 || line >= column.count) return true;
  const row = rowAt(column, line);
  return column.table.endsAtFormFeed(row) || column.table.endsInput(row);
}

/** One character as pr writes it. */
interface Glyph {
  /** Where the character ends in the line. */
  end: number;
  /** How far it moves the carriage. */
  cells: number;
  /** What is written in its place, if anything is. */
  text?: string;
}

/** Makes lines into rows by a plan. A row's width is how far it moves the carriage. */
export class LineConverter {
  readonly #plan: Plan;
  readonly #tabChar: number;
  /** Whether even a line without a backspace has to be gone through. */
  readonly #rewritesAll: boolean;
  readonly #out = new ByteWriter();

  constructor(plan: Plan) {
    const { longLines, columns, expandsTabs, controls, inputTabs } = plan;
    this.#plan = plan;
    this.#tabChar = inputTabs.char.codePointAt(0)!;
    this.#rewritesAll = longLines !== "keep" || columns > 1 || expandsTabs || controls !== "keep";
  }

  /**
   * Narrow text needs no converting, unless some of it stands for a tab or is to be spelt out. A
   * single column that is only copied has no use for widths.
   */
  get unconverted(): Dialect["unconverted"] {
    if (this.#tabChar !== TAB) return "none";
    if (!this.#rewritesAll && !this.#plan.outputTabs) return "unmeasured";
    return this.#plan.controls === "keep" ? "narrow" : "plain";
  }

  convert(line: Line): ConvertedLine[] {
    const { slab: { bytes }, start, end, isPlain } = line;
    if (!this.#rewritesAll && find(bytes, BACKSPACE, start, end) === end) {
      return [{ text: line, isPlain, width: end - start }];
    }
    const row = this.#rewrite(line);
    if (this.#takesNoRow(row, line)) return [];
    return this.#plan.longLines === "wrap" ? [{ ...row, width: undefined }] : [row];
  }

  /** Some lines of which GNU writes nothing do not even count towards the page. */
  #takesNoRow({ text, width }: ConvertedLine, { ending }: Line): boolean {
    const { order, isDoubleSpaced, number, isBsd } = this.#plan;
    if (order === "single") return width === LEFT_OUT && !isDoubleSpaced;
    const isEmpty = width === LEFT_OUT || text.end === text.start && !number;
    return order === "down" && !isBsd && isEmpty && ending !== "newline";
  }

  /** Rewrites a line's glyphs, as far as the margin if it is to be truncated, and measures it. */
  #rewrite(line: Line): ConvertedLine {
    const { slab, start, end } = line;
    const { bytes } = slab;
    const { longLines, isBsd, columnWidth, numberCellsInRow, controls } = this.#plan;
    const isGnuCut = longLines === "truncate" && !isBsd;
    // GNU counts the line's number, and does so only once it has taken the first character.
    const numberCells = isGnuCut ? numberCellsInRow : 0;
    const limit = longLines === "truncate"
      ? columnWidth - numberCellsInRow + numberCells
      : Infinity;
    const out = this.#out;
    out.recycle();
    let position = 0;
    let at = start;
    let isPlain = true;
    while (at < end) {
      const glyph = this.#glyphAt(line, at, position);
      if (position + glyph.cells > limit) break;
      position += glyph.cells + (at === start ? numberCells : 0);
      if (glyph.text === undefined) {
        out.copy(slab, at, glyph.end);
        isPlain &&= glyph.end === at + 1 && bytes[at] >= SPACE && bytes[at] < DEL;
      } else {
        out.text(glyph.text);
        isPlain &&= glyph.text[0] !== "\t";
      }
      at = glyph.end;
    }

    const { length } = out;
    if (controls === "keep") copyCommands(out, { slab, start: at, end });
    const isTooNarrow = isGnuCut && at < end && bytes[at] <= DEL;
    const width = at > start ? position - numberCells : isTooNarrow ? LEFT_OUT : 0;
    return { text: out, isPlain: isPlain && out.length === length, width };
  }

  /** The character at `at`, with the carriage at `position`. */
  #glyphAt({ slab: { bytes }, end }: Line, at: number, position: number): Glyph {
    const { inputTabs, expandsTabs, marksTabs, controls } = this.#plan;
    const byte = bytes[at];
    const isInputTab = codePointAt(bytes, at, end) === this.#tabChar;
    const isOdd = byte < SPACE || byte >= DEL;
    const glyph: Glyph = { end: at + 1, cells: 1, text: undefined };
    if (isInputTab || byte === TAB) {
      const stop = isInputTab ? inputTabs.size : 8;
      glyph.cells = stop - position % stop;
      if (byte > DEL) glyph.end = clusterAt(bytes, at, end).end;
      if (expandsTabs) glyph.text = (marksTabs && byte === TAB ? "\t" : " ").padEnd(glyph.cells);
    } else if (controls !== "keep") {
      if (isOdd) glyph.text = spellControl(byte, controls);
      glyph.cells = glyph.text?.length ?? 1;
    } else if (byte === BACKSPACE) {
      glyph.cells = position > 0 ? -1 : 0;
      if (position <= 0) glyph.text = "";
    } else if (isOdd || bytes[at + 1] > DEL) {
      const cluster = clusterAt(bytes, at, end);
      glyph.end = cluster.end;
      glyph.cells = cluster.cells;
    }
    return glyph;
  }
}

function spellControl(byte: number, notation: "caret" | "octal"): string {
  return notation === "caret" && byte <= DEL
    ? `^${String.fromCharCode(byte ^ 0x40)}`
    : `\\${byte.toString(8).padStart(3, "0")}`;
}
