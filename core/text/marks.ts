// The styles that Paperize itself finds, as in overstrikes or Markdown, travel in the text as marks.
// A mark is an escape of no width that says the whole style from there on. No input can hold one, and
// none reaches a row's text: there it becomes a terminal's escapes, or nothing.

export interface Marked {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  code?: boolean;
  /** An address. */
  link?: string;
  /** The address of a picture, for which the text stands. */
  image?: string;
}

export const MARKS = /\x1b_[^\x00-\x1f]*\x1b\\/g;
export const NO_MARK = "\x1b_\x1b\\";

/** Each style's letter in a mark, and the parameters that turn it on and off in a terminal. */
const SWITCHES = [
  ["bold", "b", 1, 22],
  ["italic", "i", 3, 23],
  ["underline", "u", 4, 24],
  ["strikethrough", "s", 9, 29],
  ["code", "c", 36, 39],
] as const;

/** An escape may have 8,192 bytes, and a mark has two addresses. */
export const LONGEST_ADDRESS = 4000;

/** Any other scheme could run a script or open a file. Browsers skip blanks and controls in one. */
export function safeAddress(address: string | undefined): string | undefined {
  const scheme = /^([^/?#:]*):/.exec(address ?? "")?.[1];
  return scheme === undefined || /^(https?|mailto)$/i.test(scheme) ? address : undefined;
}

/** Addresses must be printable ASCII without spaces, and no longer than `LONGEST_ADDRESS`. */
export function markOf(style: Marked): string {
  const letters = SWITCHES.map(([name, letter]) => style[name] ? letter : "").join("");
  return `\x1b_${[letters, style.link ?? "", style.image ?? ""].join(" ").trimEnd()}\x1b\\`;
}

export function isMark(escape: string): boolean {
  return escape[1] === "_";
}

export function readMark(mark: string): Marked {
  const [letters, link, image] = mark.slice(2, -2).split(" ");
  const style: Marked = { link: link || undefined, image };
  for (const [name, letter] of SWITCHES) style[name] = letters.includes(letter);
  return style;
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
