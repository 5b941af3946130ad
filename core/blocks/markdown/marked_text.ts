import { type Marked, markOf, MARKS, NO_MARK, PICTURE } from "../../text/marks.ts";
import { type Shift, spelledOut } from "../../text/shifts.ts";
import { UNSPACED } from "../plain/signs.ts";
import type { Addresses } from "./addresses.ts";
import type { Context } from "./context.ts";
import { DEEPEST_SHIFT } from "./limits.ts";
import { NO_ALTERNATIVE, type PictureRequest, standInFor } from "./pictures.ts";

export type Switch = "bold" | "italic" | "underline" | "strikethrough" | "code";

/** What stands between two hard breaks. */
export interface Line {
  /** With its marks, and with the source's line ends as `BlockWriter.write` takes them. */
  text: string;
  /** The source's lines on which it starts and ends. */
  number: number;
  lastNumber: number;
  isBlank: boolean;
  /** The author's own words, without marks, addresses and pictures. */
  words: string;
  /** The width of the widest picture that will be drawn, or 0. */
  widestPicture: number;
}

/** Text without controls, which an entity may stand for. Those that are blanks become spaces. */
export function printable(text: string): string {
  return text.replace(
    /[\x00-\x1f\x7f-\x9f\u2028\u2029]/g,
    (control) => /\s/.test(control) ? " " : "",
  );
}

/** Builds the lines of a paragraph, a heading or a cell from its text and its changes of style. */
export class MarkedText {
  readonly #addresses: Addresses;
  readonly #context: Context;
  readonly #lines: Line[] = [];
  #parts: string[] = [];
  #isBlank = true;
  #words = "";
  #widestPicture = 0;
  /** The source's lines on which the current line started, and to which it has come. */
  #start: number;
  #number: number;
  /** Styles may nest in themselves, so each has a depth. */
  readonly #depths = { bold: 0, italic: 0, underline: 0, strikethrough: 0, code: 0 };
  #link: { address: string; target: string | undefined; text: string } | undefined;
  /** The open `sup` and `sub`, each with the part at which it starts in this line, and its words. */
  readonly #shifts: { shift: Shift; part: number; words: string; startsLine: boolean }[] = [];
  #followsReference = false;
  /** What the text that is being added stands for, if it is not the author's own. */
  #standsFor: Pick<Marked, "image" | "picture" | "note" | "cites" | "raised"> | undefined;
  /** The mark that was written last, and whether the style may have changed since. */
  #mark = NO_MARK;
  #isStale = false;
  /** The latest text, and the part that is the line end after it, if one is. */
  #latest = "";
  #joint: number | undefined;

  constructor(context: Context, line: number) {
    this.#addresses = context.addresses;
    this.#context = context;
    this.#start = line;
    this.#number = line;
  }

  /** Adds text of the source, in which a newline is a space and a vertical tab a hard break. */
  addSource(text: string): void {
    if (!/[\n\v]/.test(text)) return this.#addWords(text);
    for (const part of text.split(/([\n\v])/)) {
      if (part === "\n") this.softBreak();
      else if (part === "\v") this.hardBreak();
      else this.#addWords(part);
    }
  }

  #addWords(text: string): void {
    this.add(this.#depths.code > 0 ? text : this.#context.withEmoji(text), text);
  }

  /** Adds text. A heading's anchor is made of its `words`, which for an emoji are its code. */
  add(given: string, words = given): void {
    const text = printable(given);
    if (text === "") return;
    // The end of a line is no space within Chinese, Japanese or Thai.
    if (
      this.#joint !== undefined && UNSPACED.test(text[0]) && UNSPACED.test(this.#latest.at(-1)!)
    ) {
      this.#parts[this.#joint] = "\v";
    }
    if (this.#depths.code > 0 && !this.#standsFor?.image) this.#writeCode(text);
    else this.#write(text);
    this.#isBlank &&= !/[^ ]/.test(text);
    if (!this.#standsFor) this.#words += words === given ? text : printable(words);
    if (!this.#standsFor) { for (const open of this.#shifts) open.words += text; }
    this.#followsReference = false;
    this.#latest = text;
    this.#joint = undefined;
  }

  softBreak(): void {
    this.#write("\n");
    this.#words += " ";
    this.#joint = this.#isBlank ? undefined : this.#parts.length - 1;
    this.#number++;
  }

  hardBreak(): void {
    for (let depth = this.#shifts.length - 1; depth >= 0; depth--) {
      this.#spellOut(depth);
      Object.assign(this.#shifts[depth], { part: 0, words: "", startsLine: true });
    }
    this.#followsReference = false;
    if (this.#mark !== NO_MARK) this.#parts.push(NO_MARK);
    this.#lines.push({
      text: this.#parts.join(""),
      number: this.#start,
      lastNumber: this.#number,
      isBlank: this.#isBlank,
      words: this.#words,
      widestPicture: this.#widestPicture,
    });
    this.#words = "";
    this.#widestPicture = 0;
    this.#parts = [];
    this.#isBlank = true;
    this.#start = this.#number;
    this.#mark = NO_MARK;
    this.#isStale = true;
    this.#joint = undefined;
  }

  /** Starts a line, unless one has just been started. */
  startLine(): void {
    if (!this.#isBlank) this.hardBreak();
  }

  /** Catches up with line ends that were inside something that does not show, such as a tag. */
  reach(line: number): void {
    for (; this.#number < line; this.#number++) this.#parts.push("\v");
  }

  turn(style: Switch, isOn: boolean): void {
    this.#depths[style] = Math.max(0, this.#depths[style] + (isOn ? 1 : -1));
    this.#isStale = true;
  }

  openShift(shift: Shift): void {
    if (this.#shifts.length === DEEPEST_SHIFT) return;
    const start = { part: this.#parts.length, words: "", startsLine: this.#isBlank };
    this.#shifts.push({ shift, ...start });
    this.#isStale = true;
  }

  closeShift(): void {
    if (this.#shifts.length > 0) this.#spellOut(this.#shifts.length - 1);
    this.#shifts.pop();
    this.#isStale = true;
  }

  /** Makes the text say that it is shifted. A format that shifts text does so only for the outermost. */
  #spellOut(depth: number): void {
    const { shift, part, words, startsLine } = this.#shifts[depth];
    if (depth === 0 && this.#context.shiftsText) return;
    if (words.trim() === "" || startsLine && isSmallPrint(words)) return;
    const parts = this.#parts;
    const places: number[] = [];
    for (let at = part; at < parts.length; at++) {
      if (parts[at][0] !== "\x1b" && parts[at] !== PICTURE) places.push(at);
    }
    const spelled = spelledOut(places.map((at) => parts[at]), shift);
    for (const [index, at] of places.entries()) parts[at] = spelled[index];
  }

  /** Adds a sign that the author did not write. It is not yet text, so no tag will part it from that. */
  addSign(sign: string): void {
    this.#write(sign);
  }

  /** Gives the block a name that a link can lead to. */
  addAnchor(name: string): void {
    this.#context.targets.add(printable(name));
  }

  openLink(address: string): void {
    this.closeLink();
    this.#addresses.count(address.length);
    this.#link = { address, target: this.#targetOf(address), text: "" };
    this.#isStale = true;
  }

  #targetOf(address: string): string | undefined {
    if (address[0] !== "#") return this.#addresses.targetOf(address);
    const name = this.#context.targets.find(address);
    return name && this.#addresses.targetOf(`#${name.replaceAll("%", "%25")}`);
  }

  /** Adds an address as a link to itself, with the `scheme` that it lacks. */
  addAddress(address: string, scheme: string): void {
    if (this.#link) return this.add(address);
    this.openLink(scheme + address);
    this.add(address);
    this.#link = undefined;
    this.#isStale = true;
  }

  /** Ends any link. Its address follows its text, unless it can be followed or is that text. */
  closeLink(): void {
    if (!this.#link) return;
    const { target } = this.#link;
    const address = this.#link.address.trim().replaceAll(" ", "%20");
    const text = this.#link.text.trim();
    if (text === "") this.add(address);
    this.#link = undefined;
    this.#isStale = true;
    const isKnown = text === "" || address === "" || address === text ||
      address === `mailto:${text}`;
    const isHidden = this.#addresses.areLive && (target || address[0] === "#");
    if (!isKnown && !isHidden) this.#addFor(` <${address}>`, {});
  }

  addImage(alternative: string, request: PictureRequest): void {
    const { pictures } = this.#context;
    const text = printable(alternative).trim();
    const answer = request.address === "" ? undefined : pictures.sizeOf(request);
    const image = this.#addresses.targetOf(answer?.address ?? request.address);
    const size = image === undefined ? undefined : answer;
    // It gets a mark of its own, even after the same picture.
    if (image) this.#mark = "";
    if (!size && pictures.areExpected) {
      this.turn("italic", true);
      this.#addFor(standInFor(text, request), { image });
      return this.turn("italic", false);
    }
    if (!size) {
      const isUnnamed = text === "" && image && this.#addresses.areLive;
      return this.#addFor(isUnnamed ? NO_ALTERNATIVE : text, { image });
    }
    this.#widestPicture = Math.max(this.#widestPicture, size.width);
    this.#addFor(PICTURE, { image, picture: { width: size.width, height: size.height, text } });
  }

  /** Adds the reference to a footnote. */
  addReference(label: string): void {
    const note = this.#context.notes.cite(label);
    const raised = this.#context.shiftsText;
    // Two bare figures would read as one.
    if (raised && this.#followsReference) this.#addFor(",", { raised });
    this.#addFor(raised ? `${note}` : `[${note}]`, { note, raised });
    this.#followsReference = true;
    this.#standsFor = { note, cites: true };
    this.#writeMark();
    this.#standsFor = undefined;
    this.#isStale = true;
  }

  #addFor(text: string, meaning: Pick<Marked, "image" | "picture" | "note" | "raised">): void {
    this.#standsFor = meaning;
    this.#isStale = true;
    this.add(text);
    this.#standsFor = undefined;
    this.#isStale = true;
  }

  /** Takes the lines so far, without blank ones at either end. Styles and any link go on. */
  take(): Line[] {
    this.hardBreak();
    const lines = this.#lines.splice(0);
    const hasText = ({ isBlank }: Line): boolean => !isBlank;
    return lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1);
  }

  #write(text: string): void {
    if (this.#isStale) this.#writeMark();
    this.#parts.push(text);
    if (this.#link) this.#link.text += text;
  }

  /** Words are hyphenated one at a time, so each word of code says that it is that. */
  #writeCode(text: string): void {
    for (const word of text.split(/(?<= )(?! )/)) {
      this.#mark = "";
      this.#isStale = true;
      this.#write(word);
    }
  }

  #writeMark(): void {
    const { bold, italic, underline, strikethrough, code } = this.#depths;
    const isShifted = this.#context.shiftsText && !this.#standsFor?.picture;
    const shift = isShifted ? this.#shifts[0]?.shift : undefined;
    const mark = markOf({
      raised: shift === "raised",
      lowered: shift === "lowered",
      bold: bold > 0,
      italic: italic > 0,
      underline: underline > 0,
      strikethrough: strikethrough > 0,
      code: code > 0,
      link: this.#link?.target,
      ...this.#standsFor,
    });
    this.#isStale = false;
    if (mark === this.#mark) return;
    this.#addresses.count(
      (this.#link?.target?.length ?? 0) + (this.#standsFor?.image?.length ?? 0),
    );
    this.#parts.push(mark);
    this.#mark = mark;
  }
}

/** Words that start their line are no index of anything: the tags only ask for small type. */
function isSmallPrint(text: string): boolean {
  return /\p{L}{3}|\S\s+\S/u.test(text);
}

const BLANKS_AND_MARKS = new RegExp(`(${MARKS.source})|([ \\n]+)|\\v|[^ \\n\\v\\x1b]+`, "g");

/** A line's text with one space between its words and none around them, wherever its marks are. */
export function singleSpaced({ text }: Line): string {
  let settled = "";
  let marks = "";
  /** Where among those marks a space is owed, if one is. */
  let space: number | undefined;
  for (const [part, mark, blanks] of text.matchAll(BLANKS_AND_MARKS)) {
    if (mark) marks += mark;
    else if (blanks && settled !== "") space ??= marks.length;
    else if (!blanks && part !== "\v") {
      settled += space === undefined ? marks : `${marks.slice(0, space)} ${marks.slice(space)}`;
      settled += part;
      marks = "";
      space = undefined;
    }
  }
  return settled === "" ? "" : settled + marks;
}
