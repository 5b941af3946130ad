import {
  ByteWriter,
  isUntouched,
  LF,
  PIECE_SIZE,
  rowAt,
  type RowTable,
  RowView,
  SPACE,
  type Span,
  storedColumn,
  textOf,
  writeAligned,
} from "../../core/for_formats.ts";
import { type Column, displayWidth, type Layout } from "../../core/mod.ts";
import { handOver } from "../shared/pieces.ts";
import { escapeCell } from "./cell_markup.ts";
import { fixSpaces, hasStructure, StyledCells } from "./styled_cells.ts";

const PIPE = 0x7c;

/** The bytes at which `escapeCell` may have to do something: signs, and leads of other spaces. */
const IS_SUSPECT = new Uint8Array(256);
for (const sign of "\\`*_[]<>&|~$@:#.\xc2\xe1\xe2") IS_SUSPECT[sign.charCodeAt(0)] = 1;

/** Whether some narrow text may need escapes. Most cells of a book do not, and stay bytes. */
function mayNeedEscapes({ bytes }: Span["slab"], start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    if (IS_SUSPECT[bytes[at]] !== 0 && !isPunctuation(bytes, at)) return true;
  }
  return false;
}

/** A stop that cannot end `www.`, a colon before a space, a guillemet, or U+2010 to U+2027. */
function isPunctuation(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at];
  if (byte === 0x2e) return (bytes[at - 1] | 0x20) !== 0x77;
  if (byte === 0x3a) return bytes[at + 1] === SPACE;
  if (byte === 0xc2) return bytes[at + 1] > 0xa0;
  return byte === 0xe2 && bytes[at + 1] === 0x80 && bytes[at + 2] >= 0x90 && bytes[at + 2] <= 0xa7;
}

function hasStyles(column: Column): boolean {
  const stored = storedColumn(column);
  for (let line = 0; line < stored.count; line++) {
    if (stored.table.isStyled(rowAt(stored, line))) return true;
  }
  return false;
}

/** A row's aligned text. The spaces that justify it are left for a browser to drop. */
function withFixedSpaces(cell: Span, { table, row }: { table: RowTable; row: number }): string {
  const isVerbatim = table.kind(row) === "verbatim";
  const end = isVerbatim ? cell.end : Math.min(cell.end, cell.start + table.prefixLength(row));
  return fixSpaces(textOf({ ...cell, end })) + textOf({ ...cell, start: end });
}

/** The cells of a column. `ends` has where each ends in the text, after where the first starts. */
interface PipeColumn {
  ends: number[];
  widths: number[];
  /** The column's width, or that of the cell that escaping made the widest. */
  width: number;
}

/** Writes bands as tables with an empty header, which read as columns both raw and rendered. */
export class PipeTables {
  readonly #cellText = new ByteWriter();
  readonly #view = new RowView();
  readonly #out = new ByteWriter();
  /** One for each text that flows on its own. */
  readonly #flows: StyledCells[] = [];

  *table(columns: readonly Column[], layout: Readonly<Layout>): Generator<Uint8Array> {
    const out = this.#out;
    this.#cellText.recycle();
    const table = columns.map((column, index) => {
      const flow = this.#flows[layout.merge ? index : 0] ??= new StyledCells();
      const styled = hasStyles(column) ? flow.of(column, { isAcross: layout.across }) : [];
      return this.#cellsOf(column, styled);
    });
    const left = layout.align === "center" ? ":" : "-";
    const right = layout.align === "center" || layout.align === "right" ? ":" : "-";

    this.#writeLine(table, Infinity);
    out.text(`| ${table.map(({ width }) => left + "-".repeat(width - 2) + right).join(" | ")} |\n`);
    const height = table.reduce((most, { widths }) => Math.max(most, widths.length), 0);
    for (let line = 0; line < height; line++) {
      this.#writeLine(table, line);
      if (out.length >= PIECE_SIZE) yield handOver(out);
    }
    yield handOver(out);
  }

  /** `styled` has the cells that are marked up already. */
  #cellsOf(column: Column, styled: (string | undefined)[]): PipeColumn {
    const text = this.#cellText;
    const stored = storedColumn(column);
    const { table } = stored;
    const cells: PipeColumn = { ends: [text.end], widths: [], width: Math.max(column.width, 3) };
    const given = isUntouched(column) ? undefined : column.rows;
    for (let line = 0; line < stored.count; line++) {
      const row = rowAt(stored, line);
      const start = text.end;
      let width = writeAligned(text, table, row, column.width);
      for (; text.end > start && text.slab.bytes[text.end - 1] === SPACE; width--) text.end--;
      const isIndented = given
        ? hasStructure(given[line])
        : table.detail(row) !== undefined && hasStructure(this.#view.show(table, row));
      if (!table.isNarrow(row) || isIndented || mayNeedEscapes(text.slab, start, text.end)) {
        const cell = { slab: text.slab, start, end: text.end };
        const escaped = styled[line] ??
          escapeCell(isIndented ? withFixedSpaces(cell, { table, row }) : textOf(cell));
        text.end = start;
        text.text(escaped);
        width = displayWidth(escaped);
      }
      cells.ends.push(text.end);
      cells.widths.push(width);
      cells.width = Math.max(cells.width, width);
    }
    return cells;
  }

  #writeLine(table: PipeColumn[], line: number): void {
    const out = this.#out;
    for (const { ends, widths, width } of table) {
      const hasCell = line < widths.length;
      out.byte(PIPE);
      out.byte(SPACE);
      if (hasCell) out.copy(this.#cellText.slab, ends[line], ends[line + 1]);
      out.repeat(SPACE, width - (hasCell ? widths[line] : 0) + 1);
    }
    out.byte(PIPE);
    out.byte(LF);
  }
}
