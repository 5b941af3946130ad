// The arithmetic of a page's width: columns and the gutters between them.

import { OptionError } from "../errors.ts";
import type { Layout } from "./layout.ts";
import { MOST_COLUMNS } from "./layout_options.ts";
import { displayWidth } from "../text/ruler.ts";

/** The width of the gutter between two columns. */
export function gutterWidth(layout: Pick<Layout, "separator" | "spacing">): number {
  return layout.separator === undefined ? layout.spacing : displayWidth(layout.separator);
}

/** The width of each column of a layout that has been resolved. */
export function widthsOf({ width, columns }: Layout): readonly number[] {
  return typeof width === "number" ? Array(columns).fill(width) : width;
}

export function totalWidth(widths: readonly number[], layout: Layout): number {
  return widths.reduce((sum, width) => sum + width, (widths.length - 1) * gutterWidth(layout));
}

/** The width of each column, from whichever of the three sizes were asked for. */
export function shareWidth(
  layout: Layout,
  { width, pageWidth, columns }: Partial<Layout>,
): number[] {
  const gutter = gutterWidth(layout);
  if (width !== undefined && typeof width !== "number") {
    if (columns === undefined || columns === width.length) return [...width];
    throw new OptionError(`\`width\` lists ${width.length} columns, but there are ${columns}`);
  }
  if (pageWidth === undefined) return Array(columns ?? layout.columns).fill(layout.width);
  const room = pageWidth + gutter;
  columns ??= width ? Math.min(Math.floor(room / (width + gutter)), MOST_COLUMNS) : layout.columns;
  return Array(columns || 1).fill(width ?? Math.max(1, Math.floor(room / columns) - gutter));
}

/** A page width that was not given is the format's, and is not what the user got wrong. */
export function checkFit(
  widths: number[],
  { layout, pageWidth, isGiven }: { layout: Layout; pageWidth?: number; isGiven: boolean },
): void {
  const needed = totalWidth(widths, layout);
  const count = widths.length;
  if (pageWidth === undefined || needed <= pageWidth) return;
  const parts = count > 1 ? `${count} columns with gutters of ${gutterWidth(layout)}` : "a column";
  throw new OptionError(
    isGiven
      ? `invalid \`pageWidth\` ${pageWidth}: expected at least ${needed} for ${parts}`
      : `${parts} do not fit in the format's ${pageWidth} cells; give \`width\` or \`pageWidth\``,
  );
}
