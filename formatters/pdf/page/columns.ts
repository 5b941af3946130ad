import { countRows, gutterWidth, plainRun } from "../../../core/for_formats.ts";
import { oneLine } from "../../sheet/captions.ts";
import { cellsAcross, headlineRows } from "../../sheet/grid.ts";
import type { ResolvedPage } from "./bearings.ts";
import { BASELINE, BLACK, type Frame, HAIRLINE, partOf, type Slot } from "./frame.ts";
import { type Headings, rowsToLower } from "./headings.ts";
import type { Links } from "./links.ts";
import { PlainLines } from "./plain_lines.ts";
import { paintRow } from "./row.ts";
import { paintText } from "./text.ts";

/** What follows the rows from page to page, and the frame of this one. */
interface Painting {
  frame: Frame;
  links: Links;
  headings: Headings;
}

/** Draws a page's headline and columns. */
export function paintColumns(resolved: ResolvedPage, painting: Painting): void {
  const { page, isRightToLeft } = resolved;
  const { frame } = painting;
  const { columns, layout } = page;
  const { sheet, cell, line } = frame;
  const { text } = sheet;
  const whole = { x: text.left, y: sheet.height - text.top, width: text.width, isRightToLeft };
  paintHeadline(resolved, { painting, whole });
  whole.y -= headlineRows(page) * line;

  // What whole cells leave over goes to the gutters, so that the columns end where the header does.
  const spare = text.width - cellsAcross(page) * cell;
  const isSpread = columns.length > 1 && spare <= (columns.length + 0.5) * cell;
  const gutter = gutterWidth(layout) * cell + (isSpread ? spare / (columns.length - 1) : 0);
  let from = layout.indent * cell + (isSpread ? 0 : spare / 2);
  for (const [index, column] of columns.entries()) {
    if (index > 0 && layout.separator?.trim()) {
      const slot = partOf(whole, { from: from - gutter, width: gutter });
      paintSeparator(layout.separator, { frame, slot, rows: countRows(column) });
    }
    const width = column.width * cell;
    paintColumn(resolved, { index, painting, area: partOf(whole, { from, width }) });
    from += width + gutter;
  }
}

/** Draws one column, whose `area` starts at its top. */
function paintColumn(
  { page: { columns, layout }, bearings }: ResolvedPage,
  { index, painting, area }: { index: number; painting: Painting; area: Slot },
): void {
  const { frame, links, headings } = painting;
  const { x, width } = area;
  const isNumbered = layout.number;
  const lowered = frame.isProportional ? rowsToLower(columns[index]) : undefined;
  const plainLines = frame.isProportional ? undefined : new PlainLines(frame, { isNumbered });
  for (const [place, row] of columns[index].rows.entries()) {
    const top = area.y - frame.line * (lowered?.has(place) ? place + 1 : place);
    const { isRightToLeft = false, levels } = bearings.get(row) ?? {};
    const slot = { x, y: top - BASELINE * frame.line, width, isRightToLeft };
    headings.note(row, { x, y: top });
    if (links.isInAddress || levels || !plainLines?.paint(row, slot)) {
      paintRow(row, { frame, slot, links, levels, isNumbered, isSmart: layout.smart });
    }
  }
  headings.close();
}

function paintHeadline(
  { page, bearings }: ResolvedPage,
  { painting, whole }: { painting: Painting; whole: Slot },
): void {
  const { frame, links, headings } = painting;
  const height = frame.line * (page.measure?.headlineHeight ?? 1);
  for (const [index, row] of (page.headline ?? []).entries()) {
    const top = whole.y - index * height;
    const { isRightToLeft = false, levels } = bearings.get(row) ?? {};
    const slot = { ...whole, y: top - BASELINE * height, isRightToLeft };
    headings.note(row, { x: whole.x, y: top });
    paintRow(row, { frame, slot, links, levels, isNumbered: false, isSmart: false });
  }
  headings.close();
}

/** Draws a separator beside so many rows, from the top of a gutter. A bar becomes one line. */
function paintSeparator(
  separator: string,
  { frame, slot, rows }: { frame: Frame; slot: Slot; rows: number },
): void {
  const { canvas, size, line } = frame;
  if (/^ *[|│] *$/.test(separator)) {
    const width = HAIRLINE * size;
    const x = slot.x + (slot.width - width) / 2;
    if (rows > 0) canvas.fill({ x, y: slot.y - rows * line, width, height: rows * line }, BLACK);
    return;
  }
  for (let row = 0; row < rows; row++) {
    paintText([plainRun(oneLine(separator))], {
      frame,
      slot: { ...slot, y: slot.y - (row + BASELINE) * line },
      align: "center",
      isInCells: true,
    });
  }
}
