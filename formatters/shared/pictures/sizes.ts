// How large a picture is drawn. Lengths are in points, unless they are cells and rows.

import type { Layout, StyledRun } from "../../../core/mod.ts";
import { type Grid, roomAround } from "../sheet/grid.ts";
import type { SheetOptions } from "../sheet/options.ts";
import { sheetOf } from "../sheet/sheet.ts";

const PIXEL = 0.75;
const UNITS: Record<string, number> = {
  px: PIXEL,
  pt: 1,
  em: 16 * PIXEL,
  in: 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
};
/** A picture of no more rows than this, such as a badge or an icon, is made to fit in one. */
const TALLEST_BADGE = 1.7;
/** The share of its row that it then takes, so that two rows of them do not touch. */
const BADGE_HEIGHT = 0.9;
/** In columns. One that is no wider is made to fit, and does not part the text by spanning. */
const WIDEST_IN_COLUMN = 1.25;
/** A picture leaves a share of the page for its heading or its caption. */
const TALLEST_SHARE = 0.88;
/** In cells and rows. A mark holds no finer size. */
const SMALLEST = 0.01;

export interface Size {
  width: number;
  height: number;
}

/** A cell's width, a row's height, and the most room that a picture can have. */
export interface Room extends Size {
  cell: number;
  line: number;
  /** The width of the narrowest column, and of all of them. */
  column: number;
  columns: number;
}

/** The room on the pages that a layout will give. */
export function roomOf(layout: Layout, setting: { options: SheetOptions; grid: Grid }): Room {
  const { width, rows } = layout;
  const { size } = roomAround(layout, setting);
  const { text } = sheetOf(setting.options, layout);
  const line = size * setting.grid.line;
  const height = TALLEST_SHARE * Math.min(text.height, rows === "all" ? Infinity : rows * line);
  const cell = size * setting.grid.cell;
  const column = cell * (typeof width === "number" ? width : Math.min(...width));
  return { cell, line, column, columns: layout.pageWidth * cell, width: text.width, height };
}

/** In cells and rows: a picture of its `own` size in pixels, or the size that is `asked` for. */
export function sizeIn(
  room: Room,
  { own, asked }: { own: Size; asked: { width?: string; height?: string } },
): Size {
  const scales = [
    lengthOf(asked.width, room.columns) / own.width,
    lengthOf(asked.height, NaN) / own.height,
  ].filter((scale) => scale > 0);
  let scale = Math.min(
    ...scales.length > 0 ? scales : [PIXEL],
    room.width / own.width,
    room.height / own.height,
  );
  if (scale * own.width <= WIDEST_IN_COLUMN * room.column) {
    scale = Math.min(scale, (room.column - SMALLEST * room.cell) / own.width);
  }
  if (scale * own.height <= TALLEST_BADGE * room.line) {
    scale = Math.min(scale, BADGE_HEIGHT * room.line / own.height);
  }
  return {
    width: Math.max(SMALLEST, scale * own.width / room.cell),
    height: Math.max(SMALLEST, scale * own.height / room.line),
  };
}

/** A length of HTML or CSS, which may be a share of a `whole`. It is NaN if it is neither. */
function lengthOf(text = "", whole: number): number {
  const [, number, unit = "px"] =
    /^(\d+\.?\d*|\.\d+) ?(%|[a-z]{2})?$/.exec(text.trim().toLowerCase()) ?? [];
  return Number(number) * (unit === "%" ? whole / 100 : UNITS[unit]);
}

/** The largest size of some proportions that fits in a box. */
export function fittedIn(box: Size, { width, height }: Size): Size {
  const scale = Math.min(box.width / width, box.height / height);
  return { width: scale * width, height: scale * height };
}

/** The size of a bitmap the right way up. See `Jpeg` for its `orientation`. */
export function uprightSizeOf(
  { width, height, orientation = 1 }: Size & { orientation?: number },
): Size {
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}

export function hasPicture(runs: readonly StyledRun[] | undefined): boolean {
  return runs?.some(({ picture }) => picture) ?? false;
}
