import type { BlockTable } from "../../blocks/block_table.ts";
import { decode, DEL, find, SPACE, VT } from "../../text/bytes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import { MARKS, NO_MARK } from "../../text/marks.ts";
import type { CellPlace } from "../carry.ts";
import { Flow } from "../flow.ts";
import { AT_END, AT_HYPHEN, type Ending } from "../fragments.ts";
import { GREEDY } from "../greedy.ts";
import { type Measure, styledWidth } from "../measure.ts";
import { Passage } from "../passage.ts";
import { RowTable } from "../row_table.ts";
import { CELL } from "./columns.ts";

/** A longer cell is likely to wrap, and is not measured whole first. */
const LONGEST_SHORT_CELL = 200;

/** A line of a cell. */
export interface CellLine {
  /** With its marks, which it opens and closes itself. */
  text: string;
  width: number;
  ending: Ending;
  /** Where the next line starts. */
  next: CellPlace;
}

/** A cell's text, as a part of its block's. */
interface CellText {
  block: number;
  start: number;
  end: number;
}

/** Has the engine's breaker set a cell, as it would a narrow column. */
export class CellBreaker {
  readonly #passage: Passage;
  readonly #flow: Flow;
  readonly #style: Parameters<typeof styledWidth>[1];

  constructor(blocks: BlockTable, measure: Measure) {
    this.#passage = new Passage({ blocks, rows: new RowTable(blocks.text), align: "left" });
    this.#style = { measure, shape: CELL, emphasis: 0 };
    this.#flow = new Flow(this.#passage, { breaker: GREEDY, measure, overflow: "split" });
  }

  /** The lines of a cell from some place on, until there are `most` or more. */
  linesOf(
    cell: CellText,
    { width, from, most }: { width: number; from: CellPlace; most: number },
  ): CellLine[] {
    const whole = from.offset === 0 && this.#asOneLine(cell, width);
    if (whole) return [whole];
    const lines: CellLine[] = [];
    while (cell.start + from.offset < cell.end && lines.length < most) {
      for (const line of this.#nextLines(cell, { width, from })) lines.push(line);
      from = lines.at(-1)!.next;
    }
    return lines;
  }

  /** The short path, for printable ASCII that fits, as most cells of a large table are. */
  #asOneLine({ start, end }: CellText, room: number): CellLine | undefined {
    const { slab } = this.#passage.blocks.text;
    if (end - start > LONGEST_SHORT_CELL || !isPrintable(slab.bytes, start, end)) return undefined;
    const text = decode(slab.bytes, start, end);
    const width = styledWidth(text, this.#style);
    if (width + this.#style.measure.shrink > room) return undefined;
    return { text, width, ending: AT_END, next: { offset: end - start, mark: NO_MARK } };
  }

  #nextLines(cell: CellText, { width, from }: { width: number; from: CellPlace }): CellLine[] {
    const passage = this.#passage;
    const { rows, blocks: { text: { slab: { bytes } } } } = passage;
    const start = cell.start + from.offset;
    const end = find(bytes, VT, start, cell.end);
    rows.count = 0;
    passage.carry = from.carry;
    passage.openPart(cell.block, { start, end, width, shape: CELL });
    this.#flow.addRows();

    let { mark } = from;
    return Array.from({ length: rows.count }, (_, row) => {
      const own = rows.detail(row)?.text ?? bytes.subarray(rows.start(row), rows.end(row));
      const ending = rows.ending(row);
      const words = (mark === NO_MARK ? "" : mark) + decodeLosslessly(own);
      mark = words.match(MARKS)?.at(-1) ?? NO_MARK;
      const { start: next, carry } = this.#after(row, end);
      return {
        text: words + (ending === AT_HYPHEN ? "-" : "") + (mark === NO_MARK ? "" : NO_MARK),
        width: rows.width(row),
        ending,
        next: { offset: Math.min(next, cell.end) - cell.start, mark, carry },
      };
    });
  }

  /** Where a cell goes on after a row, of a part that has this `end`. */
  #after(row: number, end: number): Pick<Passage, "start" | "carry"> {
    const { rows } = this.#passage;
    if (row < rows.count - 1) return { start: rows.start(row + 1), carry: rows.carry(row + 1) };
    return rows.ending(row) === AT_END ? { start: end + 1, carry: undefined } : this.#passage;
  }
}

function isPrintable(bytes: Uint8Array, at: number, end: number): boolean {
  while (at < end && bytes[at] >= SPACE && bytes[at] < DEL) at++;
  return at === end;
}
