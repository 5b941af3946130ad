import type { Layout } from "../../core/mod.ts";
import type { Grid } from "../shared/sheet/grid.ts";
import { MILLIMETRE } from "../shared/sheet/options.ts";

/** Monospaced fonts are up to 0.602 em wide, and the rest of a cell is room for a stray glyph. */
const GRID: Grid = {
  cell: 0.61,
  line: 1.3,
  usualSize: 3.2 * MILLIMETRE,
  largestSize: 12,
};

/** Rows that are no taller than the glyphs of box drawing, so that those join up. */
const LISTING_GRID: Grid = { ...GRID, line: 1.16 };

export function gridOf({ listing }: Partial<Layout>): Grid {
  return listing ? LISTING_GRID : GRID;
}

/** A length in points, as CSS. */
export function millimetres(points: number): string {
  return `${Number((points / MILLIMETRE).toPrecision(4))}mm`;
}

/** A number, as short as a style sheet needs it. */
export function rounded(value: number): number {
  return Number(value.toFixed(3));
}
