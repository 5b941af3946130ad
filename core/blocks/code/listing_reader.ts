import { ByteWriter, LF } from "../../text/bytes.ts";
import { decodeLosslessly, writeLosslessly } from "../../text/lossless.ts";
import type { VerbatimReader } from "../verbatim_reader.ts";
import { type Highlighter, WINDOW } from "./highlighter.ts";

/**
 * Marks source code on its way to the reader of lines. It holds one window, whose ends depend on the
 * text alone, and not on the chunks that it came in.
 */
export class ListingReader {
  readonly #lines: VerbatimReader;
  readonly #highlighter: Highlighter;
  readonly #held = new ByteWriter();
  readonly #out = new ByteWriter();
  /** Whether a line that is longer than a window is passing. */
  #isInLongLine = false;

  constructor(lines: VerbatimReader, highlighter: Highlighter) {
    this.#lines = lines;
    this.#highlighter = highlighter;
  }

  push(chunk: Uint8Array): void {
    const held = this.#held;
    if (held.start > 0) held.dropFirst(held.start);
    held.append(chunk);
    while (held.length > WINDOW) {
      const window = held.slab.bytes.subarray(held.start, held.start + WINDOW);
      held.start += this.#pass(window, { isLast: false });
    }
  }

  end(): void {
    const held = this.#held;
    while (held.length > 0) {
      held.start += this.#pass(held.slab.bytes.subarray(held.start, held.end), { isLast: true });
    }
    this.#lines.end();
  }

  /** Passes on the first lines of a window. Returns how many bytes they had. */
  #pass(window: Uint8Array, { isLast }: { isLast: boolean }): number {
    const end = isLast ? window.length : window.lastIndexOf(LF) + 1;
    if (end === 0 || this.#isInLongLine) {
      const lineEnd = window.indexOf(LF) + 1;
      this.#isInLongLine = lineEnd === 0;
      this.#lines.push(window.subarray(0, lineEnd || window.length));
      return lineEnd || window.length;
    }
    const text = decodeLosslessly(window.subarray(0, end));
    const { marked, length } = this.#highlighter.window(text, { isLast });
    this.#lines.push(this.#bytesOf(marked));
    return end - this.#bytesOf(text.slice(length)).length;
  }

  /** They last until the next call. */
  #bytesOf(text: string): Uint8Array {
    const out = this.#out;
    out.recycle();
    writeLosslessly(out, text);
    return out.slab.bytes.subarray(out.start, out.end);
  }
}
