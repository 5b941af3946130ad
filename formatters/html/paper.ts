import type { Layout } from "../../core/mod.ts";

/** The options that describe the paper. */
export interface PaperOptions {
  paper: "a4" | "letter";
  landscape: boolean;
}

/** Lengths in millimetres. */
const PAPERS = { a4: [210, 297], letter: [215.9, 279.4] };
export const MARGIN = 15;
export const HEADER = 10;

/** In em. Monospaced fonts are up to 0.602 wide, and the rest is room for a stray glyph. */
export const CELL = 0.61;
export const LINE = 1.3;

/** Type sizes in millimetres: 9 points for the default layout, and 12 at the most. */
const USUAL_TYPE = 3.2;
const LARGEST_TYPE = 4.23;

/** The width and the height of a sheet. */
export function sheetSize({ paper, landscape }: PaperOptions): number[] {
  return landscape ? PAPERS[paper].toReversed() : PAPERS[paper];
}

function textArea(options: PaperOptions): number[] {
  const [width, height] = sheetSize(options);
  return [width - 2 * MARGIN, height - 2 * MARGIN - HEADER];
}

/** The layout that fills a sheet with type of the usual size. */
export function fillingLayout(options: PaperOptions): Partial<Layout> {
  const [width, height] = textArea(options);
  return {
    columns: options.landscape ? 3 : 2,
    pageWidth: Math.floor(width / (USUAL_TYPE * CELL)),
    rows: Math.floor(height / (USUAL_TYPE * LINE)),
  };
}

/** The largest type in which so many cells and rows fit on a sheet. */
export function typeSize(
  { cells, rows }: { cells: number; rows: number },
  options: PaperOptions,
): number {
  const [width, height] = textArea(options);
  return Math.min(LARGEST_TYPE, width / (cells * CELL), height / (rows * LINE));
}
