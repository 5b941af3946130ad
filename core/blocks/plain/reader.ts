import { ByteWriter } from "../../text/bytes.ts";
import { outsideEscapes } from "../../text/escapes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import type { BlockWriter } from "../block_writer.ts";
import { EachLine } from "./each_line.ts";
import { Layer } from "./layer.ts";
import { lineOf, LONGEST_LINE, simpleLine } from "./line.ts";
import type { PlainOptions } from "./options.ts";
import { ProseFinder, simpleLineEnd } from "./simple_prose.ts";

const LINE_END = /[\n\v\f]/g;

/** Cuts plain text into lines, for a `Layer` to find their structure by their looks. */
export class PlainReader {
  readonly #writer: BlockWriter;
  readonly #layer: Layer | EachLine;
  readonly #bytes = new ByteWriter();
  readonly #joinsAllLines: boolean;
  #finder: ProseFinder | undefined;
  #number = 1;
  #startsRow = false;
  /** The line that has not ended yet, and whether pieces of it have gone already. */
  #rest = "";
  #isInLongLine = false;
  /** Whether the line so far has ended a row or a page, so that its newline adds no blank line. */
  #hasEnded = false;

  constructor(writer: BlockWriter, options: PlainOptions | { mode: "line" | "naur" }) {
    this.#writer = writer;
    this.#joinsAllLines = "joinsAllLines" in options && options.joinsAllLines;
    this.#layer = "mode" in options
      ? new EachLine(writer, options.mode)
      : new Layer(writer, options);
  }

  push(chunk: Uint8Array): void {
    const text = decodeLosslessly(chunk);
    // Most text is ASCII, whose bytes can be searched in place of the string, and far more quickly.
    const isAscii = text.length === chunk.length;
    this.#bytes.recycle();
    if (isAscii) this.#bytes.append(chunk);
    if (this.#joinsAllLines) this.#finder = new ProseFinder(text, this.#bytes.slab);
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
    for (let end; (end = simpleLineEnd(slab, from, text.length)) >= 0;) {
      this.#layer.push(simpleLine(text.slice(from, end), this.#number++));
      from = end === from ? this.#pushProse(end + 1) : end + 1;
    }
    return from;
  }

  /** Passes on the stanza after a blank line at once, if it is simple prose. Returns where it stopped. */
  #pushProse(from: number): number {
    const prose = this.#finder?.find(from, this.#number);
    if (!prose || !(this.#layer instanceof Layer && this.#layer.pushProse(prose))) return from;
    this.#number += prose.widths.length;
    return prose.end + 1;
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

/** A place in the second half of a text that is inside no escape and no character: a space, if any. */
function placeToCut(text: string): number {
  // No escape that starts before this place can run past the end.
  const latest = text.length - 8192;
  const space = text.lastIndexOf(" ", latest);
  const cut = space > latest / 2 ? space : latest - Number(text.codePointAt(latest - 1)! > 0xffff);
  return outsideEscapes(text, cut);
}
