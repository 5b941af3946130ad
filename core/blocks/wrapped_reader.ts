import { checkLineLength } from "../input/line_limit.ts";
import { ByteWriter, ESC, FF, find, LF } from "../text/bytes.ts";
import { expandTabs } from "../text/cells.ts";
import { IDEOGRAPHIC, traitsOf } from "../text/traits.ts";
import { codePointAt, previousCodePoint } from "../text/utf8.ts";
import type { BlockTable } from "./block_table.ts";
import { type LineHead, readLineHead } from "./line_head.ts";
import { PROSE, type Shape, VERBATIM } from "./shape.ts";
import { Words } from "./words.ts";

const TITLE: Shape = { ...PROSE, role: "heading", isCentred: true, isJustified: false };
const CODE: Shape = { ...VERBATIM, role: "code" };

/** Reads hard-wrapped text, in which a line's looks decide what it is. */
export class WrappedReader {
  readonly #blocks: BlockTable;
  readonly #words: Words;
  /** Input that cannot be understood until more comes. */
  readonly #input = new ByteWriter();
  #line = 1;
  /** The head of the latest line, unless that was blank. */
  #head: LineHead | undefined;
  #needsGap = true;
  #isAtLineStart = true;
  #isBlank = true;

  constructor(blocks: BlockTable) {
    this.#blocks = blocks;
    this.#words = new Words(blocks);
  }

  push(chunk: Uint8Array): void {
    const input = this.#input;
    input.dropFirst(input.start);
    input.append(chunk);
    while (input.length > 0 && (!this.#isAtLineStart || this.#startLine())) {
      if (!(this.#head?.kind === "code" ? this.#readCode() : this.#readWords())) break;
    }
  }

  /** Two newlines settle whatever was waiting. */
  end(): void {
    this.push(Uint8Array.of(LF, LF));
  }

  /** Each of these steps returns false if it needs more text. */
  #startLine(): boolean {
    const input = this.#input;
    const { bytes } = input.slab;
    const last = this.#head;
    const head = readLineHead(bytes.subarray(0, input.end), input.start, last);
    if (!head) return false;
    this.#head = head;
    this.#isAtLineStart = false;
    const { kind, item, isFirstLine } = head;
    const goesOn = kind === "item" ? !item : kind === "prose" && last?.kind !== "title";
    if (goesOn && !isFirstLine && this.#words.hasWords) {
      if (!this.#joinsIdeographs()) this.#take(Uint8Array.of(0x20));
      this.#words.startLine(this.#line);
      return true;
    }
    this.#words.end();
    this.#needsGap ||= isFirstLine ?? false;
    this.#words.begin(shapeOf(head), this.#line, this.#needsGap);
    if (item) {
      const marker = new TextEncoder().encode(item.marker);
      input.start = bytes.indexOf(marker[0], input.start) + marker.length;
    }
    return true;
  }

  /** Chinese and Japanese are wrapped between any two characters, where no space belongs. */
  #joinsIdeographs(): boolean {
    const { text: { slab: { bytes } }, settled } = this.#blocks;
    const before = codePointAt(bytes, previousCodePoint(bytes, 0, settled), settled);
    const after = codePointAt(this.#input.slab.bytes, this.#input.start, this.#input.end);
    return (traitsOf(before) & traitsOf(after) & IDEOGRAPHIC) !== 0;
  }

  #take(bytes: Uint8Array): number {
    const { text, settled } = this.#blocks;
    const start = text.end;
    text.append(bytes);
    const stop = this.#words.take(start, { mayGoOn: true });
    this.#words.tidy();
    this.#isBlank &&= !this.#words.hasWords || this.#blocks.settled === settled;
    return stop - start;
  }

  #readWords(): boolean {
    const input = this.#input;
    const { bytes } = input.slab;
    const end = Math.min(input.end, find(bytes, LF, input.start, input.end) + 1);
    input.start += this.#take(bytes.subarray(input.start, end));
    if (input.length === 0 || bytes[input.start] === ESC) return false;
    const isPageEnd = bytes[input.start++] === FF;
    this.#needsGap = this.#isBlank || isPageEnd;
    if (this.#needsGap) {
      this.#words.end();
      this.#head = undefined;
      this.#words.begin(PROSE, this.#line, true);
    }
    if (isPageEnd) this.#blocks.addPageBreak(this.#line);
    else this.#endLine();
    return true;
  }

  #readCode(): boolean {
    const input = this.#input;
    const blocks = this.#blocks;
    const newline = find(input.slab.bytes, LF, input.start, input.end);
    checkLineLength(newline - input.start, this.#line);
    if (newline === input.end) return false;
    const end = find(input.slab.bytes, FF, input.start, newline);
    const start = blocks.text.end;
    expandTabs(blocks.text, { slab: input.slab, start: input.start, end });
    const block = blocks.add(CODE, start, blocks.text.end, this.#line);
    blocks.setNotPlain(block);
    if (this.#needsGap) blocks.setGap(block);
    this.#needsGap = false;
    input.start = end + 1;
    if (end < newline) blocks.addPageBreak(this.#line);
    else this.#endLine();
    return true;
  }

  #endLine(): void {
    this.#line++;
    this.#isAtLineStart = true;
    this.#isBlank = true;
  }
}

function shapeOf({ kind, item }: LineHead): Shape {
  if (!item) return kind === "title" ? TITLE : PROSE;
  const firstPrefix = `${item.marker} `;
  const restPrefix = " ".repeat(firstPrefix.length);
  return { ...PROSE, role: "item", indent: item.indent, firstPrefix, restPrefix };
}
