import { outsideEscapes } from "../../text/escapes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import type { BlockWriter } from "../block_writer.ts";
import { EachLine } from "./each_line.ts";
import { Layer } from "./layer.ts";
import { lineOf, LONGEST_LINE } from "./line.ts";
import type { PlainOptions } from "./options.ts";

const LINE_END = /[\n\v\f]/g;

/** Cuts plain text into lines, for a `Layer` to find their structure by their looks. */
export class PlainReader {
  readonly #writer: BlockWriter;
  readonly #layer: Layer | EachLine;
  #number = 1;
  #startsRow = false;
  /** The line that has not ended yet, and whether pieces of it have gone already. */
  #rest = "";
  #isInLongLine = false;
  /** Whether the line so far has ended a row or a page, so that its newline adds no blank line. */
  #hasEnded = false;

  constructor(writer: BlockWriter, options: PlainOptions | { mode: "line" | "naur" }) {
    this.#writer = writer;
    this.#layer = "mode" in options
      ? new EachLine(writer, options.mode)
      : new Layer(writer, options);
  }

  push(chunk: Uint8Array): void {
    const text = decodeLosslessly(chunk);
    const hasOtherEnds = text.includes("\v") || text.includes("\f");
    for (let from = 0; from < text.length;) {
      const found = hasOtherEnds ? anyEndIn(text, from) : text.indexOf("\n", from);
      const end = found < 0 ? text.length : found;
      this.#add(text.slice(from, end));
      if (end < text.length) this.#endLine(text[end]);
      from = end + 1;
    }
  }

  end(): void {
    if (this.#rest !== "" || this.#isInLongLine) this.#endLine("\n");
    this.#layer.end();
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
    if (!this.#isInLongLine) this.#layer.beginLongLine(this.#number);
    this.#isInLongLine = true;
    this.#writer.write(piece);
  }

  #endLine(end: string): void {
    const isLeftOver = this.#rest === "" && (end === "\f" || end === "\n" && this.#hasEnded);
    if (this.#isInLongLine) {
      this.#passPiece(this.#rest);
      this.#writer.end();
    } else if (!isLeftOver) {
      this.#layer.push(
        lineOf(this.#rest, { number: this.#number, outer: "", startsRow: this.#startsRow }),
      );
    }
    if (end === "\f") {
      this.#layer.end();
      this.#writer.pageBreak(this.#number);
    }
    if (end === "\n") this.#number++;
    this.#startsRow = end === "\v" || this.#startsRow && isLeftOver;
    this.#hasEnded = end !== "\n";
    this.#rest = "";
    this.#isInLongLine = false;
  }
}

function anyEndIn(text: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : -1;
}

/** A place in the second half of a text that is inside no escape and no character: a space, if any. */
function placeToCut(text: string): number {
  // No escape that starts before this place can run past the end.
  const latest = text.length - 8192;
  const space = text.lastIndexOf(" ", latest);
  const cut = space > latest / 2 ? space : latest - Number(text.codePointAt(latest - 1)! > 0xffff);
  return outsideEscapes(text, cut);
}
