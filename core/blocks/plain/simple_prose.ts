// A short path for most stanzas of a text whose lines are all to be joined. It finds, on bytes, those
// that every rule would leave as one paragraph, which takes half the time of asking the rules.

import { LF, type Slab, SPACE } from "../../text/bytes.ts";
import { singleSpacedEnd } from "../../text/scan.ts";
import { mayHaveLeader } from "./contents.ts";
import { mayShowFigure } from "./figures.ts";
import { isPlainlyHeading } from "./heading_signs.ts";
import { LONGEST_LINE, simpleLine } from "./line.ts";
import type { Prose } from "./line_setter.ts";
import { isField } from "./signs.ts";
import { MOST_LINES } from "./stanza.ts";

/** The start of a line that might be a marker, a prefix, a rule, a tag or a diff. */
const MAY_BE_SIGN = /^([^\dA-Za-z("']|\(?\w{1,4}\)|[\d.]+\. |diff -)/;
const HYPHEN = 0x2d;
const PARENTHESIS = 0x29;

/** Searches one chunk of ASCII, which it is given both as a string and as bytes. */
export class ProseFinder {
  readonly #text: string;
  readonly #slab: Slab;
  #nextPipe = -1;

  constructor(text: string, slab: Slab) {
    this.#text = text;
    this.#slab = slab;
  }

  /** The stanza that starts at a line, if it is simple prose and the blank line after it is here too. */
  find(start: number, number: number): Prose | undefined {
    const text = this.#text;
    const slab = this.#slab;
    const widths: number[] = [];
    let at = start;
    while (at < text.length && slab.bytes[at] !== LF) {
      const end = simpleLineEnd(slab, at, text.length);
      if (end < 0 || !this.#isJustWords(at, end)) return undefined;
      widths.push(end - at);
      at = end + 1;
    }
    if (at === text.length || widths.length < 2 || widths.length > MOST_LINES) return undefined;
    const first = simpleLine(text.slice(start, start + widths[0]), number);
    const secondStart = start + widths[0] + 1;
    const second = simpleLine(text.slice(secondStart, secondStart + widths[1]), number + 1);
    if (isPlainlyHeading(first) || mayShowFigure(first) || mayShowFigure(second)) return undefined;
    if (isField(second.bare)) return undefined;
    const end = at - 1;
    const last = simpleLine(text.slice(end - widths.at(-1)!, end), number + widths.length - 1);
    return { slab, start, end, widths, text: text.slice(start, end), first, last };
  }

  /** Whether nothing in a line could start or end a block, or join it to the next without a space. */
  #isJustWords(start: number, end: number): boolean {
    const text = this.#text;
    const { bytes } = this.#slab;
    if (this.#nextPipe < start) this.#nextPipe = (text.indexOf("|", start) + 1 || text.length) - 1;
    const last = bytes[end - 1];
    if (this.#nextPipe < end || last === HYPHEN) return false;
    const isUsual = isLetter(bytes[start]) && bytes[start + 1] !== PARENTHESIS &&
      bytes[start + 5] !== HYPHEN;
    if (!isUsual && MAY_BE_SIGN.test(text.slice(start, end))) return false;
    return !mayEndNumeral(last) || !mayHaveLeader(text.slice(start, end));
  }
}

/** The newline of a line of printable ASCII with single spaces and none at either end, or else -1. */
export function simpleLineEnd(slab: Slab, start: number, limit: number): number {
  const { bytes } = slab;
  const end = singleSpacedEnd(slab, start, limit, true);
  const isSimple = end < limit && bytes[end] === LF && bytes[start] !== SPACE &&
    bytes[end - 1] !== SPACE;
  return isSimple && end - start <= LONGEST_LINE ? end : -1;
}

function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

/** A digit, or one of `c`, `i`, `l`, `v` and `x`. */
function mayEndNumeral(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39 || byte === 0x63 || byte === 0x69 || byte === 0x6c ||
    byte === 0x76 || byte === 0x78;
}
