import { ESC, LF, NO_BYTES } from "../text/bytes.ts";
import type { BlockTable } from "./block_table.ts";
import { PROSE } from "./shape.ts";
import { Words } from "./words.ts";

/**
 * Reads each line as a paragraph. In `line` mode a gap comes before every one. In `naur` mode none
 * does, and the input's blank lines stay.
 */
export class LineReader {
  readonly #blocks: BlockTable;
  readonly #words: Words;
  readonly #isNaur: boolean;
  #line = 1;
  #hasFormFeed = false;
  /** The start of an escape that the last chunk cut short. */
  #rest = NO_BYTES;

  constructor(blocks: BlockTable, mode: "line" | "naur") {
    this.#blocks = blocks;
    this.#words = new Words(blocks);
    this.#isNaur = mode === "naur";
    this.#begin();
  }

  push(chunk: Uint8Array): void {
    this.#read(chunk, { mayGoOn: true });
  }

  end(): void {
    this.#read(NO_BYTES, { mayGoOn: false });
    this.#words.end();
  }

  #read(chunk: Uint8Array, options: { mayGoOn: boolean }): void {
    const { text } = this.#blocks;
    let at = text.end;
    text.append(this.#rest);
    text.append(chunk);
    const { bytes } = text.slab;
    for (; (at = this.#words.take(at, options)) < text.end && bytes[at] !== ESC; at++) {
      if (bytes[at] === LF) this.#endLine();
      else this.#endPage();
      this.#begin();
    }
    this.#rest = bytes.slice(at, text.end);
    this.#words.tidy();
  }

  #begin(): void {
    this.#words.begin(PROSE, this.#line, !this.#isNaur);
  }

  #endLine(): void {
    const isBlank = !this.#words.hasWords && !this.#hasFormFeed;
    this.#words.end();
    if (isBlank && this.#isNaur) this.#blocks.addEmpty(PROSE, this.#line);
    this.#line++;
    this.#hasFormFeed = false;
  }

  #endPage(): void {
    this.#words.end();
    this.#blocks.addPageBreak(this.#line);
    this.#hasFormFeed = true;
  }
}
