import { colourOf } from "../text/colours.ts";
import { splitAtEscapes } from "../text/escapes.ts";
import { isMark, type Marked, type Picture, readMark, safeAddress } from "../text/marks.ts";
import { Style } from "../text/style.ts";
import { SYNTAX } from "../text/syntax.ts";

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
  readonly picture?: Picture;
  /** The number of the footnote that it refers to. */
  readonly note?: number;
  /** Whether it is raised or lowered. */
  readonly shift?: "up" | "down";
}

/** The runs of any text with escapes and marks. */
export function runsIn(text: string): StyledRun[] {
  if (!text.includes("\x1b")) return text === "" ? [] : [plainRun(text)];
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
  const run: { -readonly [Field in keyof StyledRun]: StyledRun[Field] } = {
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
  if (marked.raised || marked.lowered) run.shift = marked.raised ? "up" : "down";
  return run;
}

/** Two pictures stay two, even if they are the same. */
function areAlike(run: StyledRun, other: StyledRun): boolean {
  return run.image === undefined && FIELDS.every((field) => run[field] === other[field]);
}
