import { ByteWriter, LF, type Span, VT } from "../text/bytes.ts";
import { expandTabs } from "../text/cells.ts";
import { writeLosslessly } from "../text/lossless.ts";
import { NarrowRun } from "../text/narrow.ts";
import { Anchors } from "./anchors.ts";
import type { BlockTable } from "./block_table.ts";
import { PAGE_BREAK, type Shape } from "./shape.ts";
import { Title } from "./title.ts";
import { Words } from "./words.ts";

const WHOLE_TEXT = { mayGoOn: false };

/** Where a block stands. */
export interface Place {
  /** The line of the input on which it starts. */
  line: number;
  /** Whether a blank row comes before it. */
  hasGap: boolean;
}

export interface BlockOptions {
  /** Whether a URL or a path that is wider than its column breaks at its joints. */
  breaksPaths: boolean;
  /** Whether a level-1 heading that opens the text becomes its headline. */
  takesHeadline?: boolean;
  /** Whether the rules under headings are left out. */
  omitsUnderlines?: boolean;
}

/** Makes blocks of strings, for a reader that thinks in those. */
export class BlockWriter {
  /** What names the text's headings. */
  readonly anchors: Anchors = new Anchors();
  readonly #blocks: BlockTable;
  readonly #title: Title;
  readonly #words: Words;
  readonly #breaksPaths: boolean;
  readonly #omitsUnderlines: boolean;
  readonly #line = new ByteWriter();
  readonly #run = new NarrowRun();
  #lineNumber = 0;

  constructor(
    blocks: BlockTable,
    { breaksPaths, takesHeadline, omitsUnderlines = false }: BlockOptions,
  ) {
    this.#omitsUnderlines = omitsUnderlines;
    this.#title = new Title(blocks, { isHeadline: takesHeadline });
    this.#blocks = blocks;
    this.#words = new Words(blocks);
    this.#breaksPaths = breaksPaths;
  }

  /** Ends any flowed block, and begins another. */
  begin(shape: Shape, place: Place): void {
    this.end();
    this.open(shape, place);
  }

  /** Begins a flowed block, when none is open. */
  protected open(shape: Shape, { line, hasGap }: Place): void {
    this.#lineNumber = line;
    const own = this.#title.fit(shape, { hasGap })!;
    this.#words.begin(own, line, hasGap && !own.isHeadline);
  }

  /**
   * Adds to the flowed block. Any run of spaces and tabs becomes one space. A newline is a space
   * after which the input's next line starts, and a vertical tab starts that line without one.
   */
  write(text: string): void {
    const at = this.#blocks.text.end;
    writeLosslessly(this.#blocks.text, text);
    this.#takeWords(at);
    if (this.#breaksPaths && this.#words.hasWords) this.#notePaths(text);
  }

  /** The same for text that is bytes already, and has no path to break. */
  writeBytes(text: Span): void {
    const at = this.#blocks.text.end;
    this.#blocks.text.span(text);
    this.#takeWords(at);
  }

  #takeWords(at: number): void {
    const blocks = this.#blocks;
    const words = this.#words;
    while ((at = words.take(at, WHOLE_TEXT)) < blocks.text.end) {
      if (blocks.text.slab.bytes[at++] !== VT) words.endWord();
      words.startLine(++this.#lineNumber);
    }
    words.tidy();
  }

  #notePaths(text: string): void {
    for (let slash = text.indexOf("/"); slash >= 0;) {
      const start = text.lastIndexOf(" ", slash) + 1;
      const space = text.indexOf(" ", slash);
      const end = space < 0 ? text.length : space;
      const word = text.slice(start, end);
      this.#blocks.notePath(
        this.#blocks.count - 1,
        /[^ -~]/.test(word) ? 3 * word.length : word.length,
      );
      slash = text.indexOf("/", end);
    }
  }

  end(): void {
    this.#words.end();
    this.#words.tidy();
    this.#title.end();
  }

  /** Adds a whole flowed block. */
  flowed(text: string, { shape, ...place }: Place & { shape: Shape }): void {
    this.begin(shape, place);
    this.write(text);
    this.end();
  }

  /**
   * Adds a block of a line as it is, which may be empty but has no line end. Tabs become spaces
   * unless `keepsTabs`. A caller that has its `bytes` saves encoding it.
   */
  line(
    text: string,
    { shape: given, line, hasGap, keepsTabs }: Place & { shape: Shape; keepsTabs?: boolean },
    bytes?: Span,
  ): void {
    this.end();
    const shape = this.#title.fit(given, { hasGap });
    if (!shape || this.#omitsUnderlines && shape.role === "rule" && shape.level) return;
    const blocks = this.#blocks;
    const start = blocks.text.end;
    if (keepsTabs || !text.includes("\t")) {
      if (bytes) blocks.text.span(bytes);
      else writeLosslessly(blocks.text, text);
    } else {
      this.#line.recycle();
      writeLosslessly(this.#line, text);
      expandTabs(blocks.text, this.#line);
    }
    const block = blocks.add(shape, start, blocks.text.end, line);
    blocks.text.byte(LF);
    const end = --blocks.text.end;
    if (this.#run.pass(blocks.text.slab, start) === end) blocks.setNarrow(block, this.#run.cells);
    else blocks.setNotPlain(block);
    if (hasGap) blocks.setGap(block);
  }

  pageBreak(line: number): void {
    this.end();
    this.#title.fit(PAGE_BREAK, { hasGap: false });
    this.#blocks.addPageBreak(line);
  }
}
