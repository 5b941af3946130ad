import { countRows } from "../../core/for_formats.ts";
import type { Band, Column, Page } from "../../core/mod.ts";

/** The number of rows in a band's tallest column. */
export function heightOf({ columns }: Band): number {
  return columns.reduce((most, column) => Math.max(most, countRows(column)), 0);
}

/** The columns of all a page's bands. Without bands, its headline is not among them. */
export function columnsOn({ bands, columns }: Page): readonly Column[] {
  return bands?.flatMap((band) => band.columns) ?? columns;
}

/** Whether a band is its page's headline. */
export function isHeadline(band: Band, { bands, headline }: Page): boolean {
  return headline !== undefined && band === bands![0];
}
