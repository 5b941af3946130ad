import { checkLineLength } from "../../input/line_limit.ts";
import { ByteWriter, find, LF } from "../../text/bytes.ts";
import { outsideEscapes } from "../../text/escapes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import { lineOf } from "./line.ts";
import type { Output } from "./output.ts";
import { stretchAt } from "./paragraphs.ts";
import { staysWhole } from "./signs.ts";
import { Stanzas } from "./stanzas.ts";

/** A longer line is judged by its start. If that is prose it goes on in pieces, so memory stays flat. */
const LONGEST_LINE = 1 << 16;
const SAMPLE = 1000;

/** Wraps what looks like prose in any text, as it comes. */
export class PlainRewrapper {
  readonly #output: Output;
  readonly #stanzas: Stanzas;
  readonly #chunk = new ByteWriter();
  #number = 1;
  /** The line that has not ended yet, or what is left of it. */
  #rest = "";
  #longLine: "prose" | "other" | undefined;

  constructor(output: Output) {
    this.#output = output;
    this.#stanzas = new Stanzas(output);
  }

  push(chunk: Uint8Array): void {
    const text = decodeLosslessly(chunk);
    this.#chunk.recycle();
    this.#chunk.append(chunk);
    const { slab } = this.#chunk;
    let from = 0;
    for (let end, start = 0; (end = text.indexOf("\n", from)) >= 0; from = end + 1) {
      // A line has at least as many bytes as it has characters.
      const bytes = { slab, start, end: find(slab.bytes, LF, start + end - from, chunk.length) };
      if (this.#rest === "" && !this.#longLine && end - from <= LONGEST_LINE) {
        this.#stanzas.push(text.slice(from, end), this.#number++, bytes);
      } else {
        this.#add(text.slice(from, end));
        this.#endLine();
      }
      start = bytes.end + 1;
    }
    this.#stanzas.forgetBytes();
    this.#add(text.slice(from));
  }

  end(): void {
    if (this.#rest !== "" || this.#longLine) this.#endLine();
    this.#stanzas.end();
  }

  #add(text: string): void {
    this.#rest += text;
    if (this.#rest.length <= LONGEST_LINE) return;
    this.#longLine ??= this.#beginLongLine();
    while (this.#longLine === "prose" && this.#rest.length > LONGEST_LINE) {
      // A cut inside a word leaves each space its neighbours, by which it may be tied.
      const place = /(?<=[^\s\ud800-\udbff]{2})\S\S/.exec(
        this.#rest.slice(LONGEST_LINE / 2, LONGEST_LINE),
      );
      const cut = outsideEscapes(this.#rest, LONGEST_LINE / 2 + (place?.index ?? 0));
      this.#output.write(this.#rest.slice(0, cut));
      this.#rest = this.#rest.slice(cut);
    }
    checkLineLength(this.#rest.length, this.#number);
  }

  #beginLongLine(): "prose" | "other" {
    const start = lineOf(this.#rest.slice(0, SAMPLE), { number: this.#number });
    const stretch = stretchAt([start], { at: 0, output: this.#output });
    const isProse = !stretch.isCopied && !staysWhole(start.text) && !this.#stanzas.isFenced;
    if (!isProse || !this.#output.hasRoomFor(stretch)) return "other";
    this.#stanzas.end();
    this.#output.begin(stretch);
    this.#rest = this.#rest.slice(start.prefix.length + stretch.marker.length);
    return "prose";
  }

  #endLine(): void {
    if (this.#longLine === "prose") {
      this.#output.write(this.#rest.trimEnd());
      this.#output.end();
    } else this.#stanzas.push(this.#rest, this.#number);
    this.#number++;
    this.#rest = "";
    this.#longLine = undefined;
  }
}
