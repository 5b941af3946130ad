import { displayWidth } from "../../text/ruler.ts";
import type { BlockWriter, Place } from "../block_writer.ts";
import type { Fences } from "../code/fences.ts";
import { HEADING, PROSE, RAGGED, type Shape, SHORT_RULE, type Table, VERBATIM } from "../shape.ts";
import { type Line, printable, singleSpaced } from "./marked_text.ts";
import { Prefixes } from "./prefixes.ts";

const CODE: Shape = { ...VERBATIM, role: "code", firstPrefix: "  ", restPrefix: "  " };
const CELLS: Shape = { ...RAGGED, role: "table", setting: "cells" };
const RULE: Shape = { ...RAGGED, role: "rule", setting: "rule", fillsRow: true };
const NOTE_RULE: Shape = { ...RULE, fillsRow: false, staysWithNext: true };
/** These three are by level, from 1. */
const HEADINGS: Shape[] = [1, 2, 3, 4, 5, 6].map((level) => ({ ...HEADING, level, leads: true }));
const UNDERLINES: Shape[] = HEADINGS.map((shape) => ({ ...shape, role: "rule", setting: "rule" }));
const UNDERLINE_SIGNS = ["=", "-"];

/** Hands the parts of a document to the writer, with their shapes, prefixes and gaps. */
export class PartSetter {
  readonly prefixes: Prefixes = new Prefixes();
  #writer: BlockWriter;
  readonly #fences: Fences;
  /** The lines that had a form feed, the next one last. A page ends before what follows each. */
  readonly #formFeeds: number[];
  /** Whether the next block is the first of its part. */
  #startsPart = true;
  #followsHeading = false;
  /** While a note is being set: see `Shape`. */
  #citedBy: number | undefined;
  /** The source's line that the blocks have come to. */
  #line = 0;

  constructor(writer: BlockWriter, formFeeds: readonly number[], fences: Fences) {
    this.#fences = fences;
    this.#writer = writer;
    this.#formFeeds = formFeeds.toReversed();
  }

  paragraph(lines: Line[]): void {
    this.#setLines(lines, PROSE);
  }

  heading(lines: Line[], level: number): void {
    const sign = UNDERLINE_SIGNS[level - 1];
    if (lines.length === 0) return;
    const anchor = this.#writer.anchors.of(lines.map(({ words }) => words).join(""));
    this.#setLines(lines, { ...HEADINGS[level - 1], anchor });
    if (!sign) return;
    const width = lines.reduce((most, line) => Math.max(most, displayWidth(singleSpaced(line))), 1);
    this.#writer.line(sign.repeat(width), this.#place(UNDERLINES[level - 1], this.#line));
  }

  /** Sets lines that keep their spaces, of which the first is on some `line` of the source. */
  code(text: string, { line, language }: { line: number; language?: string }): void {
    const lines = text.split("\n").flatMap((source, index) =>
      source.split("\v")
        .map((part) => ({ text: part.replace(/[^\t]+/g, printable), number: line + index }))
    );
    const marked = this.#fences.marked(lines.map(({ text }) => text), language);
    const widest = marked.reduce((most, text) => Math.max(most, displayWidth(text)), 0);
    let shape: Shape = { ...CODE, group: this.prefixes.nest.newId(), language, widest };
    this.#startsPart = true;
    for (const [index, text] of marked.entries()) {
      const hang = Math.max(0, text.search(/[^ ]/)) + 2;
      if (hang !== shape.hang) shape = { ...shape, hang };
      this.#writer.line(text, this.#place(shape, lines[index].number));
    }
  }

  /** Sets rows of cells, of which the first is the head. */
  table(rows: string[], { aligns, line }: Pick<Table, "aligns"> & { line: number }): void {
    const table = { aligns, length: rows.length, hasHead: true };
    const shape = { ...CELLS, group: this.prefixes.nest.newId(), table };
    this.#startsPart = true;
    for (const [tableRow, text] of rows.entries()) {
      const own = { ...shape, tableRow, staysWithNext: tableRow === 0 && rows.length > 1 };
      // In the source, a line of dashes comes after the head.
      const place = this.#place(own, tableRow === 0 ? line : line + tableRow + 1);
      this.#writer.line(text, { ...place, keepsTabs: true });
    }
  }

  /** Turns to the notes. Without a writer of their own, they follow the text under a short rule. */
  beginNotes(writer: BlockWriter | undefined): void {
    this.#formFeeds.length = 0;
    this.#startsPart = true;
    if (writer) this.#writer = writer;
    else this.#writer.line("-".repeat(SHORT_RULE), this.#place(NOTE_RULE, this.#line));
  }

  /** Sets a note, whose blocks `setBlocks` sets. */
  note(
    { number, citedBy, line }: { number: number; citedBy: number; line: number },
    setBlocks: () => void,
  ): void {
    this.#citedBy = citedBy;
    this.prefixes.openNote(number, { line, sign: `[${number}]` });
    setBlocks();
    this.leave();
  }

  rule(line: number): void {
    this.#startsPart = true;
    this.#writer.line("-", this.#place(RULE, line));
  }

  /** Ends a quote or an item. An empty one still shows its marker. */
  leave(): void {
    const line = this.prefixes.emptyAt;
    if (line !== undefined) {
      this.#startsPart = true;
      this.#setBlank(RAGGED, line);
    }
    this.prefixes.close();
  }

  #setLines(lines: Line[], usual: Shape): void {
    const shape = lines.length > 1 ? { ...usual, group: this.prefixes.nest.newId() } : usual;
    this.#startsPart = true;
    for (const { text, number, lastNumber, isBlank, widestPicture } of lines) {
      const own = widestPicture > 0 ? { ...shape, widest: Math.ceil(widestPicture) } : shape;
      if (isBlank) this.#setBlank(shape, number);
      else this.#writer.flowed(text, this.#place(own, number));
      this.#line = lastNumber;
    }
  }

  #setBlank(given: Shape, line: number): void {
    const { shape, ...place } = this.#place(given, line);
    const firstPrefix = shape.firstPrefix.trimEnd();
    this.#writer.line("", { ...place, shape: { ...shape, firstPrefix, restPrefix: firstPrefix } });
  }

  /** The shape and the place of the next block. Any page break or gap before it is seen to. */
  #place(shape: Shape, line: number): Place & { shape: Shape } {
    // The rows of a table are blocks in a run, so a page break waits for its end.
    while (!shape.tableRow && this.#formFeeds.at(-1)! <= line) {
      this.#writer.pageBreak(this.#formFeeds.pop()!);
    }
    const hasGap = this.#startsPart && this.prefixes.hasGap && !this.#setQuotedGap(line);
    this.#startsPart = false;
    this.#line = line;
    this.#followsHeading = shape.staysWithNext;
    const own = this.#citedBy ? { ...shape, citedBy: this.#citedBy } : shape;
    return { shape: this.prefixes.fit(own), line, hasGap };
  }

  /** Inside a quote, a gap is a row with the quote's sign. Returns whether it has set one. */
  #setQuotedGap(line: number): boolean {
    const { prefix, within } = this.prefixes.aroundGap;
    if (prefix === "") return false;
    const shape: Shape = {
      ...RAGGED,
      role: "quote",
      firstPrefix: prefix,
      restPrefix: prefix,
      staysWithNext: this.#followsHeading,
      within,
      citedBy: this.#citedBy,
    };
    this.#writer.line("", { shape, line: Math.max(line - 1, this.#line), hasGap: false });
    return true;
  }
}
