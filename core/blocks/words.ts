import { DEL, ESC, FF, LF, SPACE, TAB } from "../text/bytes.ts";
import { escapeEnd, UNFINISHED } from "../text/escapes.ts";
import { singleSpacedEnd } from "../text/scan.ts";
import type { BlockTable } from "./block_table.ts";
import { PROSE, type Shape } from "./shape.ts";

/**
 * Makes flowed blocks, with one space between words, so that no later stage has to think about
 * white space. It works in place at the end of the table's text, which can only shrink, and so text
 * that is single-spaced already stays where it is.
 *
 * A block is made at its first word. After its last word so far comes a draft: a space, and any
 * escapes, which join the next word so that they never count as one.
 */
export class Words {
  readonly #blocks: BlockTable;
  #shape = PROSE;
  #line = 0;
  #hasGap = false;
  #hasWords = false;
  #isInWord = false;
  #isPlain = true;
  /** The length of the draft, which starts where the table is settled. */
  #draft = 0;

  constructor(blocks: BlockTable) {
    this.#blocks = blocks;
  }

  get hasWords(): boolean {
    return this.#hasWords;
  }

  /** Says what the next block is, if it has a prefix or a word comes to make it one. */
  begin(shape: Shape, line: number, hasGap: boolean): void {
    this.#shape = shape;
    this.#line = line;
    this.#hasGap = hasGap;
  }

  /**
   * Takes the table's text from `at` on into the block. Returns where it stopped: at a newline, a
   * vertical tab, a form feed, the end, or, if `mayGoOn`, an escape that the end cuts short.
   */
  take(at: number, { mayGoOn }: { mayGoOn: boolean }): number {
    const { slab, end } = this.#blocks.text;
    const { bytes } = slab;
    while (at < end) {
      const byte = bytes[at];
      if (byte >= LF && byte <= FF) break;
      let stop = byte === ESC ? escapeEnd(bytes, at, end) : at;
      if (stop === UNFINISHED && mayGoOn) break;
      if (byte === SPACE || byte === TAB) {
        this.endWord();
        stop = at + 1;
      } else if (stop > at) this.#addEscape(at, stop);
      else {
        this.#isPlain &&= byte > SPACE && byte < DEL;
        stop = singleSpacedEnd(slab, at + 1, end, this.#isPlain);
        if (bytes[stop - 1] === SPACE) stop--;
        this.addWords(at, stop);
      }
      at = stop;
    }
    return at;
  }

  /** Drops what `take` has left behind. It must be called before the table is used. */
  tidy(): void {
    this.#blocks.text.end = this.#blocks.settled + this.#draft;
  }

  /** Notes that what is taken next starts a later line of the input. */
  startLine(line: number): void {
    if (this.#hasWords) {
      this.#blocks.joints.add(this.#blocks.settled + Math.min(1, this.#draft), line);
    } else this.#line = line;
  }

  /** Ends the block. Escapes after its last word join that word. */
  end(): void {
    const blocks = this.#blocks;
    if (this.#hasWords) {
      if (this.#draft > 1) {
        const { settled } = blocks;
        blocks.text.slab.bytes.copyWithin(settled, settled + 1, settled + this.#draft);
        this.#draft--;
        this.#settle();
      }
      blocks.setOpen(blocks.count - 1, false);
    } else if (this.#shape.firstPrefix !== "") this.#addBlock();
    this.#shape = PROSE;
    this.#hasWords = false;
    this.#isInWord = false;
    this.#isPlain = true;
    this.#draft = 0;
  }

  /** Puts a space before the next word, in the place of a byte that has been passed. */
  endWord(): void {
    if (!this.#isInWord) return;
    this.#blocks.text.slab.bytes[this.#blocks.settled] = SPACE;
    this.#draft = 1;
    this.#isInWord = false;
  }

  #addEscape(start: number, end: number): void {
    this.#isPlain = false;
    this.#addToDraft(start, end);
    if (this.#isInWord) this.#settle();
  }

  /** Takes text that is single-spaced, and starts and ends in a word. */
  addWords(start: number, end: number): void {
    const blocks = this.#blocks;
    // A block may start anywhere, so it starts where its first word is.
    if (!this.#hasWords && this.#draft === 0) blocks.settled = start;
    this.#addToDraft(start, end);
    if (!this.#hasWords) blocks.setOpen(this.#addBlock(), true);
    this.#hasWords = true;
    this.#isInWord = true;
    this.#settle();
  }

  #addBlock(): number {
    const block = this.#blocks.addEmpty(this.#shape, this.#line);
    if (this.#hasGap) this.#blocks.setGap(block);
    return block;
  }

  #addToDraft(start: number, end: number): void {
    const blocks = this.#blocks;
    const to = blocks.settled + this.#draft;
    if (to < start) blocks.text.slab.bytes.copyWithin(to, start, end);
    this.#draft += end - start;
  }

  #settle(): void {
    const blocks = this.#blocks;
    blocks.extendTo(blocks.settled + this.#draft);
    if (!this.#isPlain) blocks.setNotPlain(blocks.count - 1);
    this.#draft = 0;
  }
}
