import { colourOf } from "../text/colours.ts";
import { splitAtEscapes } from "../text/escapes.ts";
import { isMark, type Marked, readMark, safeAddress } from "../text/marks.ts";
import { Style } from "../text/style.ts";
import type { Row } from "./page.ts";
import { RowView } from "./views.ts";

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
}

/**
 * A row's text in runs, each with its style: that of the input's own escapes, and that which
 * Paperize has found, as in overstrikes or Markdown. A `prefix` is the first run.
 *
 * ```ts
 * import { paginate, styledRuns } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * for await (const { columns } of paginate("high \x1b[1mtide\x1b[0m")) {
 *   const runs = styledRuns(columns[0].rows[0]);
 *   assert.deepEqual(runs.map(({ text, bold }) => [text, bold]), [["high ", false], ["tide", true]]);
 * }
 * ```
 */
export function styledRuns(row: Row): StyledRun[] {
  const { prefix = "" } = row;
  const body = RowView.detailOf(row)?.marked ?? row.text.slice(prefix.length);
  return prefix === "" ? runsIn(body) : [plainRun(prefix), ...runsIn(body)];
}

/** The runs of any text with escapes and marks. */
export function runsIn(text: string): StyledRun[] {
  if (!text.includes("\x1b")) return text === "" ? [] : [plainRun(text)];
  const runs: StyledRun[] = [];
  const style = new Style();
  let marked: Marked = {};
  for (const [index, part] of splitAtEscapes(text).entries()) {
    if (index % 2 === 0) {
      if (part === "") continue;
      const run = runOf(part, { style, marked });
      const last = runs.at(-1);
      if (last && areAlike(last, run)) runs[runs.length - 1] = { ...run, text: last.text + part };
      else runs.push(run);
    } else if (isMark(part)) marked = readMark(part);
    else style.follow(part);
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
  const run: { -readonly [Field in keyof StyledRun]: StyledRun[Field] } = {
    text,
    bold: Boolean(marked.bold || style.get("1")),
    italic: Boolean(marked.italic || style.get("3")),
    underline: Boolean(marked.underline || style.get("4") || style.get("21")),
    strikethrough: Boolean(marked.strikethrough || style.get("9")),
    code: Boolean(marked.code),
  };
  if (color) run.color = color;
  if (background) run.background = background;
  if (link) run.link = link;
  if (image) run.image = image;
  return run;
}

/** Two pictures stay two, even if they are the same. */
function areAlike(run: StyledRun, other: StyledRun): boolean {
  return run.image === undefined && FIELDS.every((field) => run[field] === other[field]);
}
