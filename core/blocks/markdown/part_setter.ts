import { displayWidth } from "../../text/ruler.ts";
import type { BlockWriter, Place } from "../block_writer.ts";
import type { Fences } from "../code/fences.ts";
import { HEADING, PROSE, RAGGED, type Shape, SHORT_RULE, type Table, VERBATIM } from "../shape.ts";
import { type Line, printable, singleSpaced } from "./marked_text.ts";
import { Prefixes } from "./prefixes.ts";
import type { Targets } from "./targets.ts";

const CODE: Shape = { ...VERBATIM, role: "code", firstPrefix: "  ", restPrefix: "  " };
const CENTRED: Shape = { ...RAGGED, isCentred: true };
const LABEL: Shape = { ...RAGGED, staysWithNext: true, leads: true };
const BYLINE: Shape = { ...RAGGED, isByline: true };
const CELLS: Shape = { ...RAGGED, role: "table", setting: "cells" };
const RULE: Shape = { ...RAGGED, role: "rule", setting: "rule", fillsRow: true };
const NOTE_RULE: Shape = { ...RULE, fillsRow: false, staysWithNext: true };
/** These three are by level, from 1. */
const HEADINGS: Shape[] = [1, 2, 3, 4, 5, 6].map((level) => ({ ...HEADING, level, leads: true }));
const UNDERLINES: Shape[] = HEADINGS.map((shape) => ({ ...shape, role: "rule", setting: "rule" }));
const UNDERLINE_SIGNS = ["=", "-"];

/** The text of a block of cells, with its line in the source and the names that lead to it. */
export interface TableRow {
  text: string;
  line: number;
  anchors?: string[];
}

/** Hands the parts of a document to the writer, with their shapes, prefixes and gaps. */
export class PartSetter {
  readonly prefixes: Prefixes = new Prefixes();
  /** Whether the HTML around them centres paragraphs and headings. */
  isCentred = false;
  #writer: BlockWriter;
  readonly #targets: Targets;
  readonly #fences: Fences;
  /** The lines that had a form feed, the next one last. A page ends before what follows each. */
  readonly #formFeeds: number[];
  /** Whether the next block is the first of its part. */
  #startsPart = true;
  #followsHeading = false;
  #omitsGap = false;
  #owesPage = false;
  /** While a note is being set: see `Shape`. */
  #citedBy: number | undefined;
  /** The source's line that the blocks have come to. */
  #line = 0;

  constructor(
    writer: BlockWriter,
    { formFeeds, fences, targets }: {
      formFeeds: readonly number[];
      fences: Fences;
      targets: Targets;
    },
  ) {
    this.#targets = targets;
    this.#fences = fences;
    this.#writer = writer;
    this.#formFeeds = formFeeds.toReversed();
  }

  paragraph(lines: Line[]): void {
    this.#setLines(lines, this.isCentred ? CENTRED : PROSE);
  }

  /** Sets the words that name what follows them: an alert, or the details under a summary. */
  label(lines: Line[], { isClose = false } = {}): void {
    this.#setLines(lines, { ...LABEL, isCentred: this.isCentred });
    this.#omitsGap = isClose;
  }

  /** Sets the line below a title. */
  byline(lines: Line[]): void {
    this.#setLines(lines.map((line) => ({ ...line, number: Math.max(1, this.#line) })), BYLINE);
  }

  /** Sets a title that the text itself lacks, and that so takes no anchor from its headings. */
  title(lines: Line[]): void {
    this.#setHeading(lines, { level: 1 });
  }

  heading(lines: Line[], level: number): void {
    if (lines.length === 0) return;
    const anchor = this.#writer.anchors.of(lines.map(({ words }) => words).join(""));
    this.#targets.addHeading(anchor);
    this.#setHeading(lines, { level, anchor });
  }

  #setHeading(lines: Line[], { level, anchor }: { level: number; anchor?: string }): void {
    const { isCentred } = this;
    const sign = UNDERLINE_SIGNS[level - 1];
    this.#setLines(lines, { ...HEADINGS[level - 1], anchor, isCentred });
    if (!sign) return;
    const width = lines.reduce((most, line) => Math.max(most, displayWidth(singleSpaced(line))), 1);
    const underline = { ...UNDERLINES[level - 1], isCentred };
    this.#writer.line(sign.repeat(width), this.#place(underline, this.#line));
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

  table(rows: TableRow[], { aligns, hasHead }: Omit<Table, "length">): void {
    const table = { aligns, length: rows.length, hasHead };
    const shape = { ...CELLS, group: this.prefixes.nest.newId(), table };
    this.#startsPart = true;
    for (const [tableRow, { text, line, anchors }] of rows.entries()) {
      const staysWithNext = hasHead && tableRow === 0 && rows.length > 1;
      const place = this.#place({ ...shape, tableRow, staysWithNext, anchors }, line);
      this.#writer.line(text, { ...place, keepsTabs: true });
    }
  }

  /** Ends the page before the next block, if there is one on either side. */
  pageBreak(): void {
    this.#owesPage = this.#line > 0 && !this.#citedBy;
  }

  /** Turns to the notes. Without a writer of their own, they follow the text under a short rule. */
  beginNotes(writer: BlockWriter | undefined): void {
    this.#formFeeds.length = 0;
    this.#owesPage = false;
    this.#startsPart = true;
    if (writer) this.#writer = writer;
    else this.#writer.line("-".repeat(SHORT_RULE), this.#place(NOTE_RULE, this.#line));
  }

  /** Sets a note, whose blocks `setBlocks` sets. */
  note(
    { number, citedBy, line, sign }: {
      number: number;
      citedBy: number;
      line: number;
      sign: string;
    },
    setBlocks: () => void,
  ): void {
    this.#citedBy = citedBy;
    this.prefixes.openNote(number, { line, sign });
    setBlocks();
    this.leave();
  }

  rule(line: number): void {
    this.#startsPart = true;
    this.#writer.line("-", this.#place(RULE, line));
  }

  /** Ends a quote or an item. An empty one still shows its marker. */
  leave(): void {
    this.#omitsGap = false;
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
      this.#owesPage = false;
    }
    if (this.#owesPage) this.#writer.pageBreak(line);
    const hasGap = this.#startsPart && !this.#omitsGap && this.prefixes.hasGap &&
      !this.#setQuotedGap(line);
    this.#startsPart = this.#omitsGap = this.#owesPage = false;
    this.#line = line;
    this.#followsHeading = shape.staysWithNext;
    const anchors = this.#targets.take();
    const named = anchors ? { ...shape, anchors } : shape;
    const own = this.#citedBy ? { ...named, citedBy: this.#citedBy } : named;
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
