import { outsideEscapes, splitAtEscapes, stripEscapes } from "../text/escapes.ts";
import { isMark, type Marked, markOf, readMark } from "../text/marks.ts";
import {
  type Edits,
  findItalics,
  hasFlag,
  LITERAL,
  punctuate,
  withoutLiterals,
} from "./punctuation.ts";

/** A longer block is taken a window at a time. It has room for the longest escape, and as much again. */
const WINDOW = 1 << 14;

/** In verse, italics may start a line and end in a later one, which is another block. */
const VERSE_OPENING = /^(\s*["'“‘(]?)_\p{Lu}[^_]* [^_]*$/u;
const VERSE_CLOSING = /^[^_]*[^\s_]_(?![\p{L}\p{N}])/u;

/** Edits that become marks. */
const ITALIC_ON = "italic";
const ITALIC_OFF = "roman";

/**
 * Gives the text of one block after another its printer's punctuation and italics. It waits for a
 * whole block or window, so the pieces in which the text comes change nothing.
 */
export class Smartener {
  readonly #findsItalics: boolean;
  #text = "";
  #before = " ";
  #isVerse = false;
  #hasFlag = false;
  /** The style that the text's own marks have put in force, and whether underscores add to it. */
  #marked: Marked = {};
  #isItalic = false;

  constructor({ findsItalics }: { findsItalics: boolean }) {
    this.#findsItalics = findsItalics;
  }

  begin({ isVerse, hasGap }: { isVerse: boolean; hasGap: boolean }): void {
    this.#isItalic &&= isVerse && !hasGap;
    this.#isVerse = isVerse;
    this.#before = " ";
    this.#hasFlag = false;
    this.#marked = {};
    this.#text = this.#isItalic ? markOf({}) : "";
  }

  /** Takes more of the block, and returns what is settled. */
  push(text: string): string {
    let settled = "";
    this.#text += text;
    while (this.#text.length > WINDOW) {
      const cut = placeToCut(this.#text.slice(0, WINDOW));
      settled += this.#convert(this.#text.slice(0, cut));
      this.#text = this.#text.slice(cut);
    }
    return settled;
  }

  /** Returns the rest of the block. */
  end(): string {
    const rest = this.#convert(this.#text);
    this.#text = "";
    return rest;
  }

  #convert(text: string): string {
    const parts = splitAtEscapes(text);
    const bare = withoutLiterals(this.#bareText(parts));
    this.#hasFlag ||= hasFlag(parts.length > 1 ? stripEscapes(text) : text);
    const edits = punctuate(bare, { before: this.#before, keepsHyphens: this.#hasFlag });
    if (this.#findsItalics) this.#addItalics(bare, edits);
    this.#before = edits.get(bare.length - 1) || (bare.at(-1) ?? this.#before);

    const places = [...edits.keys()].sort((one, other) => other - one);
    let result = "";
    let offset = 0;
    for (const [index, part] of parts.entries()) {
      if (index % 2 === 1) {
        if (isMark(part)) this.#marked = readMark(part);
        result += isMark(part) && this.#isItalic ? this.#mark() : part;
        continue;
      }
      let from = 0;
      while (places.length > 0 && places.at(-1)! < offset + part.length) {
        const place = places.pop()!;
        result += part.slice(from, place - offset) + this.#apply(edits.get(place)!);
        from = place - offset + 1;
      }
      result += part.slice(from);
      offset += part.length;
    }
    return result;
  }

  /** The text without its escapes, and with nothing to change in what is marked as code. */
  #bareText(parts: string[]): string {
    let isCode = this.#marked.code;
    let bare = "";
    for (const [index, part] of parts.entries()) {
      if (index % 2 === 0) bare += isCode ? LITERAL.repeat(part.length) : part;
      else if (isMark(part)) isCode = readMark(part).code;
    }
    return bare;
  }

  #addItalics(bare: string, edits: Edits): void {
    const start = this.#isItalic ? VERSE_CLOSING.exec(bare)?.[0].length ?? bare.length : 0;
    if (this.#isItalic && bare[start - 1] === "_") edits.set(start - 1, ITALIC_OFF);
    for (const [opening, closing] of findItalics(bare.slice(start))) {
      edits.set(start + opening, ITALIC_ON).set(start + closing, ITALIC_OFF);
    }
    const lead = this.#isVerse && !this.#isItalic ? VERSE_OPENING.exec(bare)?.[1] : undefined;
    if (lead !== undefined) edits.set(lead.length, ITALIC_ON);
  }

  #apply(edit: string): string {
    if (edit !== ITALIC_ON && edit !== ITALIC_OFF) return edit;
    this.#isItalic = edit === ITALIC_ON;
    return this.#mark();
  }

  #mark(): string {
    return markOf({ ...this.#marked, italic: this.#marked.italic || this.#isItalic });
  }
}

/** A place in a window that is inside no escape or character, and if it can be, no word or italics. */
function placeToCut(window: string): number {
  const latest = WINDOW / 2;
  const space = Math.max(window.lastIndexOf(" ", latest), window.lastIndexOf("\n", latest));
  const near = space > latest / 2
    ? space
    : latest - Number(window.codePointAt(latest - 1)! > 0xffff);
  const cut = findItalics(window).find(([from, to]) => from < near && near <= to)?.[0] ?? near;
  return outsideEscapes(window, cut);
}
