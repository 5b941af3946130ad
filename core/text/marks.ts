// The styles that Paperize itself finds, as in overstrikes or Markdown, travel in the text as marks.
// A mark is an escape of no width that says the whole style from there on. No input can hold one, and
// none reaches a row's text: there it becomes a terminal's escapes, or nothing.

export interface Marked {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  code?: boolean;
  raised?: boolean;
  lowered?: boolean;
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
  ["code", "c", 36, 39],
] as const;

/** The letters of all that a mark may say with one. A terminal has nothing for the last few. */
const LETTERS = [...SWITCHES, ["raised", "r"], ["lowered", "l"], ["cites", "n"]] as const;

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
  let fields = `${letters} ${link} ${image} ${note}`;
  if (picture) {
    fields += ` ${picture.width.toFixed(2)} ${picture.height.toFixed(2)} `;
    // A character takes at most 9 bytes when it is escaped.
    const text = picture.text.slice(0, (LONGEST_MARK - 4 - fields.length) / 9);
    fields += encodeURIComponent(text.toWellFormed());
  }
  return `\x1b_${fields.trimEnd()}\x1b\\`;
}

export function isMark(escape: string): boolean {
  return escape[1] === "_";
}

export function readMark(mark: string): Marked {
  const [letters, link, image, note, width, height, text = ""] = mark.slice(2, -2).split(" ");
  const style: Marked = { link: link || undefined, image: image || undefined };
  for (const [name, letter] of LETTERS) style[name] = letters.includes(letter);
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

/** The highest number of a footnote whose reference ends in a text, or 0. */
export function lastCitedIn(text: string): number {
  let number = 0;
  for (const [mark] of text.matchAll(CITING)) number = Math.max(number, readMark(mark).note!);
  return number;
}

/** Whether the last mark of a text, if it has one, starts code. */
export function endsInCode(text: string): boolean {
  return readMark(text.match(MARKS)?.at(-1) ?? NO_MARK).code === true;
}

/** A text whose marks have become a terminal's escapes. It leaves none of them in force. */
export function marksAsEscapes(text: string): string {
  let style: Marked = {};
  const changeTo = (next: Marked): string => {
    const codes = SWITCHES.filter(([name]) => !style[name] !== !next[name])
      .map(([name, , on, off]) => next[name] ? on : off);
    const link = next.link === style.link ? "" : `\x1b]8;;${next.link ?? ""}\x1b\\`;
    style = next;
    return (codes.length > 0 ? `\x1b[${codes.join(";")}m` : "") + link;
  };
  return text.replace(MARKS, (mark) => changeTo(readMark(mark))) + changeTo({});
}
