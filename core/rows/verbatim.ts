import { VERBATIM } from "../blocks/shape.ts";
import type { Layout } from "../options/layout.ts";
import { ByteWriter, ESC, find, SPACE } from "../text/bytes.ts";
import { skipEscape } from "../text/escapes.ts";
import { narrowCut } from "../text/narrow.ts";
import { advance, advanceSome, cellsOf, type Reach, UNLIMITED } from "../text/ruler.ts";
import { bytesOf, truncated } from "./edits.ts";
import { AT_CUT, AT_END, AT_SPACE, type Ending } from "./fragments.ts";
import type { Passage } from "./passage.ts";
import { type Alignment, type RowStyle, styleOf } from "./row_table.ts";

/** What becomes of text that does not fit. To `chop` is to cut at the margin, spaces or not. */
export type Overflow = Layout["overflow"] | "chop";

/** Makes the rows of lines that keep their spaces. */
export class Verbatim {
  readonly #passage: Passage;
  readonly #overflow: Overflow;
  readonly #simpleStyle: RowStyle;
  readonly #edited = new ByteWriter();

  constructor(passage: Passage, { overflow, align }: { overflow: Overflow; align: Alignment }) {
    this.#simpleStyle = styleOf({
      kind: "verbatim",
      role: "body",
      align: align === "justify" ? "left" : align,
    });
    this.#passage = passage;
    this.#overflow = overflow;
  }

  /**
   * The short path, for narrow lines that fit or are simply cut off. It goes from one block up to
   * `last` at most, and returns the first that it has not done.
   */
  addSimpleLines(block: number, { last, width }: { last: number; width: number }): number {
    const { blocks, rows } = this.#passage;
    const limit = this.#overflow === "overhang" ? UNLIMITED : width;
    const truncates = this.#overflow === "truncate";
    for (; block < last && blocks.shape(block) === VERBATIM; block++) {
      const cells = blocks.simpleCells(block);
      if (cells < 0 || cells > limit && !truncates) break;
      const start = blocks.start(block);
      let end = blocks.end(block);
      if (cells > limit) {
        end = cells === end - start ? start + limit : narrowCut(blocks.text.slab, start, limit);
      }
      const row = rows.addNarrow(start, end, Math.min(cells, limit), this.#simpleStyle);
      rows.setOrigin(row, block, blocks.lineAt(block, start));
    }
    return block;
  }

  /** Makes the passage's next row. */
  addRow(): void {
    const passage = this.#passage;
    const { start, end, room } = passage;
    const given = passage.blocks.givenWidth(passage.block);
    if (given !== undefined) return void this.#cut(end, end, given);
    if (passage.shape.fillsRow) return this.#fill();
    const limit = this.#overflow === "overhang" ? UNLIMITED : room;
    if (passage.isPlain && end - start <= limit) return void this.#cut(end, end, end - start);

    const fitting = passage.isPlain
      ? { end: start + limit, cells: limit, traits: 0 }
      : advanceSome({ slab: passage.slab, start, end }, limit);
    if (fitting.end === end) this.#cut(end, end, fitting.cells);
    else if (passage.shape.setting === "rule") this.#cut(fitting.end, end, fitting.cells);
    else if (this.#overflow === "split") this.#wrap(fitting);
    else if (this.#overflow === "chop") this.#cut(fitting.end, fitting.end, fitting.cells, AT_CUT);
    else this.#truncate(fitting);
  }

  /** Whatever `ending` says, the row that reaches the end of the line ends as the line does. */
  #cut(end: number, next: number, width: number, ending: Ending = AT_END): number {
    const passage = this.#passage;
    const { rows, slab, start } = passage;
    const isLast = next === passage.end;
    const lineEnd = passage.blocks.lineEnd(passage.block);
    const row = passage.cut(
      end,
      next,
      width,
      !isLast ? ending : lineEnd === "cut" ? AT_CUT : AT_END,
    );
    passage.isDone = isLast;
    if (isLast) rows.setLineEnd(row, lineEnd);
    if (!passage.isPlain && find(slab.bytes, ESC, start, next) < next) rows.setStyled(row);
    return row;
  }

  #fill(): void {
    const passage = this.#passage;
    const { slab, start, end, room } = passage;
    passage.replaceText(this.#cut(end, end, room), new Uint8Array(room).fill(slab.bytes[start]));
  }

  #truncate({ end: stop, cells }: Reach): void {
    const passage = this.#passage;
    const { slab, start, end, room, rows } = passage;
    const row = this.#cut(stop, end, cells);
    if (skipSpaces(slab.bytes, stop, end) < end) rows.setOverflowed(row);
    if (!rows.isStyled(row)) return;
    this.#edited.recycle();
    const text = truncated({ slab, start, end }, { cells: room, out: this.#edited });
    passage.replaceText(row, bytesOf(text));
  }

  #wrap({ end: stop, cells }: Reach): void {
    const { slab, start, end, isPlain } = this.#passage;
    const space = this.#lastSpace(stop);
    if (space < 0) return void this.#cut(stop, stop, cells, AT_CUT);
    // The spaces at a break go with it, so that none starts the next row.
    const width = isPlain ? space - start : cellsOf({ slab, start, end: space });
    const next = skipSpaces(slab.bytes, space, end);
    const row = this.#cut(space, next, width, AT_SPACE);
    const isWideGap = next - space > 1 && this.#passage.shape.role !== "body";
    if (isWideGap) this.#passage.addDetail(row, { spaces: next - space });
  }

  /** The last space at or before `stop` that a row may end at, or -1. */
  #lastSpace(stop: number): number {
    const { slab, start, end, laterRoom } = this.#passage;
    const { bytes } = slab;
    let space = -1;
    for (let at = start; at <= stop; at = skipEscape(bytes, at, end)) {
      if (bytes[at] === SPACE) space = at;
    }
    if (space < 0 || skipSpaces(bytes, start, end) < space) return space;
    // Only indentation comes before it. That is worth a row only if it keeps a word whole.
    const word = skipSpaces(bytes, space, end);
    const fits = advance({ slab, start: word, end }, laterRoom).end;
    return word > stop || fits === end || find(bytes, SPACE, word, fits + 1) <= fits ? space : -1;
  }
}

function skipSpaces(bytes: Uint8Array, at: number, end: number): number {
  while (at < end && bytes[at] === SPACE) at++;
  return at;
}
