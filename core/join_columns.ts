import { writeAligned } from "./align.ts";
import type { Page } from "./page.ts";
import { SpanRow } from "./rows/span_row.ts";
import { LF } from "./text/bytes.ts";
import { SpacedWriter } from "./text/spaced_writer.ts";

/** A page is handed over in pieces of about this size, however large it is. */
const PIECE_SIZE = 1 << 15;

const out = new SpacedWriter();

/**
 * A page as lines of text in UTF-8: its columns side by side, with the layout's indent and gutters.
 * A line ends after the last column that has a row there. That row is padded to the column's width
 * unless `pad` is false.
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
  const joiner = new Joiner(page, pad);
  for (let isDone = false; !isDone;) {
    isDone = joiner.writePiece();
    if (out.length > 0) yield out.take();
  }
}

/** Says that nothing refers to a piece any more, so that its memory can take the next one. */
export function reclaim(piece: Uint8Array): void {
  out.reclaim(piece);
}

/** Writes a page's cells in turn. It is no generator, as a loop that cannot yield runs faster. */
class Joiner {
  readonly #page: Page;
  readonly #pad: boolean;
  /** The gutter: the separator up to its last visible character, and then spaces. */
  readonly #rule: string;
  readonly #gap: number;
  #line = 0;
  #column = 0;
  /** The last column that reaches this line. */
  #last: number;
  /** Spaces are owed until something follows them, so that an unpadded line never ends in any. */
  #owed: number;

  constructor(page: Page, pad: boolean) {
    const { indent, spacing, separator } = page.layout;
    this.#page = page;
    this.#pad = pad;
    this.#rule = separator?.replace(/(?<! ) +$/, "") ?? "";
    this.#gap = separator === undefined ? spacing : separator.length - this.#rule.length;
    this.#last = page.columns.length - 1;
    this.#owed = indent;
  }

  /** Writes until the page or a piece is complete, and returns whether the page is. */
  writePiece(): boolean {
    const { columns, layout: { indent } } = this.#page;
    const writer = out, rule = this.#rule, gap = this.#gap;
    let line = this.#line, column = this.#column, last = this.#last, owed = this.#owed;
    while (writer.length < PIECE_SIZE) {
      while (last >= 0 && columns[last].rows.length <= line) last--;
      if (last < 0) return true;
      const { width, rows } = columns[column];
      const row = line < rows.length ? SpanRow.of(rows[line]) : undefined;
      if (row && row.end > row.start) {
        writer.spaces(owed);
        owed = Math.max(0, width - writeAligned(writer, row, width));
      } else owed += width;

      if (column++ === last) {
        if (this.#pad) writer.spaces(owed);
        writer.byte(LF);
        owed = indent;
        column = 0;
        line++;
      } else if (rule === "") owed += gap;
      else {
        writer.spaces(owed);
        writer.text(rule);
        owed = gap;
      }
    }
    [this.#line, this.#column, this.#last, this.#owed] = [line, column, last, owed];
    return false;
  }
}
