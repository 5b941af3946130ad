// The proportions of the two kinds of page: in proportional type, and in cells.

import type { Layout } from "../../core/mod.ts";
import type { Grid } from "../shared/sheet/grid.ts";

const LARGEST_SIZE = 18;

/** A cell is as wide as an average letter. */
export const PROPORTIONAL: Grid = {
  cell: 0.5,
  line: 1.3,
  usualSize: 10,
  largestSize: LARGEST_SIZE,
};

/** A cell is a letter of DejaVu Sans Mono. */
export const MONOSPACED: Grid = {
  cell: 1233 / 2048,
  line: 1.22,
  usualSize: 9,
  largestSize: LARGEST_SIZE,
};

/** The cells of a page's only column, if its text has chosen that. They hold at most 85 letters. */
export const NARROW_COLUMN = 78;

/** Whether a layout is set in cells throughout. */
export function isInCells({ paragraphs, genre }: Partial<Layout>, font: string): boolean {
  return font === "mono" || paragraphs === "verbatim" || genre === "paged";
}
