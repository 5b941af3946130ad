import { colourOf } from "../text/colours.ts";
import { splitAtEscapes } from "../text/escapes.ts";
import { isMark, type Marked, readMark, safeAddress, shiftOf } from "../text/marks.ts";
import { Style } from "../text/style.ts";
import { SYNTAX } from "../text/syntax.ts";

/** A mark that says only what something is in source code is `ESC _`, a digit, and `ESC \`. */
const MORE_THAN_SYNTAX = /\x1b(?!_\d\x1b\\|(?<=\x1b_\d\x1b)\\)/;
const SYNTAX_MARK_LENGTH = 5;
const SYNTAX_COLOURS = Object.values(SYNTAX).map(({ color }) => color);

const FIELDS = [
  "bold",
  "italic",
  "underline",
  "strikethrough",
  "code",
  "color",
  "background",
  "link",
  "image",
  "note",
  "shift",
] as const;

/** A stretch of a row in one style. */
export interface StyledRun {
  /** It has no terminal escapes. */
  readonly text: string;
  /** Whether it is bold. A heading of plain text is not, as its `role` says what it is. */
  readonly bold: boolean;
  /** Whether it is italic. */
  readonly italic: boolean;
  /** Whether it is underlined. */
  readonly underline: boolean;
  /** Whether it is struck through. */
  readonly strikethrough: boolean;
  /** Whether it is code in the midst of other text. */
  readonly code: boolean;
  /** The colour of the text, as `#rrggbb`. */
  readonly color?: string;
  /** The colour behind it, as `#rrggbb`. */
  readonly background?: string;
  /** An `http`, `https`, `mailto` or relative address. */
  readonly link?: string;
  /** The same kind of address, of a picture for which the text stands. */
  readonly image?: string;
  /** Whether the text for that picture goes on in the next row. */
  readonly goesOn?: boolean;
  /** The picture's own size and text, if the measure has said that it will be drawn. */
  readonly picture?: { readonly width: number; readonly height: number; readonly text: string };
  /** The number of the footnote that it refers to. */
  readonly note?: number;
  /** Whether it is raised or lowered. */
  readonly shift?: "up" | "down";
}

type Draft = { -readonly [Field in keyof StyledRun]: StyledRun[Field] };

/** The runs of any text with escapes and marks. */
export function runsIn(text: string): StyledRun[] {
  if (!text.includes("\x1b")) return text === "" ? [] : [plainRun(text)];
  if (!MORE_THAN_SYNTAX.test(text)) return syntaxRunsIn(text);
  const runs: StyledRun[] = [];
  const style = new Style();
  let marked: Marked = {};
  let endsInPicture = false;
  for (const [index, part] of splitAtEscapes(text).entries()) {
    if (index % 2 === 0) {
      if (part === "") continue;
      const run = runOf(part, { style, marked });
      const last = runs.at(-1);
      if (last && areAlike(last, run)) runs[runs.length - 1] = { ...run, text: last.text + part };
      else runs.push(run);
      endsInPicture = run.image !== undefined;
    } else if (isMark(part)) {
      marked = readMark(part);
      endsInPicture = false;
    } else style.follow(part);
  }
  if (endsInPicture) runs.push({ ...runs.pop()!, goesOn: true });
  return runs;
}

/** The short path for a row of a listing, which has a mark for nearly every word. */
function syntaxRunsIn(text: string): StyledRun[] {
  const runs: StyledRun[] = [];
  let color: string | undefined;
  for (let start = 0; start < text.length;) {
    const found = text.indexOf("\x1b", start);
    const end = found < 0 ? text.length : found;
    if (end > start) {
      const before = runs.length > 0 && runs.at(-1)!.color === color ? runs.pop()!.text : "";
      const run: Draft = plainRun(before + text.slice(start, end));
      if (color) run.color = color;
      runs.push(run);
    }
    color = SYNTAX_COLOURS[Number(text[end + 2])];
    start = end + SYNTAX_MARK_LENGTH;
  }
  return runs;
}

export function plainRun(text: string): StyledRun {
  return { text, bold: false, italic: false, underline: false, strikethrough: false, code: false };
}

function runOf(text: string, { style, marked }: { style: Style; marked: Marked }): StyledRun {
  const colours = [style.get("foreground"), style.get("background")].map((given) =>
    given && colourOf(given)
  );
  const [color, background] = style.get("7")
    ? [colours[1] ?? "#ffffff", colours[0] ?? "#000000"]
    : colours;
  const link = safeAddress(marked.link ?? style.address);
  const image = safeAddress(marked.image);
  const run: Draft = {
    text,
    bold: Boolean(marked.bold || style.get("1")),
    italic: Boolean(marked.italic || style.get("3")),
    underline: Boolean(marked.underline || style.get("4") || style.get("21")),
    strikethrough: Boolean(marked.strikethrough || style.get("9")),
    code: Boolean(marked.code),
  };
  const ink = color ?? SYNTAX[marked.syntax ?? "plain"].color;
  if (ink) run.color = ink;
  if (background) run.background = background;
  if (link) run.link = link;
  if (image) run.image = image;
  if (marked.picture) run.picture = marked.picture;
  if (marked.note) run.note = marked.note;
  if (marked.raised || marked.lowered) run.shift = shiftOf(marked);
  return run;
}

/** Two pictures stay two, even if they are the same. */
function areAlike(run: StyledRun, other: StyledRun): boolean {
  return run.image === undefined && FIELDS.every((field) => run[field] === other[field]);
}
