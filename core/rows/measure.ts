import type { Role, Shape } from "../blocks/shape.ts";
import { ESCAPES } from "../text/escapes.ts";
import { isMark, MARKS, PICTURE, readMark } from "../text/marks.ts";
import { displayWidth } from "../text/ruler.ts";

/** What may change the width of a text, besides its letters. */
export interface Face {
  /** That of the text's row. */
  role: Role;
  /** For a heading: from 1, the highest, to 6. For a page's headline it is 0. */
  level?: number;
  /** As in a `StyledRun`. */
  bold: boolean;
  /** As in a `StyledRun`. */
  italic: boolean;
  /** As in a `StyledRun`. */
  code: boolean;
  /** Whether it is raised or lowered, and so smaller. */
  shifted?: boolean;
}

/**
 * Gives the widths of flowed text, in cells and their fractions. Prefixes and verbatim text always
 * take whole cells.
 */
export interface Measure {
  /** The width of a word, of a part of one, of a space or of a hyphen. It has no escapes. */
  width(text: string, face: Face): number;
  /** How much wider than its own width a space of a justified row can be, and still look right. */
  stretch: number;
  /** How much narrower it may be. */
  shrink: number;
  /** How many rows of a column each row of a headline is as tall as. Default: 1. */
  headlineHeight?: number;
  /** The same for the rows of other headings. Each takes whole rows. Default: 1. */
  height?(face: Face): number;
  /** For a measure in cells: the size of a heading's type, beside the usual one. Its rows get a `fit`. */
  headingScale?(level: number): number;
  /**
   * The size of a picture that the format will draw, or nothing if its text is to stand for it. The
   * text of a `source` may ask for a `width` or a `height`, as HTML does. An `address` in the answer
   * becomes the run's `image`, which cannot be a `data:` one.
   */
  picture?(
    picture: { address: string; width?: string; height?: string },
    source: { name: string },
  ): Promise<{ width: number; height: number; address?: string } | undefined>;
  /** By how many cells a wide table, listing or picture may stick out of a page's only column. */
  overhang?: number;
  /** How far the type of a wide `table` or of `code` may shrink, beside its usual size. */
  smallestScale?(role: Role): number;
  /** The size of the type of footnotes, beside the usual one. */
  noteScale?: number;
  /** Whether the format raises and lowers runs that have a `shift`. Otherwise the text says it, as `10³` and `[1]` do. */
  shiftsText?: boolean;
  /**
   * Is called before a document is measured, for type that depends on the language. It gets that,
   * if it is known, and the start of the `text`.
   */
  begin?(opening: { language: string | undefined; text: string }): void;
}

/** A terminal's measure, whose spaces grow only by whole cells. */
export const TERMINAL_CELLS: Measure = { width: displayWidth, stretch: 1, shrink: 0 };

/** Whether a measure has a terminal's widths, whatever else it says. */
export function isInCells({ width }: Measure): boolean {
  return width === displayWidth;
}

/** How many rows the pictures in a row's text are as tall as, when they are made to fit its `room`. */
export function pictureHeight(text: string, room: number): number {
  let tallest = 1;
  for (const [mark] of text.includes(PICTURE) ? text.matchAll(MARKS) : []) {
    const { width = 1, height = 0 } = readMark(mark).picture ?? {};
    tallest = Math.max(tallest, height * Math.min(1, room / width));
  }
  return tallest;
}

/** The styles that are part of a face, as one small number. */
export type Emphasis = number;

const BOLD = 1;
const ITALIC = 2;
/** The same two and code, as Paperize's own marks have them. */
const MARKED_BOLD = 4;
const MARKED_ITALIC = 8;
const MARKED_CODE = 16;
const SHIFTED = 32;

/** The emphasis that is in force after an escape. */
export function emphasisAfter(escape: string, emphasis: Emphasis): Emphasis {
  if (isMark(escape)) {
    const { bold, italic, code, raised, lowered } = readMark(escape);
    return emphasis & (BOLD | ITALIC) | (bold ? MARKED_BOLD : 0) | (italic ? MARKED_ITALIC : 0) |
      (code ? MARKED_CODE : 0) | (raised || lowered ? SHIFTED : 0);
  }
  const parameters = /^.\[([\d;:]*)m$/.exec(escape)?.[1].replace(
    /\b[345]8;(5;\d*|2(;\d*){3})/g,
    "39",
  );
  for (const code of parameters?.split(";").map(Number) ?? []) {
    if (code === 0) emphasis &= ~(BOLD | ITALIC);
    if (code === 1 || code === 3) emphasis |= code === 1 ? BOLD : ITALIC;
    if (code === 22 || code === 23) emphasis &= code === 22 ? ~BOLD : ~ITALIC;
  }
  return emphasis;
}

export function faceOf({ role, level }: Shape, emphasis: Emphasis): Face {
  return {
    role,
    level,
    bold: (emphasis & (BOLD | MARKED_BOLD)) !== 0,
    italic: (emphasis & (ITALIC | MARKED_ITALIC)) !== 0,
    code: (emphasis & MARKED_CODE) !== 0,
    shifted: (emphasis & SHIFTED) !== 0,
  };
}

/** The width of a text whose escapes may change its face on the way. */
export function styledWidth(
  text: string,
  { measure, shape, emphasis }: {
    measure: Measure;
    shape: Shape;
    emphasis: Emphasis;
  },
): number {
  const widthOf = (run: string): number =>
    run === "" ? 0 : measure.width(run.replaceAll("\u00ad", ""), faceOf(shape, emphasis));
  if (!text.includes("\x1b")) return widthOf(text);
  let width = 0;
  let from = 0;
  for (const { 0: escape, index } of text.matchAll(ESCAPES)) {
    width += widthOf(text.slice(from, index));
    emphasis = emphasisAfter(escape, emphasis);
    from = index + escape.length;
    if (text[from] !== PICTURE || !isMark(escape)) continue;
    const { picture } = readMark(escape);
    width += picture?.width ?? 0;
    from += picture ? PICTURE.length : 0;
  }
  return width + widthOf(text.slice(from));
}
