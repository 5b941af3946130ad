import { heightOf, type StoredColumn } from "../pages/stored_page.ts";
import { ByteWriter, LF, SPACE, TAB } from "../text/bytes.ts";
import { writeAligned } from "./align.ts";
import { bandsOf } from "./bands.ts";
import type { Page } from "./page.ts";
import { storedColumn } from "./views.ts";

/** A page is handed over in pieces of about this size, however large it is. */
export const PIECE_SIZE = 1 << 15;

/**
 * A page as lines of text in UTF-8: each band, or any headline, with its columns side by side and with the layout's
 * indent and gutters. A line ends after the last column that has a row there. That row is padded to
 * the column's width unless `pad` is false, or the layout has `trim`.
 *
 * ```ts
 * import { type Formatter, joinColumns, paperize } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * const ruled: Formatter = {
 *   name: "ruled",
 *   async *render(pages) {
 *     for await (const page of pages) {
 *       yield* joinColumns(page, { pad: false });
 *       yield "--\n";
 *     }
 *   },
 * };
 * const layout = { columns: 2, rows: 1, width: 4, spacing: 1 };
 * const text = await paperize("red fox owl", { format: ruled, ...layout });
 * assert.equal(text, "red  fox\n--\nowl\n--\n");
 * ```
 */
export function* joinColumns(
  page: Page,
  { pad = true }: { pad?: boolean } = {},
): Generator<Uint8Array, void, undefined> {
  const joiner = new Joiner(page, { pad });
  // A writer that is never recycled leaves each piece as it is.
  while (joiner.writePiece(lasting)) yield lasting.take();
}

const lasting = new ByteWriter();

/** Writes a page's cells in turn. It is no generator, as a loop that cannot yield runs faster. */
export class Joiner {
  /** How many lines the page has, the blank ones between its bands included. */
  readonly height: number;
  /** The bands that are to come, the next one last. */
  readonly #bands: { columns: StoredColumn[]; pad: boolean }[];
  /** The band that is being written. */
  #columns: StoredColumn[] = [];
  #columnLines = 0;
  #pad = false;
  readonly #trims: boolean;
  readonly #indent: number;
  /** The gutter: the separator up to its last visible character, and then spaces. */
  readonly #rule: string;
  readonly #gap: number;
  #line = 0;
  /** Where a line that is longer than a piece goes on, and the spaces that it owes there. */
  #column = 0;
  #owed = 0;

  constructor(page: Page, { pad }: { pad: boolean }) {
    const { layout } = page;
    const { indent, spacing, separator } = layout;
    this.#bands = bandsOf(page).map(({ columns, spans }) => ({
      columns: columns.map(storedColumn),
      pad: pad && !layout.trim && !spans,
    })).reverse();
    this.height = this.#bands.reduce((sum, { columns }) => sum + heightOf(columns) + 1, -1);
    this.#startBand();
    // A line that `reflow` copies keeps the blanks at its end.
    this.#trims = layout.trim && !(layout.reflow && /^(blank|auto)$/.test(layout.paragraphs));
    this.#indent = indent;
    this.#rule = separator?.replace(/(?<! ) +$/, "") ?? "";
    this.#gap = separator === undefined ? spacing : separator.length - this.#rule.length;
  }

  /** Writes until the page or a piece is complete. Returns false if there was nothing left. */
  writePiece(out: ByteWriter): boolean {
    if (this.#line === this.#columnLines) {
      if (this.#bands.length === 0) return false;
      out.byte(LF);
      this.#startBand();
    }
    while (this.#line < this.#columnLines) {
      this.#writeLine(out);
      if (out.length >= PIECE_SIZE) break;
    }
    return true;
  }

  #startBand(): void {
    ({ columns: this.#columns, pad: this.#pad } = this.#bands.pop()!);
    this.#columnLines = heightOf(this.#columns);
    this.#line = 0;
  }

  /** Spaces are owed until something follows them, so that an unpadded line never ends in any. */
  #writeLine(out: ByteWriter): void {
    const columns = this.#columns;
    const line = this.#line;
    let last = columns.length - 1;
    while (columns[last].count <= line) last--;
    let owed = this.#column > 0 ? this.#owed : this.#indent;
    for (let index = this.#column;; index++) {
      const { table, first, step, count, width } = columns[index];
      const row = first + line * step;
      if (line >= count || table.isEmpty(row)) owed += width;
      else {
        out.repeat(SPACE, owed);
        owed = Math.max(0, width - writeAligned(out, table, row, width));
      }
      if (index === last) break;
      owed = this.#writeGutter(out, owed);
      if (out.length < PIECE_SIZE) continue;
      this.#column = index + 1;
      this.#owed = owed;
      return;
    }
    if (this.#pad) out.repeat(SPACE, owed);
    if (this.#trims) trimEnd(out);
    out.byte(LF);
    this.#column = 0;
    this.#line++;
  }

  /** Returns the spaces that are owed after it. */
  #writeGutter(out: ByteWriter, owed: number): number {
    if (this.#rule === "") return owed + this.#gap;
    out.repeat(SPACE, owed);
    out.text(this.#rule);
    return this.#gap;
  }
}

function trimEnd(out: ByteWriter): void {
  const { bytes } = out.slab;
  while (out.length > 0 && (bytes[out.end - 1] === SPACE || bytes[out.end - 1] === TAB)) out.end--;
}
