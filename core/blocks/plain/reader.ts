import { ByteWriter, LF, SPACE } from "../../text/bytes.ts";
import { ESCAPES } from "../../text/escapes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import { singleSpacedEnd } from "../../text/scan.ts";
import type { BlockWriter } from "../block_writer.ts";
import { EachLine } from "./each_line.ts";
import { Level } from "./level.ts";
import { lineOf, simpleLine } from "./line.ts";
import type { PlainOptions } from "./options.ts";

/** A longer line has no structure to find, and is passed on in pieces so that memory stays flat. */
const LONGEST_LINE = 1 << 15;
const LINE_END = /[\n\v\f]/g;

/** Cuts plain text into lines, for a `Level` to find their structure by their looks. */
export class PlainReader {
  readonly #writer: BlockWriter;
  readonly #level: Level | EachLine;
  readonly #bytes = new ByteWriter();
  #number = 1;
  #startsRow = false;
  /** The line that has not ended yet, and whether pieces of it have gone already. */
  #rest = "";
  #isInLongLine = false;
  /** Whether the line so far has ended a row or a page, so that its newline adds no blank line. */
  #hasEnded = false;

  constructor(writer: BlockWriter, options: PlainOptions | { mode: "line" | "naur" }) {
    this.#writer = writer;
    this.#level = "mode" in options
      ? new EachLine(writer, options.mode)
      : new Level(writer, options);
  }

  push(chunk: Uint8Array): void {
    const text = decodeLosslessly(chunk);
    // Most text is ASCII, whose bytes can be searched in place of the string, and far more quickly.
    const isAscii = text.length === chunk.length;
    this.#bytes.recycle();
    if (isAscii) this.#bytes.append(chunk);
    for (let from = 0; from < text.length;) {
      if (isAscii && this.#isAtLineStart) from = this.#pushSimpleLines(text, from);
      LINE_END.lastIndex = from;
      const end = LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
      this.#add(text.slice(from, end));
      if (end < text.length) this.#endLine(text[end]);
      from = end + 1;
    }
  }

  get #isAtLineStart(): boolean {
    return this.#rest === "" && !this.#isInLongLine && !this.#hasEnded;
  }

  /** Passes on lines for as long as they need no closer look. Returns where it stopped. */
  #pushSimpleLines(text: string, from: number): number {
    const { slab } = this.#bytes;
    const { bytes } = slab;
    while (true) {
      const end = singleSpacedEnd(slab, from, text.length, true);
      const isWhole = end < text.length && bytes[end] === LF && end - from <= LONGEST_LINE;
      if (!isWhole || bytes[from] === SPACE || bytes[end - 1] === SPACE) return from;
      this.#level.push(simpleLine(text.slice(from, end), this.#number++));
      from = end + 1;
    }
  }

  end(): void {
    if (this.#rest !== "" || this.#isInLongLine) this.#endLine("\n");
    this.#level.end();
  }

  #add(text: string): void {
    this.#rest += text;
    while (this.#rest.length > LONGEST_LINE) {
      const cut = placeToCut(this.#rest.slice(0, LONGEST_LINE));
      this.#passPiece(this.#rest.slice(0, cut));
      this.#rest = this.#rest.slice(cut);
    }
  }

  #passPiece(piece: string): void {
    if (!this.#isInLongLine) this.#level.beginLongLine(this.#number);
    this.#isInLongLine = true;
    this.#writer.write(piece);
  }

  #endLine(end: string): void {
    const isLeftOver = this.#rest === "" && (end === "\f" || end === "\n" && this.#hasEnded);
    if (this.#isInLongLine) {
      this.#passPiece(this.#rest);
      this.#writer.end();
    } else if (!isLeftOver) {
      this.#level.push(
        lineOf(this.#rest, { number: this.#number, outer: "", startsRow: this.#startsRow }),
      );
    }
    if (end === "\f") {
      this.#level.end();
      this.#writer.pageBreak(this.#number);
    }
    if (end === "\n") this.#number++;
    this.#startsRow = end === "\v" || this.#startsRow && isLeftOver;
    this.#hasEnded = end !== "\n";
    this.#rest = "";
    this.#isInLongLine = false;
  }
}

/** A place in the second half of a text that is inside no escape and no character: a space, if any. */
function placeToCut(text: string): number {
  // No escape that starts before this place can run past the end.
  const latest = text.length - 8192;
  const space = text.lastIndexOf(" ", latest);
  const cut = space > latest / 2 ? space : latest - Number(text.codePointAt(latest - 1)! > 0xffff);
  for (const { 0: escape, index } of text.matchAll(ESCAPES)) {
    if (index < cut && cut < index + escape.length) return index + escape.length;
  }
  return cut;
}
