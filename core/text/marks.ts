// The styles that Paperize itself finds, as in overstrikes or Markdown, travel in the text as marks.
// A mark is an escape of no width that says the whole style from there on. No input can hold one, and
// none reaches a row's text: there it becomes a terminal's escapes, or nothing.

import { SYNTAX, type Syntax } from "./syntax.ts";

export interface Marked {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  code?: boolean;
  raised?: boolean;
  lowered?: boolean;
  /** What it is in source code. */
  syntax?: Syntax;
  /** An address. */
  link?: string;
  /** The address of a picture, for which the text stands. */
  image?: string;
  /** If the format will draw that picture, the text is `PICTURE`, and this has the rest. */
  picture?: Picture;
  /** The number of the footnote that the text refers to. */
  note?: number;
  /** Whether that reference ends here. The row that has this mark brings the note along. */
  cites?: boolean;
}

/** In cells and in rows, with their fractions. */
export interface PictureSize {
  readonly width: number;
  readonly height: number;
}

/** A picture's own size, and its alternative text. */
export interface Picture extends PictureSize {
  readonly text: string;
}

/** The character that stands for a picture. */
export const PICTURE = "\ufffc";

export const MARKS = /\x1b_[^\x00-\x1f]*\x1b\\/g;
const CITING = /\x1b_[a-z]*n [^\x00-\x1f]*\x1b\\/g;
export const NO_MARK = "\x1b_\x1b\\";

/** Each style's letter in a mark, and the parameters that turn it on and off in a terminal. */
const SWITCHES = [
  ["bold", "b", 1, 22],
  ["italic", "i", 3, 23],
  ["underline", "u", 4, 24],
  ["strikethrough", "s", 9, 29],
] as const;

/** The letters of all that a mark may say with one. A terminal has no switch for the last few. */
const LETTERS = [...SWITCHES, ["code", "c"], ["raised", "r"], ["lowered", "l"], [
  "cites",
  "n",
]] as const;

/** A mark says one of these by a digit, before its letters. */
const SYNTAXES = Object.keys(SYNTAX) as Syntax[];
/** The colour that a terminal gives code of no known language. */
const CYAN = 36;

/** An escape may have 8,192 bytes, and a mark has two addresses. */
export const LONGEST_ADDRESS = 4000;
const LONGEST_MARK = 8190;

/** Any other scheme could run a script or open a file. Browsers skip blanks and controls in one. */
export function safeAddress(address: string | undefined): string | undefined {
  const scheme = /^([^/?#:]*):/.exec(address ?? "")?.[1];
  return scheme === undefined || /^(https?|mailto)$/i.test(scheme) ? address : undefined;
}

/** Addresses must be printable ASCII without spaces, and no longer than `LONGEST_ADDRESS`. */
export function markOf(style: Marked): string {
  const { link = "", image = "", note = "", picture } = style;
  const letters = LETTERS.map(([name, letter]) => style[name] ? letter : "").join("");
  let fields = `${
    style.syntax ? SYNTAXES.indexOf(style.syntax) : ""
  }${letters} ${link} ${image} ${note}`;
  if (picture) {
    fields += ` ${picture.width.toFixed(2)} ${picture.height.toFixed(2)} `;
    // A character takes at most 9 bytes when it is escaped.
    const text = picture.text.slice(0, (LONGEST_MARK - 4 - fields.length) / 9);
    fields += encodeURIComponent(text.toWellFormed());
  }
  return `\x1b_${fields.trimEnd()}\x1b\\`;
}

/** Whether a text has no escapes but marks. */
export function hasOnlyMarks(text: string): boolean {
  return !/\x1b[^_\\]/.test(text);
}

/** The mark that is in force at the end of a text, if it has one. */
export function lastMarkIn(text: string): string | undefined {
  const start = text.lastIndexOf("\x1b_");
  return start < 0 ? undefined : text.slice(start).match(MARKS)?.[0];
}

export function isMark(escape: string): boolean {
  return escape[1] === "_";
}

/** Source code has a mark for nearly every word. Those without addresses are few, and are read once. */
const knownMarks = new Map<string, Readonly<Marked>>();
const MOST_KNOWN = 1000;

export function readMark(mark: string): Readonly<Marked> {
  let style = knownMarks.get(mark);
  if (style) return style;
  style = styleOf(mark);
  if (knownMarks.size < MOST_KNOWN && !mark.includes(" ")) knownMarks.set(mark, style);
  return style;
}

function styleOf(mark: string): Marked {
  const [letters, link, image, note, width, height, text = ""] = mark.slice(2, -2).split(" ");
  const style: Marked = { link: link || undefined, image: image || undefined };
  for (const [name, letter] of LETTERS) style[name] = letters.includes(letter);
  if (/^\d/.test(letters)) style.syntax = SYNTAXES[Number(letters[0])];
  if (note) style.note = Number(note);
  if (width) {
    style.picture = {
      width: Number(width),
      height: Number(height),
      text: decodeURIComponent(text),
    };
  }
  return style;
}

export function shiftOf({ raised, lowered }: Marked): "up" | "down" | undefined {
  if (raised) return "up";
  return lowered ? "down" : undefined;
}

/** The highest number of a footnote whose reference ends in a text, or 0. */
export function lastCitedIn(text: string): number {
  let number = 0;
  for (const [mark] of text.matchAll(CITING)) number = Math.max(number, readMark(mark).note!);
  return number;
}

/** Whether the last mark of a text, if it has one, starts code. */
export function endsInCode(text: string): boolean {
  return readMark(lastMarkIn(text) ?? NO_MARK).code === true;
}

/** A text whose marks have become a terminal's escapes. It leaves none of them in force. */
export function marksAsEscapes(text: string): string {
  let style = readMark(NO_MARK);
  let result = "";
  let from = 0;
  for (let found; (found = MARKS.exec(text));) {
    const next = readMark(found[0]);
    result += text.slice(from, found.index) + escapesBetween(style, next);
    style = next;
    from = found.index + found[0].length;
  }
  return result + text.slice(from) + escapesBetween(style, readMark(NO_MARK));
}

function escapesBetween(style: Marked, next: Marked): string {
  let codes = "";
  for (const [name, , on, off] of SWITCHES) {
    if (style[name] !== next[name]) codes += `;${next[name] ? on : off}`;
  }
  if (colourOf(style) !== colourOf(next)) codes += `;${colourOf(next)}`;
  const link = next.link === style.link ? "" : `\x1b]8;;${next.link ?? ""}\x1b\\`;
  return (codes && `\x1b[${codes.slice(1)}m`) + link;
}

function colourOf({ syntax, code }: Marked): number {
  return code && !syntax ? CYAN : SYNTAX[syntax ?? "plain"].parameter;
}
