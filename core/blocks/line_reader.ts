import { ESC, LF, NO_BYTES, VT } from "../text/bytes.ts";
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
  /** Whether the line has ended a row or a page, so that its newline adds no blank line. */
  #hasEnded = false;
  /** Whether a vertical tab has just ended some words, so that no gap comes before the next. */
  #followsRow = false;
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
      else if (bytes[at] === VT) this.#endRow();
      else this.#endPage();
      this.#begin();
    }
    this.#rest = bytes.slice(at, text.end);
    this.#words.tidy();
  }

  #begin(): void {
    this.#words.begin(PROSE, this.#line, !this.#isNaur && !this.#followsRow);
  }

  #endLine(): void {
    const isBlank = !this.#words.hasWords && !this.#hasEnded;
    this.#words.end();
    if (isBlank && this.#isNaur) this.#blocks.addEmpty(PROSE, this.#line);
    this.#line++;
    this.#hasEnded = false;
    this.#followsRow = false;
  }

  #endRow(): void {
    this.#followsRow = this.#words.hasWords;
    this.#words.end();
    if (!this.#followsRow && this.#isNaur) this.#blocks.addEmpty(PROSE, this.#line);
    this.#hasEnded = true;
  }

  #endPage(): void {
    this.#words.end();
    this.#blocks.addPageBreak(this.#line);
    this.#hasEnded = true;
  }
}
