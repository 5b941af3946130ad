import { checkLineLength } from "../input/line_limit.ts";
import { ByteWriter, ESC, FF, find, LF, SPACE, type Span, TAB, VT } from "../text/bytes.ts";
import { expandTabs } from "../text/cells.ts";
import { skipEscape } from "../text/escapes.ts";
import { NarrowRun } from "../text/narrow.ts";
import { controlAt, plainEnd } from "../text/scan.ts";
import type { BlockTable, LineEnd } from "./block_table.ts";
import { PAGE_BREAK, type Shape, VERBATIM } from "./shape.ts";

/** A line of the input, without its end. */
export interface Line extends Span {
  /** Whether it is printable ASCII, a cell for each byte. */
  isPlain: boolean;
  ending: LineEnd;
}

/** What becomes of a line, or of a part of one. It need stay valid only until the next line. */
export interface ConvertedLine {
  text: Span;
  isPlain: boolean;
  /** If this is given, the text is one row of that width, and is neither measured nor wrapped. */
  width?: number;
}

/** How another program reads lines, where that differs. */
export interface VerbatimQuirks {
  /** Takes the place of expanding tabs. It may make a line into several rows, or into none. */
  convertLine?(line: Line): ConvertedLine[];
  /**
   * The lines that `convertLine` would leave as they are, and need not see: those of printable
   * ASCII, all that are narrow, or any without a control character. The last are not measured, and
   * count a cell for each byte. Default: `narrow`.
   */
  unconverted?: "none" | "plain" | "narrow" | "unmeasured";
  /** Makes a form feed a newline that also ends the page, even on a line of its own. */
  formFeedIsNewline?: boolean;
}

export interface VerbatimOptions extends VerbatimQuirks {
  /** Whether a line's later rows start past its own indent. */
  hangs?: boolean;
  /** The distance between tab stops. Default: 8. */
  tabs?: number;
}

/** A deeper indent hangs no further than this. */
const DEEPEST_HANG = 200;

/**
 * Reads lines as they are. A form feed ends the page, and the line if one has begun; a newline
 * straight after it is part of it. A vertical tab ends a row in the same way, unless lines are converted.
 */
export class VerbatimReader {
  readonly #blocks: BlockTable;
  readonly #options: VerbatimOptions;
  /** The line that has not ended yet, and the chunk after it. */
  readonly #input = new ByteWriter();
  readonly #expanded = new ByteWriter();
  readonly #run = new NarrowRun();
  readonly #hangingShapes: Shape[] = [];
  #line = 1;
  #hasJustEnded = false;

  constructor(blocks: BlockTable, options: VerbatimOptions) {
    this.#blocks = blocks;
    this.#options = options;
  }

  push(chunk: Uint8Array): void {
    const input = this.#input;
    if (input.start > 0) input.dropFirst(input.start);
    let searched = input.end;
    input.append(chunk);
    input.slab.bytes[input.end] = LF;
    while (true) {
      const isAtLineStart = searched === input.start && !this.#hasJustEnded;
      if (isAtLineStart && this.#options.unconverted !== "none") searched = this.#addWholeLines();
      const stop = this.#lineEnd(searched);
      checkLineLength(stop - input.start, this.#line);
      if (stop === input.end) return;
      if (input.slab.bytes[stop] === LF) this.#endLine(stop);
      else if (input.slab.bytes[stop] === VT) this.#endRow(stop);
      else this.#endPage(stop);
      input.start = stop + 1;
      searched = input.start;
    }
  }

  end(): void {
    if (this.#input.length > 0) this.#addLine(this.#input.end, "input");
  }

  /** Adds a run of lines that need no change, all in one move. Returns how far it has searched. */
  #addWholeLines(): number {
    const input = this.#input;
    const { slab, start } = input;
    const shift = this.#blocks.text.end - start;
    const stop = this.#options.unconverted === "unmeasured"
      ? this.#passUnmeasuredLines(shift)
      : this.#passNarrowLines(shift);
    this.#blocks.text.copy(slab, start, input.start);
    return stop;
  }

  /** Adds the blocks of lines whose text is to be `shift` bytes further on in the table. */
  #passNarrowLines(shift: number): number {
    const input = this.#input;
    const blocks = this.#blocks;
    const run = this.#run;
    const { slab } = input;
    const takesAll = this.#options.unconverted !== "plain";
    let { start } = input;
    let stop = run.pass(slab, start);
    while (
      stop < input.end && slab.bytes[stop] === LF && (takesAll || run.cells === stop - start)
    ) {
      const shape = this.#shapeOf(slab.bytes, start);
      blocks.setNarrow(blocks.add(shape, start + shift, stop + shift, this.#line++), run.cells);
      start = stop + 1;
      stop = run.pass(slab, start);
    }
    input.start = start;
    return stop;
  }

  #passUnmeasuredLines(shift: number): number {
    const input = this.#input;
    const { slab } = input;
    let { start } = input;
    let stop = controlAt(slab, start);
    while (stop < input.end && slab.bytes[stop] === LF) {
      this.#blocks.add(VERBATIM, start + shift, stop + shift, this.#line++);
      start = stop + 1;
      stop = controlAt(slab, start);
    }
    input.start = start;
    return stop;
  }

  #shapeOf(bytes: Uint8Array, start: number): Shape {
    if (!this.#options.hangs) return VERBATIM;
    let indent = 0;
    for (let at = start; indent < DEEPEST_HANG && (bytes[at] === SPACE || bytes[at] === ESC);) {
      if (bytes[at] === SPACE) indent++;
      at = skipEscape(bytes, at, bytes.length);
    }
    return this.#hangingShapes[indent] ??= { ...VERBATIM, role: "code", hang: indent + 2 };
  }

  #lineEnd(at: number): number {
    const { slab } = this.#input;
    for (at = controlAt(slab, at);; at = controlAt(slab, at + 1)) {
      const byte = slab.bytes[at];
      if (byte === LF || byte === FF || byte === VT && !this.#options.convertLine) return at;
    }
  }

  #endLine(end: number): void {
    if (end > this.#input.start || !this.#hasJustEnded) this.#addLine(end, "newline");
    this.#line++;
    this.#hasJustEnded = false;
  }

  #endRow(end: number): void {
    this.#addLine(end, "newline");
    this.#hasJustEnded = true;
  }

  #endPage(end: number): void {
    const { formFeedIsNewline } = this.#options;
    if (end > this.#input.start || formFeedIsNewline) this.#addLine(end, "formFeed");
    this.#blocks.addEmpty(PAGE_BREAK, this.#line);
    this.#hasJustEnded = !formFeedIsNewline;
  }

  #addLine(end: number, ending: LineEnd): void {
    const blocks = this.#blocks;
    const { slab, start } = this.#input;
    const parts = this.#convert({
      slab,
      start,
      end,
      isPlain: plainEnd(slab, start) >= end,
      ending,
    });
    for (const part of parts) {
      const from = blocks.text.end;
      blocks.text.span(part.text);
      const to = blocks.text.end;
      blocks.text.byte(LF);
      const block = blocks.add(this.#shapeOf(blocks.text.slab.bytes, from), from, to, this.#line);
      blocks.setLineEnd(block, part === parts.at(-1) ? ending : "cut");
      if (!part.isPlain) blocks.setNotPlain(block);
      if (part.width !== undefined) blocks.giveWidth(block, part.width);
    }
  }

  #convert(line: Line): ConvertedLine[] {
    const { convertLine, unconverted } = this.#options;
    const { slab, start, end, isPlain } = line;
    if (convertLine && (!isPlain || unconverted === "none")) return convertLine(line);
    if (isPlain || find(slab.bytes, TAB, start, end) === end) return [{ text: line, isPlain }];
    this.#expanded.recycle();
    expandTabs(this.#expanded, line, this.#options.tabs);
    return [{ text: this.#expanded, isPlain }];
  }
}
