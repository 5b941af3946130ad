import { totalWidth } from "../options/widths.ts";
import type { Band, Page } from "./page.ts";

/** The bands of any page. One that was made without them has its headline, and its columns. */
export function bandsOf({ bands, columns, headline, layout }: Page): readonly Band[] {
  if (bands) return bands;
  const body = { columns, spans: false };
  if (!headline) return [body];
  const width = totalWidth(columns.map(({ width }) => width), layout);
  return [{ columns: [{ width, rows: headline }], spans: true }, body];
}
