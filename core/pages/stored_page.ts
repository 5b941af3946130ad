import type { Document } from "../blocks/meaning.ts";
import type { Layout } from "../options/layout.ts";
import type { Measure } from "../rows/measure.ts";
import type { RowTable } from "../rows/row_table.ts";

/** Rows of a table that stand one below another. */
export interface RowRange {
  first: number;
  count: number;
  /** How far apart they are in the table: 1, unless the columns were filled across. */
  step: number;
}

/** One column of a page. */
export interface StoredColumn extends RowRange {
  table: RowTable;
  width: number;
}

/** Columns that stand side by side. */
export interface StoredBand {
  columns: StoredColumn[];
  /** Whether it has one column, as wide as all those of the layout. */
  spans: boolean;
  isHeadline?: boolean;
}

/** A form feed, the end of the text, or the page itself. What follows a full page is not known. */
export type Stop = "formFeed" | "end" | "full";

/** A page as the engine makes it. It is valid only until the next is asked for. */
export interface StoredPage {
  number: number;
  /** With what had to be learnt from the text, such as its language. */
  layout: Readonly<Layout>;
  /** That of the text, if it was given or the text has shown it. */
  language?: string;
  measure?: Measure;
  document?: Document;
  /** From the top. A blank row parts each from the next. */
  bands: StoredBand[];
  /** Those of the first band that does not span. */
  columns: StoredColumn[];
  /** For each source, what stopped its text on this page. */
  stops: Stop[];
  /** Whether more of this page follows in the next. See `PageOptions.inParts`. */
  isPartial: boolean;
}

/** Where the row on a line of a column, counted from 0, is in the column's table. */
export function rowAt({ first, step }: RowRange, line: number): number {
  return first + line * step;
}

/** The number of rows in the tallest column. */
export function heightOf(columns: readonly RowRange[]): number {
  let height = 0;
  for (const { count } of columns) height = Math.max(height, count);
  return height;
}
