import type { BlockWriter } from "../block_writer.ts";
import { PROSE } from "../shape.ts";
import type { Line } from "./line.ts";

/** The rules of `LineReader`, for lines that have to go through a writer of strings. */
export class EachLine {
  readonly #writer: BlockWriter;
  readonly #isNaur: boolean;
  #followsWords = false;

  constructor(writer: BlockWriter, mode: "line" | "naur") {
    this.#writer = writer;
    this.#isNaur = mode === "naur";
  }

  push({ text, bare, number: line, startsRow }: Line): void {
    const hasGap = !this.#isNaur && !(startsRow && this.#followsWords);
    if (bare !== "") this.#writer.flowed(text, { shape: PROSE, line, hasGap });
    else if (this.#isNaur) this.#writer.line("", { shape: PROSE, line, hasGap });
    this.#followsWords = bare !== "";
  }

  beginLongLine(line: number): void {
    this.#writer.begin(PROSE, { line, hasGap: !this.#isNaur });
  }

  end(): void {
    this.#writer.end();
  }
}
