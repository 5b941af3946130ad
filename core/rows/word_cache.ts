import { ByteWriter } from "../text/bytes.ts";

/** More than a long novel has, counting a word again with each sign after it. */
const MOST_WORDS = 1 << 16;
const SLOTS = 2 * MOST_WORDS;

/** Remembers an answer for each word by its bytes, which spares making a string of it. */
export class WordCache<Answer> {
  /** A hash table of the words' numbers, from 1. A word whose slot is taken has the next free one. */
  readonly #slots = new Int32Array(SLOTS);
  /** The words one after another, and where each ends. */
  readonly #text = new ByteWriter();
  readonly #ends = [0];
  readonly #answers: Answer[] = [];
  readonly #answer: (bytes: Uint8Array, start: number, end: number) => Answer;

  constructor(answer: (bytes: Uint8Array, start: number, end: number) => Answer) {
    this.#answer = answer;
  }

  get(bytes: Uint8Array, start: number, end: number): Answer {
    if (this.#answers.length === MOST_WORDS) this.#clear();
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    let slot = (hash ^ hash >>> 15) & SLOTS - 1;
    for (let word; (word = this.#slots[slot]) > 0; slot = slot + 1 & SLOTS - 1) {
      if (this.#isWord(word, bytes, start, end)) return this.#answers[word - 1];
    }
    const answer = this.#answer(bytes, start, end);
    for (let at = start; at < end; at++) this.#text.byte(bytes[at]);
    this.#ends.push(this.#text.end);
    this.#slots[slot] = this.#answers.push(answer);
    return answer;
  }

  #isWord(word: number, bytes: Uint8Array, start: number, end: number): boolean {
    const own = this.#text.slab.bytes;
    let from = this.#ends[word - 1];
    if (this.#ends[word] - from !== end - start) return false;
    for (let at = start; at < end; at++) if (bytes[at] !== own[from++]) return false;
    return true;
  }

  #clear(): void {
    this.#slots.fill(0);
    this.#text.recycle();
    this.#ends.length = 1;
    this.#answers.length = 0;
  }
}
