import type { Span } from "../../text/bytes.ts";
import { endsSentence, openingOf } from "../plain/signs.ts";
import { ODD } from "./clues.ts";
import { Fences } from "./fences.ts";
import { isComment, type Line, lineOf } from "./line.ts";
import type { Output } from "./output.ts";
import { type Indenting, indentingOf, stretchAt } from "./paragraphs.ts";
import { partsOf } from "./sentences.ts";
import { markerOf, staysWhole } from "./signs.ts";

/** The look-ahead: a longer stanza is judged this many lines at a time. */
const MOST_LINES = 400;
const LONGEST_TITLE = 100;

/** Takes lines one at a time, and wraps the prose in each stanza of them. */
export class Stanzas {
  readonly #output: Output;
  /** Whether the lines are known to be those of a comment, so that none is code or a heading. */
  readonly #isComment: boolean;
  readonly #fences = new Fences();
  #lines: Line[] = [];
  /** The blank lines after the text's first, which wait with it to see whether it is a title. */
  #blanks: Line[] = [];
  #isAtStart = true;
  #isInStarredComment = false;
  /** The lines of this stanza that are in a comment without a sign of their own. */
  readonly #commented = new Set<Line>();
  #indenting: Indenting | undefined;

  constructor(output: Output, { isComment = false } = {}) {
    this.#output = output;
    this.#isComment = isComment;
  }

  /** Takes a line, with its `bytes` if they are at hand. Those are used until `forgetBytes`. */
  push(raw: string, number: number, bytes?: Span): void {
    const line = this.#read(raw, number, bytes);
    const mayWait = this.#isAtStart && this.#lines.length === 1 && this.#blanks.length < MOST_LINES;
    if (line.text === "" && line.prefix.trim() === "") {
      this.#blanks.push(line);
      if (!mayWait) this.#finish();
      return;
    }
    if (this.#blanks.length > 0) this.#finish();
    this.#lines.push(line);
    if (this.#lines.length > MOST_LINES) this.#set({ goesOn: true });
  }

  forgetBytes(): void {
    for (const line of [...this.#lines, ...this.#blanks]) line.bytes = undefined;
  }

  /** Whether the next line may be inside a fence. */
  get isFenced(): boolean {
    return this.#fences.isOpen;
  }

  /** Sets all that is waiting. */
  end(): void {
    this.#finish({ isAll: this.#isAtStart && this.#lines.length === 1 });
  }

  #read(raw: string, number: number, bytes?: Span): Line {
    const line = lineOf(raw, { number, isStarred: this.#isInStarredComment, bytes });
    const { prefix, text, clues } = line;
    const isFirst = this.#blanks.length > 0 || (this.#lines.at(-1)?.text ?? "") === "";
    line.staysWhole = this.#fences.holds(line, { isFirst }) || staysWhole(text, clues) ||
      prefix !== "" && prefix.includes("--") && DEBIAN_SIGN_OFF.test(raw);
    if ((prefix !== "" || clues & ODD) && /^\s*\/\*/.test(raw)) this.#isInStarredComment = true;
    if (this.#isInStarredComment) this.#commented.add(line);
    this.#isInStarredComment &&= !raw.includes("*/");
    return line;
  }

  #finish({ isAll = false } = {}): void {
    const { 0: first, length } = this.#lines;
    // An editor may hand over a single line, which it wants wrapped.
    if (length === 1 && !isAll && !this.#isComment && mayBeTitle(first)) {
      first.staysWhole = true;
    }
    this.#set({ goesOn: false });
    for (const blank of this.#blanks) this.#output.copy(blank);
    this.#isAtStart &&= first === undefined;
    this.#blanks = [];
    this.#indenting = undefined;
    if (this.#commented.size > 0) this.#commented.clear();
  }

  /** Sets the stanza's lines. If it `goesOn`, those are kept whose paragraph may. */
  #set({ goesOn }: { goesOn: boolean }): void {
    const lines = this.#isComment ? this.#lines : this.#withCodeMarked(withStars(this.#lines));
    const output = this.#output;
    const indenting = this.#indenting ??= indentingOf(lines);
    let at = 0;
    while (at < lines.length) {
      const stretch = stretchAt(lines, { at, indenting, output });
      const isCut = goesOn && at + stretch.lines.length === lines.length;
      if (isCut && at > 0) break;
      at += stretch.lines.length - Number(isCut);
      if (stretch.isCopied || !output.hasRoomFor(stretch)) {
        for (const line of stretch.lines.slice(0, isCut ? -1 : undefined)) output.copy(line);
      } else {
        const parts = partsOf(stretch, output);
        for (const part of parts) output.wrap(part, { goesOn: isCut && part === parts.at(-1) });
      }
      if (isCut) break;
    }
    this.#lines = lines.slice(at);
    if (goesOn) this.#commented.clear();
  }

  /** What stands next to a comment is code, unless that comment is a heading of Markdown's. */
  #withCodeMarked(lines: Line[]): Line[] {
    if (!lines.some(isComment)) return lines;
    const comments = lines.filter(isComment);
    for (const line of comments) {
      line.staysWhole ||= /^#{2,6} $/.test(line.prefix) && comments.length === 1;
    }
    if (comments.every(({ prefix, staysWhole }) => staysWhole && /^#+ $/.test(prefix))) {
      return lines;
    }
    for (const line of lines) {
      line.staysWhole ||= !isComment(line) && !this.#commented.has(line) &&
        !line.prefix.includes(">");
    }
    return lines;
  }
}

const DEBIAN_SIGN_OFF = /^ -- .*<.*@.*>/;

/** Whether a line that stands by itself may be a heading, or the subject of a commit. */
function mayBeTitle({ prefix, text }: Line): boolean {
  return (!endsSentence(text) || prefix.includes("#") && !text.endsWith(".")) &&
    text.length <= LONGEST_TITLE && /^\ufeff?(#+ | *)$/.test(prefix) && markerOf(text) === "";
}

/** Reads a stanza's stars as a comment's, if they are that and its opening line is not there. */
function withStars(lines: Line[]): Line[] {
  const isStarred = ({ prefix, text }: Line): boolean => prefix !== "" && text[0] === "*";
  if (lines.length === 0 || !lines.every(isStarred)) return lines;
  const runsOn = ({ text }: Line, before: number): boolean =>
    lines[before].text.length > 30 && !endsSentence(lines[before].text) &&
    openingOf(text.slice(2)) === "lower";
  const [{ prefix, text }] = lines;
  const isComment = lines.some(({ text }) => text === "*" || text.endsWith("*/")) ||
    /(^|\t)( {2})* $/.test(prefix) && openingOf(text.slice(2)) === "upper" &&
      lines.slice(1).some(runsOn);
  if (!isComment) return lines;
  const fences = new Fences();
  return lines.map(({ raw, number }) => {
    const line = lineOf(raw, { number, isStarred: true });
    line.staysWhole = fences.holds(line, { isFirst: false }) || staysWhole(line.text);
    return line;
  });
}
