// The one file that knows how a row is stored.

import type { Forgotten, LineEnd } from "../blocks/block_table.ts";
import { grown } from "../blocks/fields.ts";
import type { Role } from "../blocks/shape.ts";
import type { ByteWriter, Slab, Span } from "../text/bytes.ts";
import { type Carry, type CellsSoFar, packed, unpacked } from "./carry.ts";
import type { Detail } from "./detail.ts";
import { AT_END, AT_HYPHEN, type Ending } from "./fragments.ts";

export type Kind = "flowed" | "verbatim" | "blank" | "pageBreak";
export type Alignment = "left" | "right" | "center" | "justify";

/** What the rows of one block have in common. `styleOf` makes it, and only this file can read it. */
export type RowStyle = number;

const KINDS: readonly Kind[] = ["flowed", "verbatim", "blank", "pageBreak"];
const ALIGNMENTS: readonly Alignment[] = ["left", "right", "center", "justify"];
const ROLES: readonly Role[] = [
  "body",
  "heading",
  "verse",
  "item",
  "quote",
  "code",
  "table",
  "rule",
];

// A row's flags. The first four groups are numbers, of which three index the lists above.
const ENDING = 3;
const KIND_SHIFT = 2;
const KIND = 3 << KIND_SHIFT;
const BLANK = 2 << KIND_SHIFT;
const ALIGN_SHIFT = 4;
const ALIGN = 3 << ALIGN_SHIFT;
const ROLE_SHIFT = 6;
const ROLE = 7 << ROLE_SHIFT;
const STAYS_WITH_NEXT = 1 << 9;
const AT_FORM_FEED = 1 << 10;
const AT_END_OF_INPUT = 1 << 11;
const NOT_PLAIN = 1 << 12;
const STYLED = 1 << 13;
const OVERFLOWED = 1 << 14;
const NUMBERED = 1 << 15;
const DETAILED = 1 << 16;
const CARRIES = 1 << 17;
const PREFIXED = 1 << 18;
const IN_MID_CELLS = 1 << 19;
const STRUCTURED = 1 << 20;
const SPANS = 1 << 21;
const HEADROOM = 1 << 22;
const NOT_NARROW = 1 << 23;

interface StyleFields {
  kind: Kind;
  align: Alignment;
  role: Role;
  staysWithNext?: boolean;
  /** Whether a reader that finds structure has said what it is. */
  isStructured?: boolean;
  /** Whether it goes across all the columns. */
  spans?: boolean;
}

/** A value that the lists lack, as a program's own row may have, becomes their first. */
export function styleOf(fields: StyleFields): RowStyle {
  const { kind, align, role, staysWithNext, isStructured, spans } = fields;
  return Math.max(0, KINDS.indexOf(kind)) << KIND_SHIFT |
    Math.max(0, ALIGNMENTS.indexOf(align)) << ALIGN_SHIFT |
    Math.max(0, ROLES.indexOf(role)) << ROLE_SHIFT |
    (staysWithNext ? STAYS_WITH_NEXT : 0) | (isStructured ? STRUCTURED : 0) | (spans ? SPANS : 0);
}

/** That of a blank row that the layout adds. */
export const GAP: RowStyle = styleOf({ kind: "blank", align: "left", role: "body" });

/** That of the gap before a block that spans. */
export const SPANNING_GAP: RowStyle = GAP | SPANS;

/** That of the blank rows that a tall one reaches up into. No column ends among them. */
export function headroomFor(style: RowStyle): RowStyle {
  return GAP | HEADROOM | STAYS_WITH_NEXT | style & SPANS;
}

/** The flag for narrow text with more bytes than cells. In a book a branch on that is a toss-up. */
function notPlainIf(bytes: number, cells: number): number {
  return cells - bytes >> 31 & NOT_PLAIN;
}

/** Rows, as a typed array for each field. A row is its index here. */
export class RowTable {
  /** What the rows' offsets point into. */
  readonly text: ByteWriter;
  count = 0;
  private starts = new Int32Array(0);
  private ends = new Int32Array(0);
  private widths = new Float32Array(0);
  private flags = new Int32Array(0);
  private blocks = new Int32Array(0);
  private lines = new Float64Array(0);
  /** A row's `Carry` until it is on a page, and from then on the length of its prefix. */
  private extras = new Int32Array(0);
  private details: Detail[] = [];
  private cellsSoFars: CellsSoFar[] = [];

  constructor(text: ByteWriter) {
    this.text = text;
  }

  /** Adds a row of printable ASCII. `setOrigin` must follow. */
  add(start: number, end: number, width: number, style: RowStyle, ending: Ending): number {
    const row = this.count++;
    if (row === this.starts.length) this.#grow();
    this.starts[row] = start;
    this.ends[row] = end;
    this.widths[row] = width;
    this.flags[row] = style | ending;
    return row;
  }

  /** Adds a row of narrow text that ends its block. `setOrigin` must follow. */
  addNarrow(start: number, end: number, cells: number, style: RowStyle): number {
    return this.add(start, end, cells, style | notPlainIf(end - start, cells), AT_END);
  }

  setOrigin(row: number, block: number, line: number): void {
    this.blocks[row] = block;
    this.lines[row] = line;
  }

  /** Adds a row of another table, whose text is `shift` bytes further on in this one's. */
  addCopy(other: RowTable, from: number, shift: number): number {
    const flags = other.flags[from];
    const row = this.add(
      other.starts[from] + shift,
      other.ends[from] + shift,
      other.widths[from],
      flags,
      0,
    );
    this.lines[row] = other.lines[from];
    this.extras[row] = other.extras[from];
    if (flags & DETAILED) this.details[row] = other.details[from];
    return row;
  }

  /** Adds a row of another table, and its text to this one's. */
  addWithText(other: RowTable, from: number): void {
    this.addCopy(other, from, this.text.end - other.start(from));
    this.text.copy(other.slab, other.start(from), other.end(from));
  }

  /** Adds rows that were made from a slice of this table's blocks, which began at `base`. */
  addAll(
    other: RowTable,
    { first, end, base }: { first: number; end: number; base: Forgotten },
  ): void {
    while (this.count + end - first > this.starts.length) this.#grow();
    for (let from = first; from < end; from++) {
      const row = this.count++;
      const flags = other.flags[from];
      this.starts[row] = other.starts[from] + base.bytes;
      this.ends[row] = other.ends[from] + base.bytes;
      this.widths[row] = other.widths[from];
      this.flags[row] = flags;
      this.blocks[row] = other.blocks[from] + base.blocks;
      this.lines[row] = other.lines[from];
      this.extras[row] = other.extras[from];
      if (flags & DETAILED) this.details[row] = other.details[from];
      if (flags & IN_MID_CELLS) this.cellsSoFars[row] = other.cellsSoFars[from];
    }
  }

  #grow(): void {
    this.starts = grown(this.starts);
    this.ends = grown(this.ends);
    this.widths = grown(this.widths);
    this.flags = grown(this.flags);
    this.blocks = grown(this.blocks);
    this.lines = grown(this.lines);
    this.extras = grown(this.extras);
  }

  /** Removes `count` rows from `first` on. */
  remove(first: number, count: number): void {
    if (count === 0) return;
    const { starts, ends, widths, flags, blocks, lines, extras } = this;
    for (const field of [starts, ends, widths, flags, blocks, lines, extras]) {
      field.copyWithin(first, first + count, this.count);
    }
    const without = <T>(list: T[]): T[] =>
      list.length > first
        ? list.slice(0, first).concat(list.slice(first + count, this.count))
        : list;
    this.details = without(this.details);
    this.cellsSoFars = without(this.cellsSoFars);
    this.count -= count;
  }

  /** Follows a table of blocks that has forgotten its front. */
  follow({ blocks, bytes }: Forgotten): void {
    for (let row = 0; row < this.count; row++) {
      this.starts[row] -= bytes;
      this.ends[row] -= bytes;
      this.blocks[row] -= blocks;
    }
  }

  /** The buffers to transfer when the table crosses to another thread. */
  get buffers(): ArrayBuffer[] {
    const { starts, ends, widths, flags, blocks, lines, extras } = this;
    return [starts, ends, widths, flags, blocks, lines, extras].map(({ buffer }) => buffer);
  }

  /** Gives its methods back to a table that has crossed from another thread. */
  static revive(data: RowTable): RowTable {
    return Object.assign(new RowTable(data.text), data);
  }

  // Its text.

  get slab(): Slab {
    return this.text.slab;
  }

  start(row: number): number {
    return this.starts[row];
  }

  end(row: number): number {
    return this.ends[row];
  }

  span(row: number): Span {
    return { slab: this.text.slab, start: this.starts[row], end: this.ends[row] };
  }

  isEmpty(row: number): boolean {
    return this.starts[row] === this.ends[row];
  }

  width(row: number): number {
    return this.widths[row];
  }

  /** Its width in whole cells. */
  cells(row: number): number {
    return Math.ceil(this.widths[row]) | 0;
  }

  setWidth(row: number, width: number): void {
    this.widths[row] = width;
  }

  /** The bytes at its start that alignment leaves in place. */
  prefixLength(row: number): number {
    return this.flags[row] & PREFIXED ? this.extras[row] : 0;
  }

  /** Points a row at its final text, which starts with a prefix of so many bytes. */
  setText(row: number, start: number, end: number, prefixLength: number): void {
    this.starts[row] = start;
    this.ends[row] = end;
    this.extras[row] = prefixLength;
    this.flags[row] = this.flags[row] & ~CARRIES | PREFIXED;
  }

  /** Whether it is printable ASCII, a cell for each byte. */
  isPlain(row: number): boolean {
    return (this.flags[row] & NOT_PLAIN) === 0;
  }

  setNotPlain(row: number): void {
    this.flags[row] |= NOT_PLAIN | NOT_NARROW;
  }

  /** Says that its text is narrow, whatever that of its block is. */
  setNarrow(row: number, cells: number): void {
    const bytes = this.ends[row] - this.starts[row];
    this.flags[row] = this.flags[row] & ~(NOT_PLAIN | NOT_NARROW) | notPlainIf(bytes, cells);
  }

  /** Whether it is known to have a cell for each character. See `text/narrow.ts`. */
  isNarrow(row: number): boolean {
    return (this.flags[row] & NOT_NARROW) === 0;
  }

  /** Whether it may hold terminal escapes. */
  isStyled(row: number): boolean {
    return (this.flags[row] & STYLED) !== 0;
  }

  setStyled(row: number): void {
    this.flags[row] |= STYLED | NOT_PLAIN | NOT_NARROW;
  }

  /** Whether some of its text did not fit. A truncated line need not say so. */
  hasOverflowed(row: number): boolean {
    return (this.flags[row] & OVERFLOWED) !== 0;
  }

  setOverflowed(row: number): void {
    this.flags[row] |= OVERFLOWED;
  }

  /** Whether it starts with a line number. */
  isNumbered(row: number): boolean {
    return (this.flags[row] & NUMBERED) !== 0;
  }

  setNumbered(row: number): void {
    this.flags[row] |= NUMBERED;
  }

  /** Whether it has no detail, added hyphen, escape or overflow: nothing that a page must see to. */
  isSimple(row: number): boolean {
    const flags = this.flags[row];
    return (flags & (DETAILED | STYLED | OVERFLOWED)) === 0 && (flags & ENDING) !== AT_HYPHEN;
  }

  detail(row: number): Detail | undefined {
    return this.flags[row] & DETAILED ? this.details[row] : undefined;
  }

  setDetail(row: number, detail: Detail): void {
    this.flags[row] |= DETAILED;
    this.details[row] = detail;
  }

  // What it is.

  kind(row: number): Kind {
    return KINDS[(this.flags[row] & KIND) >> KIND_SHIFT];
  }

  role(row: number): Role {
    return ROLES[(this.flags[row] & ROLE) >> ROLE_SHIFT];
  }

  /** A small number that is the same for rows of one kind, role, alignment and ending. */
  likeness(row: number): number {
    return this.flags[row] & (ENDING | KIND | ALIGN | ROLE | STRUCTURED);
  }

  isStructured(row: number): boolean {
    return (this.flags[row] & STRUCTURED) !== 0;
  }

  spans(row: number): boolean {
    return (this.flags[row] & SPANS) !== 0;
  }

  /** Whether it is a blank row between blocks, which a column's top or foot takes the place of. */
  isGap(row: number): boolean {
    return (this.flags[row] & (KIND | HEADROOM)) === BLANK;
  }

  isHeadroom(row: number): boolean {
    return (this.flags[row] & HEADROOM) !== 0;
  }

  /** Whether it is no row at all, but the mark that a form feed leaves among them. */
  isPageBreak(row: number): boolean {
    return (this.flags[row] & KIND) === KIND;
  }

  /** The first row before `end` that is a page break, or is not of a band that `spans` or does not. */
  findBandEnd(row: number, end: number, spans: boolean): number {
    const { flags } = this;
    const own = spans ? SPANS : 0;
    while (row < end && (flags[row] & KIND) !== KIND && (flags[row] & SPANS) === own) row++;
    return row;
  }

  staysWithNext(row: number): boolean {
    return (this.flags[row] & STAYS_WITH_NEXT) !== 0;
  }

  setStaysWithNext(row: number): void {
    this.flags[row] |= STAYS_WITH_NEXT;
  }

  align(row: number): Alignment {
    return ALIGNMENTS[(this.flags[row] & ALIGN) >> ALIGN_SHIFT];
  }

  setJustified(row: number): void {
    this.flags[row] |= ALIGN;
  }

  // How it ends.

  ending(row: number): Ending {
    return (this.flags[row] & ENDING) as Ending;
  }

  endsParagraph(row: number): boolean {
    return (this.flags[row] & ENDING) === AT_END;
  }

  endsAtFormFeed(row: number): boolean {
    return (this.flags[row] & AT_FORM_FEED) !== 0;
  }

  /** Whether the input ended with it, and had no newline after it. */
  endsInput(row: number): boolean {
    return (this.flags[row] & AT_END_OF_INPUT) !== 0;
  }

  setLineEnd(row: number, end: LineEnd): void {
    this.flags[row] |= end === "formFeed" ? AT_FORM_FEED : end === "input" ? AT_END_OF_INPUT : 0;
  }

  // Where it came from.

  line(row: number): number {
    return this.lines[row];
  }

  setLine(row: number, line: number): void {
    this.lines[row] = line;
  }

  block(row: number): number {
    return this.blocks[row];
  }

  /** What breaking knew at its start, if that was anything. */
  carry(row: number): Carry | undefined {
    return this.flags[row] & CARRIES ? unpacked(this.extras[row]) : undefined;
  }

  setCarry(row: number, carry: Carry): void {
    this.flags[row] |= CARRIES;
    this.extras[row] = packed(carry);
  }

  /** The same for a row of a table, if its cells had been begun. */
  cellsSoFar(row: number): CellsSoFar | undefined {
    return this.flags[row] & IN_MID_CELLS ? this.cellsSoFars[row] : undefined;
  }

  setCellsSoFar(row: number, soFar: CellsSoFar): void {
    this.flags[row] |= IN_MID_CELLS;
    this.cellsSoFars[row] = soFar;
  }
}
