// Turns the text of a row into boxes: things to draw, each with its width.

import { displayWidth, type Face, type StyledRun } from "../../../core/mod.ts";
import type { Font } from "../fonts/font.ts";
import type { Typeface } from "../fonts/typeface.ts";
import { scaleOf, spaceOf } from "../typecase.ts";
import type { Box } from "./box.ts";
import { colourOf } from "./colour.ts";
import { BASELINE, BLACK, type Frame } from "./frame.ts";
import { type Token, tokensOf } from "./order.ts";
import type { Ink } from "./pen.ts";

const BOLD_WEIGHT = 600;
/** How far raised and lowered text is above the baseline, in its own em. */
const SHIFTS = { up: 0.5, down: -0.2 };
const ASCII = /^[ -~]*$/;
const BOX_DRAWING = /^[\u2500-\u259f]/;
/** To fit their cells, the glyphs of another font are made so much narrower or wider at most. */
const NARROWEST_FIT = 0.65;
const WIDEST_FIT = 1.3;
/** A square glyph in two cells is also made taller, to stay nearly square. */
const WIDE_SCALE = 1.1;

/** How the text of a row is set. */
export interface Manner extends Pick<Face, "role" | "level"> {
  frame: Frame;
  isInCells: boolean;
  isRightToLeft: boolean;
  /** The levels that its paragraph gives to its code units. Without them, it stands alone. */
  levels?: Uint8Array;
  /** Whether the words need boxes of their own even in cells, as they do to be justified. */
  needsWords: boolean;
}

/** What the boxes of one run have in common. */
interface Style {
  run: StyledRun;
  typeface: Typeface;
  ink: Ink;
  /** In em. In cells, it is the width of every character. */
  space: number;
}

/** The boxes of a row, from left to right. */
export function boxesOf(runs: readonly StyledRun[], manner: Manner): Box[] {
  const { isInCells, isRightToLeft, levels, needsWords } = manner;
  const isWhole = isInCells && !isRightToLeft && !levels && !needsWords;
  if (isWhole && runs.every(({ text }) => ASCII.test(text))) {
    return runs.map((run) => evenBox(run.text, styleOf(run, manner)));
  }
  const boxes: Box[] = [];
  let style: Style | undefined;
  for (const token of tokensOf(runs, manner)) {
    if (token.run !== style?.run) style = styleOf(token.run, manner);
    const box = token.run.picture ? pictureBox(style, manner) : boxWithoutShaping(token, style);
    if (box) boxes.push(box);
    else addShapedBoxes(boxes, { token, style, manner });
  }
  for (const box of isInCells ? [] : boxes) {
    if (box.run.shift) box.rise = SHIFTS[box.run.shift] * box.ink.size;
  }
  return boxes;
}

/** The ink of a run that is set in cells, with no boxes. */
export function inkInCells(run: StyledRun, frame: Frame): Ink {
  const manner = { frame, isInCells: true, isRightToLeft: false, needsWords: false };
  return styleOf(run, { ...manner, role: "body" }).ink;
}

function styleOf(run: StyledRun, { frame, role, level, isInCells }: Manner): Style {
  const face = {
    role,
    level,
    bold: run.bold,
    italic: run.italic,
    code: isInCells || run.code,
    shifted: run.shift !== undefined,
  };
  const typeface = frame.typecase.typeface(face);
  const space = spaceOf(typeface);
  const size = isInCells ? frame.cell / space : frame.size * scaleOf(face);
  const colour = frame.coloursLinks ? colourOf(run) : BLACK;
  return { run, typeface, space, ink: inkOf(typeface.font, { frame, typeface, size, colour }) };
}

function inkOf(
  font: Font,
  look: { frame: Frame; typeface: Typeface; size: number; colour: string },
): Ink {
  const { frame, typeface: { options }, size, colour } = look;
  return {
    font: frame.canvas.embed(font),
    size,
    widening: 1,
    colour,
    isSlanted: options.isItalic && !font.style.isItalic,
    isEmboldened: options.isBold && font.style.weight < BOLD_WEIGHT,
  };
}

function boxWithoutShaping({ text, level }: Token, style: Style): Box | undefined {
  if (text === " ") return evenBox(text, style, level > 0);
  if (level > 0) return undefined;
  const { run, ink, typeface: { kerning, options } } = style;
  if (options.isMonospaced) return ASCII.test(text) ? evenBox(text, style) : undefined;
  const unshaped = { width: kerning?.widthOf(text) ?? NaN, kerning };
  const width = unshaped.width * ink.size;
  if (Number.isNaN(width)) return undefined;
  return {
    text,
    run,
    piece: undefined,
    unshaped,
    ink,
    width,
    rise: 0,
    spread: 0,
    isReordered: false,
  };
}

/** The room for a picture, in which nothing is written. */
function pictureBox(style: Style, { frame }: Manner): Box {
  return { ...evenBox("", style), width: style.run.picture!.width * frame.cell };
}

/** The box of a text whose characters are all as wide as a space. */
function evenBox(text: string, { run, typeface, ink, space }: Style, isReordered = false): Box {
  const unshaped = { width: text.length * typeface.font.spaceWidth, kerning: undefined };
  const width = text.length * space * ink.size;
  return { text, run, piece: undefined, unshaped, ink, width, rise: 0, spread: 0, isReordered };
}

function addShapedBoxes(
  boxes: Box[],
  { token, style, manner }: { token: Token; style: Style; manner: Manner },
): void {
  const { run, typeface } = style;
  const { frame, isInCells } = manner;
  const isReordered = token.level > 0;
  for (const piece of typeface.shape(token.text, token.level % 2 === 1)) {
    const { font, text } = piece;
    const { size, colour } = style.ink;
    const ink = font === typeface.font ? style.ink : inkOf(font, { frame, typeface, size, colour });
    const width = piece.width * size;
    const box = {
      text,
      run,
      piece,
      unshaped: undefined,
      ink,
      width,
      rise: 0,
      spread: 0,
      isReordered,
    };
    boxes.push(isInCells ? fittedToCells(box, frame) : box);
  }
}

/** A box that is as wide as its cells. A gap within a word would be copied as a space. */
function fittedToCells(box: Box, { cell, line }: Frame): Box {
  const width = displayWidth(box.text) * cell;
  const fit = width > 0 && box.width > 0 ? Math.min(width / box.width, WIDEST_FIT) : 1;
  const across = fit * box.ink.size;
  const isWide = fit > WIDE_SCALE && displayWidth(box.text[0]) === 2;
  let size = box.ink.size * (isWide ? WIDE_SCALE : Math.min(1, fit / NARROWEST_FIT));
  let rise = 0;
  // Box drawing joins up only if its upright lines reach from the top of the row to the bottom.
  const upright = BOX_DRAWING.test(box.text) ? box.piece!.font.extentOf("│") : undefined;
  if (upright?.height) {
    size = 1.01 * line / upright.height;
    rise = -(1.005 - BASELINE) * line - upright.bottom * size;
  }
  return { ...box, width, rise, ink: { ...box.ink, size, widening: across / size } };
}
