import { markOf, NO_MARK } from "../../text/marks.ts";
import { displayWidth, widthWithTabs } from "../../text/ruler.ts";
import type { BlockWriter, Place } from "../block_writer.ts";
import { HEADING, PROSE, RAGGED, type Shape, VERBATIM } from "../shape.ts";
import { type Line, printable, singleSpaced } from "./marked_text.ts";
import { Nest } from "./nest.ts";
import type { Table } from "./table.ts";

const CODE: Shape = { ...VERBATIM, role: "code", firstPrefix: "  ", restPrefix: "  " };
const CODE_MARK = markOf({ code: true });
const CELLS: Shape = { ...RAGGED, role: "table", setting: "cells" };
const RULE: Shape = { ...RAGGED, role: "rule", setting: "rule", fillsRow: true };
/** These three are by level, from 1. */
const HEADINGS: Shape[] = [1, 2, 3, 4, 5, 6].map((level) => ({ ...HEADING, level }));
const UNDERLINES: Shape[] = HEADINGS.map((shape) => ({ ...shape, role: "rule", setting: "rule" }));
const UNDERLINE_SIGNS = ["=", "-"];

/** Hands the parts of a document to the writer, with their shapes, prefixes and gaps. */
export class PartSetter {
  readonly nest: Nest = new Nest();
  readonly #writer: BlockWriter;
  /** The lines that had a form feed, the next one last. A page ends before what follows each. */
  readonly #formFeeds: number[];
  /** Whether the next block is the first of its part. */
  #startsPart = true;
  #followsHeading = false;
  #groups = 0;
  /** The source's line that the blocks have come to. */
  #line = 0;

  constructor(writer: BlockWriter, formFeeds: readonly number[]) {
    this.#writer = writer;
    this.#formFeeds = formFeeds.toReversed();
  }

  paragraph(lines: Line[]): void {
    this.#setLines(lines, PROSE);
  }

  heading(lines: Line[], level: number): void {
    const sign = UNDERLINE_SIGNS[level - 1];
    this.#setLines(lines, HEADINGS[level - 1]);
    if (lines.length === 0 || !sign) return;
    const width = lines.reduce((most, line) => Math.max(most, displayWidth(singleSpaced(line))), 1);
    this.#writer.line(sign.repeat(width), this.#place(UNDERLINES[level - 1], this.#line));
  }

  /** Sets lines that keep their spaces, of which the first is on some `line` of the source. */
  code(text: string, line: number): void {
    const group = this.#groups++;
    let shape = CODE;
    this.#startsPart = true;
    for (const [index, source] of text.split("\n").entries()) {
      for (const part of source.split("\v")) {
        const [indent] = /^[ \t]*/.exec(part)!;
        const words = part.slice(indent.length).replace(/[^\t]+/g, printable);
        const hang = widthWithTabs(indent) + 2;
        if (hang !== shape.hang) shape = { ...CODE, hang, group };
        const marked = words === "" ? "" : indent + CODE_MARK + words + NO_MARK;
        this.#writer.line(marked, this.#place(shape, line + index));
      }
    }
  }

  table({ columns, rows }: Table, line: number): void {
    const group = this.#groups++;
    const head = {
      ...CELLS,
      group,
      table: { columns, isHead: true },
      staysWithNext: rows.length > 1,
    };
    const body = { ...CELLS, group, table: { columns, isHead: false } };
    this.#startsPart = true;
    for (const [index, text] of rows.entries()) {
      // In the source, a line of dashes comes after the head.
      const place = index === 0 ? this.#place(head, line) : this.#place(body, line + index + 1);
      this.#writer.line(text, { ...place, keepsTabs: true });
    }
  }

  rule(line: number): void {
    this.#startsPart = true;
    this.#writer.line("-", this.#place(RULE, line));
  }

  /** Ends a quote or an item. An empty one still shows its marker. */
  leave(): void {
    const line = this.nest.emptyAt;
    if (line !== undefined) {
      this.#startsPart = true;
      this.#setBlank(RAGGED, line);
    }
    this.nest.close();
  }

  #setLines(lines: Line[], usual: Shape): void {
    const shape = lines.length > 1 ? { ...usual, group: this.#groups++ } : usual;
    this.#startsPart = true;
    for (const { text, number, lastNumber, isBlank } of lines) {
      if (isBlank) this.#setBlank(shape, number);
      else this.#writer.flowed(text, this.#place(shape, number));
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
    while (this.#formFeeds.at(-1)! <= line) this.#writer.pageBreak(this.#formFeeds.pop()!);
    const hasGap = this.#startsPart && this.nest.hasGap && !this.#setQuotedGap(line);
    this.#startsPart = false;
    this.#line = line;
    this.#followsHeading = shape.staysWithNext;
    return { shape: this.nest.fit(shape), line, hasGap };
  }

  /** Inside a quote, a gap is a row with the quote's sign. Returns whether it has set one. */
  #setQuotedGap(line: number): boolean {
    const { prefix, within } = this.nest.aroundGap;
    if (prefix === "") return false;
    const shape: Shape = {
      ...RAGGED,
      role: "quote",
      firstPrefix: prefix,
      restPrefix: prefix,
      staysWithNext: this.#followsHeading,
      within,
    };
    this.#writer.line("", { shape, line: Math.max(line - 1, this.#line), hasGap: false });
    return true;
  }
}
