// A page is a grid of cells and rows. The sheet and the size of the type give the grid, and the
// other way round.

import {
  gutterWidth,
  MOST_CELLS,
  MOST_ROWS,
  NUMBER_CELLS,
  totalWidth,
} from "../../../core/for_formats.ts";
import type { Layout, Page } from "../../../core/mod.ts";
import { heightOf } from "../bands.ts";
import type { SheetOptions } from "./options.ts";
import { sheetOf } from "./sheet.ts";

/** The gutter of a sheet, in cells. */
export const SPACING = 4;
/** A sheet gets as many columns as come nearest to this many cells each, with their gutters. */
const USUAL_COLUMN = 50;
const LISTING_COLUMNS = 2;
/** Lines of 80, and their numbers. */
const LISTING_WIDTH = 80 + NUMBER_CELLS;
/** Whole cells and rows leave a little room over, which is no reason for type of an odd size. */
const LEEWAY = 1.03;
/** A quotient that should be whole may fall just short. */
const ROUNDING = 1e-6;

/** The proportions of a format's type. */
export interface Grid {
  /** The width of a cell and the height of a row, in em. */
  cell: number;
  line: number;
  /** In points: the size if nothing asks for another, and the most that it is scaled up to. */
  usualSize: number;
  largestSize: number;
}

interface Setting {
  options: SheetOptions;
  grid: Grid;
}

/** The layout that fills a sheet. A width or a number of rows that is `given` scales the type. */
export function fillingLayout(
  fields: Partial<Layout>,
  { options, grid }: Setting,
): Partial<Layout> {
  const isUnsized = fields.listing && fields.width === undefined && fields.pageWidth === undefined;
  const own = isUnsized &&
    { listing: true, width: fields.number ? LISTING_WIDTH : LISTING_WIDTH - NUMBER_CELLS };
  const given = { ...fields, ...own };
  const columns = columnsFor(given, { options, grid });
  const { text } = sheetOf(options, { listing: given.listing, columns });
  const cells = givenCells(given, columns);
  const limits = [
    ...cells === undefined ? [] : [text.width / (cells * grid.cell)],
    ...typeof given.rows === "number" ? [text.height / (given.rows * grid.line)] : [],
  ];
  const size = limits.length > 0
    ? sizeWithin(limits, { options, grid })
    : options.fontSize ?? grid.usualSize;
  const pageWidth = countIn(text.width - (given.indent ?? 0) * size * grid.cell, size * grid.cell);
  const rows = countIn(text.height, size * grid.line);
  const across = own || { pageWidth: Math.min(pageWidth, MOST_CELLS) };
  const { reflow, pack, table } = given;
  return {
    ...reflow && { reflow },
    ...pack && { pack },
    ...table && { table },
    ...across,
    columns,
    rows: Math.min(rows, MOST_ROWS),
  };
}

/** The size of type, in points, at which a page fits on its sheet. */
export function typeSize(page: Page, { options, grid }: Setting): number {
  const { bands, layout } = page;
  const { text } = sheetOf(options, layout);
  const used = bands!.reduce((sum, band) => sum + Math.max(1, heightOf(band)) + 1, -1);
  const rows = layout.rows === "all" ? used : Math.max(used, layout.rows);
  const limits = [text.width / (cellsAcross(page) * grid.cell), text.height / (rows * grid.line)];
  return sizeWithin(limits, { options, grid });
}

/** The size of a layout's type, in points, and the cells that its sheet has beside its columns. */
export function roomAround(
  layout: Readonly<Layout>,
  { options, grid }: Setting,
): { size: number; spare: number } {
  const { text } = sheetOf(options, layout);
  const cells = layout.indent + layout.pageWidth;
  const rows = layout.rows === "all" ? 1 : layout.rows;
  const limits = [text.width / (cells * grid.cell), text.height / (rows * grid.line)];
  const size = sizeWithin(limits, { options, grid });
  return {
    size,
    spare: Math.max(0, countIn(text.width, size * grid.cell) - cells - layout.indent),
  };
}

/** The width of a page in cells: its indent, columns and gutters. */
export function cellsAcross({ columns, layout }: Page): number {
  return layout.indent + totalWidth(columns.map(({ width }) => width), layout);
}

function sizeWithin(limits: number[], { options, grid }: Setting): number {
  const size = Math.min(options.fontSize ?? grid.largestSize, ...limits);
  const isUsual = !options.fontSize && size > grid.usualSize && size < LEEWAY * grid.usualSize;
  return isUsual ? grid.usualSize : size;
}

function columnsFor(given: Partial<Layout>, { options, grid }: Setting): number {
  if (typeof given.width === "object") return given.width.length;
  if (given.columns !== undefined) return given.columns;
  const { text } = sheetOf(options, { listing: given.listing, columns: LISTING_COLUMNS });
  const cells = text.width / ((options.fontSize ?? grid.usualSize) * grid.cell);
  const usual = given.listing ? LISTING_COLUMNS : Math.max(1, Math.round(cells / USUAL_COLUMN));
  if (!options.fontSize || given.width === undefined) return usual;
  // With both the size and the width settled, only the number of columns can give way.
  return Math.min(usual, countIn(cells + SPACING, given.width + SPACING));
}

/** The cells across a page, if the user has settled them. */
function givenCells(given: Partial<Layout>, columns: number): number | undefined {
  const { width, pageWidth, indent = 0, spacing = SPACING, separator } = given;
  if (pageWidth !== undefined) return indent + pageWidth;
  if (width === undefined) return undefined;
  const text = typeof width === "number" ? columns * width : width.reduce((sum, own) => sum + own);
  return indent + text + (columns - 1) * gutterWidth({ spacing, separator });
}

function countIn(length: number, unit: number): number {
  return Math.max(1, Math.floor(length / unit + ROUNDING));
}
