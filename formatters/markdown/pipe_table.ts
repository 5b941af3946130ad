import {
  ByteWriter,
  PIECE_SIZE,
  rowAt,
  SPACE,
  type Span,
  storedColumn,
  textOf,
  writeAligned,
} from "../../core/for_formats.ts";
import { type Column, displayWidth, type Page } from "../../core/mod.ts";
import { visible } from "../markup.ts";
import { handOver } from "../pieces.ts";
import { withoutShortcuts } from "./shortcuts.ts";

/**
 * What has a meaning inside a cell. The last two would start an automatic link, in which the
 * backslashes before other characters would show.
 */
const SPECIAL = /[\\`*_[\]<>&|~$@]|:(?=\/\/)|(?<=www)\./gi;
/** Spaces beyond ASCII at a cell's edge, which parsers trim, and the separators of lines. */
const FRAGILE = /[^\S ](?:(?<=^ *[^])|(?= *$))|[\u2028\u2029]/g;
/** For each character of ASCII, whether `escapeCell` may have to do anything about it. */
const IS_SUSPECT = Uint8Array.from(
  { length: 128 },
  (_, code) => Number("\\`*_[]<>&|~$@:#".includes(String.fromCharCode(code))),
);

function escapeCell(text: string): string {
  const escaped = withoutShortcuts(visible(text).replace(SPECIAL, "\\$&"));
  return !/[^\S ]/.test(escaped)
    ? escaped
    : escaped.replace(FRAGILE, (space) => `&#${space.charCodeAt(0)};`);
}

/** Whether some printable ASCII has a suspect character, or a `w.` that may end `www.`. */
function mayNeedEscapes({ slab: { bytes }, start, end }: Span): boolean {
  for (let at = start; at < end; at++) {
    if (IS_SUSPECT[bytes[at]] || bytes[at] === 0x2e && (bytes[at - 1] | 0x20) === 0x77) return true;
  }
  return false;
}

/** The cells of a column. `ends` has where each ends in the text, after where the first starts. */
interface Cells {
  ends: number[];
  widths: number[];
  /** The column's width, or that of the cell that escaping made the widest. */
  width: number;
}

/** Writes pages as tables with an empty header, which read as columns both raw and rendered. */
export class PipeTables {
  readonly #cellText = new ByteWriter();
  readonly #out = new ByteWriter();

  *table({ columns, layout }: Page): Generator<Uint8Array> {
    const out = this.#out;
    this.#cellText.recycle();
    const table = columns.map((column) => this.#cellsOf(column));
    const left = layout.align === "center" ? ":" : "-";
    const right = layout.align === "center" || layout.align === "right" ? ":" : "-";

    this.#writeLine(table, Infinity);
    out.text(`| ${table.map(({ width }) => left + "-".repeat(width - 2) + right).join(" | ")} |\n`);
    for (let line = 0; table.some(({ widths }) => line < widths.length); line++) {
      this.#writeLine(table, line);
      if (out.length >= PIECE_SIZE) yield handOver(out);
    }
    yield handOver(out);
  }

  #cellsOf(column: Column): Cells {
    const text = this.#cellText;
    const stored = storedColumn(column);
    const { table } = stored;
    const cells: Cells = { ends: [text.end], widths: [], width: Math.max(column.width, 3) };
    for (let line = 0; line < stored.count; line++) {
      const row = rowAt(stored, line);
      const start = text.end;
      let width = writeAligned(text, table, row, column.width);
      for (; text.end > start && text.slab.bytes[text.end - 1] === SPACE; width--) text.end--;
      const cell = { slab: text.slab, start, end: text.end };
      if (!table.isPlain(row) || mayNeedEscapes(cell)) {
        const escaped = escapeCell(textOf(cell));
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

  #writeLine(table: Cells[], line: number): void {
    const out = this.#out;
    for (const { ends, widths, width } of table) {
      const hasCell = line < widths.length;
      out.text("| ");
      if (hasCell) out.copy(this.#cellText.slab, ends[line], ends[line + 1]);
      out.repeat(SPACE, width - (hasCell ? widths[line] : 0) + 1);
    }
    out.text("|\n");
  }
}
