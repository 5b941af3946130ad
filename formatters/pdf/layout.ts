// The layout that suits a sheet, and a genre of text on it.

import type { Layout } from "../../core/mod.ts";
import { fillingLayout } from "../shared/sheet/grid.ts";
import { isInCells, MONOSPACED, NARROW_COLUMN, PROPORTIONAL } from "./grids.ts";
import type { PdfOptions } from "./options.ts";

/** What each genre has besides a single column. */
const GENRES: Record<string, Partial<Layout>> = {
  technical: { indentParagraphs: false },
  note: {},
  letter: { indentParagraphs: false, autoHeadline: false },
  paged: { paragraphs: "verbatim", autoHeadline: false, align: "left" },
};

export function sheetLayout(options: PdfOptions, given: Partial<Layout>): Partial<Layout> {
  const grid = isInCells(given, options.font) ? MONOSPACED : PROPORTIONAL;
  const ofGenre = GENRES[given.genre ?? "prose"] ?? (options.book ? {} : undefined);
  const isNarrowed = ofGenre && !isSized(given);
  const filling = fillingLayout(ofGenre ? { columns: 1, ...given } : given, { options, grid });
  // Lines that keep their spaces fill each column before the next.
  const ofLines = (given.paragraphs ?? ofGenre?.paragraphs) === "verbatim" &&
    { balance: false, keep: 1 };
  const narrow = isNarrowed && { pageWidth: Math.min(filling.pageWidth!, NARROW_COLUMN) };
  return { ...filling, ...ofGenre, ...ofLines, ...narrow, ...options.book && { chapters: true } };
}

/** Whether the user has settled the columns, or a preset has. */
export function isSized({ columns, width, pageWidth, listing }: Partial<Layout>): boolean {
  return (columns ?? width ?? pageWidth) !== undefined || listing === true;
}
