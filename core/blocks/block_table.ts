import { ByteWriter } from "../text/bytes.ts";
import { grown } from "./fields.ts";
import { Joints } from "./joints.ts";
import type { Document } from "./meaning.ts";
import { PAGE_BREAK, type Shape } from "./shape.ts";

/** What ended a verbatim line. A `cut` is the reader's own, and the line goes on in the next block. */
export type LineEnd = "newline" | "formFeed" | "input" | "cut";

const LINE_ENDS: readonly LineEnd[] = ["newline", "formFeed", "input", "cut"];
const LINE_END = 3;
const HAS_GAP = 1 << 2;
const IS_OPEN = 1 << 3;
const NOT_PLAIN = 1 << 4;
const HAS_WIDTH = 1 << 5;
const HAS_PATHS = 1 << 6;
const IS_NARROW = 1 << 7;

/** How much of the front of a table is no longer needed. */
export interface Forgotten {
  blocks: number;
  bytes: number;
}

/**
 * The blocks that a reader has made and the pages have not finished with. A block is its index here.
 * The text of a flowed one has one space between words, and none around them.
 */
export class BlockTable {
  /** The text of all blocks, in their order, with some bytes between them that belong to none. */
  readonly text: ByteWriter = new ByteWriter();
  readonly joints: Joints = new Joints();
  count = 0;
  /** What the text has said of itself. That is known before its first page is full. */
  document: Document | undefined;
  /** Where the text of the blocks ends. What follows is the reader's draft of more. */
  settled = 0;
  /** All that has been forgotten, which makes an index or an offset into a lasting one. */
  readonly forgotten: Forgotten = { blocks: 0, bytes: 0 };
  private shapes: Shape[] = [];
  private starts = new Int32Array(0);
  private ends = new Int32Array(0);
  private lines = new Float64Array(0);
  private widths = new Int32Array(0);
  private flags = new Int32Array(0);

  /** Adds a block of printable ASCII, without a gap. The methods below say otherwise. */
  add(shape: Shape, start: number, end: number, line: number): number {
    const block = this.count++;
    if (block === this.starts.length) this.#grow();
    this.shapes[block] = shape;
    this.starts[block] = start;
    this.ends[block] = end;
    this.lines[block] = line;
    this.flags[block] = 0;
    this.settled = end;
    return block;
  }

  addEmpty(shape: Shape, line: number): number {
    return this.add(shape, this.settled, this.settled, line);
  }

  /** Ends the page of a flowed text, for which one form feed does as much as many. */
  addPageBreak(line: number): void {
    const isRepeated = this.count > 0 && this.shapes[this.count - 1] === PAGE_BREAK;
    if (!isRepeated) this.addEmpty(PAGE_BREAK, line);
  }

  /** Puts empty blocks before some that no row has been made of. They are given in order. */
  insertEmpty(insertions: readonly { before: number; shape: Shape }[]): void {
    let end = this.count;
    this.count += insertions.length;
    while (this.count > this.starts.length) this.#grow();
    for (let block = this.shapes.length; block < this.count; block++) this.shapes.push(PAGE_BREAK);
    const fields = [this.shapes, this.starts, this.ends, this.lines, this.widths, this.flags];
    for (let index = insertions.length - 1; index >= 0; index--) {
      const { before, shape } = insertions[index];
      for (const field of fields) field.copyWithin(before + index + 1, before, end);
      const block = before + index;
      this.shapes[block] = shape;
      this.starts[block] = this.ends[block] = this.starts[block + 1];
      this.lines[block] = this.lines[block + 1];
      this.flags[block] = 0;
      end = before;
    }
  }

  #grow(): void {
    this.starts = grown(this.starts);
    this.ends = grown(this.ends);
    this.lines = grown(this.lines);
    this.widths = grown(this.widths);
    this.flags = grown(this.flags);
  }

  shape(block: number): Shape {
    return this.shapes[block];
  }

  setShape(block: number, shape: Shape): void {
    this.shapes[block] = shape;
  }

  /** It is -1 once the start has been forgotten. */
  start(block: number): number {
    return this.starts[block];
  }

  end(block: number): number {
    return this.ends[block];
  }

  /** Moves the end of the last block. */
  extendTo(end: number): void {
    this.ends[this.count - 1] = end;
    this.settled = end;
  }

  /** The input line of the text at an offset in a block. */
  lineAt(block: number, offset: number): number {
    const first = this.lines[block];
    const isJoined = this.joints.count > 0 && offset > this.starts[block];
    return isJoined ? Math.max(first, this.joints.lineAt(offset)) : first;
  }

  /** Whether a blank row comes before it. */
  hasGap(block: number): boolean {
    return (this.flags[block] & HAS_GAP) !== 0;
  }

  setGap(block: number): void {
    this.flags[block] |= HAS_GAP;
  }

  dropGap(block: number): void {
    this.flags[block] &= ~HAS_GAP;
  }

  /** Whether more of its text may come. Only the last block can be open. */
  isOpen(block: number): boolean {
    return (this.flags[block] & IS_OPEN) !== 0;
  }

  setOpen(block: number, isOpen: boolean): void {
    this.flags[block] = isOpen ? this.flags[block] | IS_OPEN : this.flags[block] & ~IS_OPEN;
  }

  /** Whether its text is printable ASCII, a cell for each byte. */
  isPlain(block: number): boolean {
    return (this.flags[block] & NOT_PLAIN) === 0;
  }

  setNotPlain(block: number): void {
    this.flags[block] |= NOT_PLAIN;
  }

  /** No less than the width of its widest URL or path that may be broken at its joints, or 0. */
  widestPath(block: number): number {
    return this.flags[block] & HAS_PATHS ? this.widths[block] : 0;
  }

  notePath(block: number, width: number): void {
    this.widths[block] = Math.max(this.widestPath(block), width);
    this.flags[block] |= HAS_PATHS;
  }

  /** Says of a new block that it is a line of narrow text, and so many cells wide. */
  setNarrow(block: number, cells: number): void {
    // This has no branch, since in a book either kind of line is as likely as the other.
    const isBeyondAscii = cells - (this.ends[block] - this.starts[block]) >> 31;
    this.flags[block] = IS_NARROW | isBeyondAscii & NOT_PLAIN;
    this.widths[block] = cells;
  }

  /** The cells of a whole line of narrow text, with no gap and nothing else of note. Otherwise -1. */
  simpleCells(block: number): number {
    const flags = this.flags[block];
    if ((flags | NOT_PLAIN) === (IS_NARROW | NOT_PLAIN)) return this.widths[block];
    return flags === 0 ? this.ends[block] - this.starts[block] : -1;
  }

  lineEnd(block: number): LineEnd {
    return LINE_ENDS[this.flags[block] & LINE_END];
  }

  setLineEnd(block: number, end: LineEnd): void {
    this.flags[block] |= LINE_ENDS.indexOf(end);
  }

  /** The width of a line that another program's rules have made into a row already. */
  givenWidth(block: number): number | undefined {
    return this.flags[block] & HAS_WIDTH ? this.widths[block] : undefined;
  }

  giveWidth(block: number, width: number): void {
    this.flags[block] |= HAS_WIDTH;
    this.widths[block] = width;
  }

  /** Drops the front of the table. The indexes and offsets of the rest go down by as much. */
  forget({ blocks, bytes }: Forgotten): void {
    for (const field of [this.shapes, this.lines, this.widths, this.flags]) {
      field.copyWithin(0, blocks, this.count);
    }
    this.count -= blocks;
    for (let block = 0; block < this.count; block++) {
      this.starts[block] = Math.max(-1, this.starts[blocks + block] - bytes);
      this.ends[block] = this.ends[blocks + block] - bytes;
    }
    this.text.dropFirst(bytes);
    this.joints.forget(bytes);
    this.settled -= bytes;
    this.forgotten.blocks += blocks;
    this.forgotten.bytes += bytes;
  }

  /** A table of some whole blocks, with a copy of their text. Offsets count from its start. */
  slice(first: number, last: number): BlockTable {
    const part = new BlockTable();
    const base = this.starts[first];
    part.text.reserve(this.ends[last - 1] - base + 1);
    part.text.copy(this.text.slab, base, this.ends[last - 1]);
    part.settled = part.text.end;
    part.count = last - first;
    part.shapes = this.shapes.slice(first, last);
    part.starts = this.starts.slice(first, last).map((start) => start - base);
    part.ends = this.ends.slice(first, last).map((end) => end - base);
    part.lines = this.lines.slice(first, last);
    part.widths = this.widths.slice(first, last);
    part.flags = this.flags.slice(first, last);
    part.joints.addAll(this.joints, { start: base, end: this.ends[last - 1] });
    return part;
  }

  /** Gives its methods back to a `slice` that has crossed from another thread. */
  static revive(data: BlockTable): BlockTable {
    const text = Object.assign(new ByteWriter(), data.text);
    return Object.assign(new BlockTable(), data, {
      text,
      joints: Object.assign(new Joints(), data.joints),
    });
  }
}
