import type { Grid } from "../sheet/grid.ts";
import { MILLIMETRE } from "../sheet/options.ts";

/** Monospaced fonts are up to 0.602 em wide, and the rest of a cell is room for a stray glyph. */
export const GRID: Grid = {
  cell: 0.61,
  line: 1.3,
  usualSize: 3.2 * MILLIMETRE,
  largestSize: 12,
};

/** A length in points, as CSS. */
export function millimetres(points: number): string {
  return `${Number((points / MILLIMETRE).toPrecision(4))}mm`;
}
