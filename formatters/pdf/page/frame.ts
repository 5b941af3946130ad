import type { Page } from "../../../core/mod.ts";
import { typeSize } from "../../shared/sheet/grid.ts";
import { type Sheet, sheetOf } from "../../shared/sheet/sheet.ts";
import { isInCells, MONOSPACED, PROPORTIONAL } from "../grids.ts";
import type { PdfOptions } from "../options.ts";
import type { Typecase } from "../typecase.ts";
import type { Canvas } from "./canvas.ts";
import type { Easel } from "./easel.ts";

/** How far down its row a baseline is, as a share of the row's height. */
export const BASELINE = 0.76;

export const BLACK = "#000000";
export const GREY = "#808080";
/** The thickness of a rule, in em. */
export const HAIRLINE = 0.045;

/** What all the parts of a page are drawn with. Lengths are in points. */
export interface Frame {
  canvas: Canvas;
  easel: Easel;
  typecase: Typecase;
  sheet: Sheet;
  /** Those of the contents look like any text. */
  coloursLinks: boolean;
  /** If not, all its text is in cells. */
  isProportional: boolean;
  /** The size of the type, the width of a cell and the height of a row. */
  size: number;
  cell: number;
  line: number;
}

/** The place of a row: its left end on the baseline, from the bottom left corner, and its width. */
export interface Slot {
  x: number;
  y: number;
  width: number;
  isRightToLeft: boolean;
}

type Tools = Pick<Frame, "typecase" | "canvas" | "easel" | "coloursLinks">;

/** A page that `isMirrored` has its binding on the right. */
export function frameOf(
  page: Page,
  { options, isMirrored, ...tools }: { options: PdfOptions; isMirrored: boolean } & Tools,
): Frame {
  const isProportional = page.measure !== undefined && !isInCells(page.layout, options.font);
  const grid = isProportional ? PROPORTIONAL : MONOSPACED;
  const size = typeSize(page, { options, grid });
  const sheet = sheetOf(options, page.layout);
  if (isMirrored) sheet.text.left = sheet.margin;
  const cell = size * grid.cell;
  return { ...tools, sheet, isProportional, size, cell, line: size * grid.line };
}

/** The part of a slot that starts so far from the side on which its text does. */
export function partOf(slot: Slot, { from, width }: { from: number; width: number }): Slot {
  const { x, y, isRightToLeft } = slot;
  return { x: isRightToLeft ? x + slot.width - from - width : x + from, y, width, isRightToLeft };
}
