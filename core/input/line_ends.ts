import { ByteWriter, CR, LF } from "../text/bytes.ts";
import { SAMPLE_SIZE } from "./source.ts";

/** Turns CRLF into LF, and a lone CR too if the first 64 KB have no LF. */
export class LineEnds {
  /** What a lone CR becomes: itself, LF, or `undefined` while that is not known. */
  #loneCr: number | undefined;
  #offset = 0;
  /** Text from a CR on, held until the CR's meaning is known. */
  readonly #held = new ByteWriter();
  readonly #keepsCrLf: boolean;

  constructor({ keepsCrLf = false } = {}) {
    this.#keepsCrLf = keepsCrLf;
  }

  /** Returns the text that is ready. A caller that knows there is no CR saves a pass over it. */
  push(text: Uint8Array, mayHoldCr: boolean): Uint8Array {
    if (this.#loneCr === undefined) {
      if (text.subarray(0, SAMPLE_SIZE - this.#offset).includes(LF)) this.#loneCr = CR;
      else if ((this.#offset += text.length) >= SAMPLE_SIZE) this.#loneCr = LF;
    }
    const held = this.#held;
    if (held.length === 0 && !(mayHoldCr && text.includes(CR))) return text;
    const isWaiting = held.length > 0 && this.#loneCr === undefined;
    held.append(text);
    if (isWaiting) return text.subarray(0, 0);
    const all = held.take();
    const ready = this.#loneCr === undefined
      ? all.indexOf(CR)
      : all.length - (all.at(-1) === CR ? 1 : 0);
    held.append(all.subarray(ready));
    return this.#replace(all.subarray(0, ready), this.#loneCr ?? CR);
  }

  /** Returns the text that was still held. */
  end(): Uint8Array {
    return this.#replace(this.#held.take(), this.#loneCr ?? LF);
  }

  #replace(text: Uint8Array, loneCr: number): Uint8Array {
    return this.#keepsCrLf && loneCr === CR ? text : replaceCr(text, loneCr);
  }
}

/** Works in place, as the text only shrinks. */
function replaceCr(text: Uint8Array, loneCr: number): Uint8Array {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const byte = text[at];
    if (byte !== CR) text[length++] = byte;
    else if (at + 1 === text.length || text[at + 1] !== LF) text[length++] = loneCr;
  }
  return text.subarray(0, length);
}
