import { countRows, eachRow, gutterWidth, plainRun } from "../../../core/for_formats.ts";
import type { Layout, Page, Row } from "../../../core/mod.ts";
import { Directions } from "../../direction.ts";
import { oneLine } from "../../sheet/captions.ts";
import { cellsAcross, headlineRows } from "../../sheet/grid.ts";
import { BASELINE, BLACK, type Frame, HAIRLINE, partOf, type Slot } from "./frame.ts";
import { type Headings, rowsToLower } from "./headings.ts";
import type { Links } from "./links.ts";
import { PlainLines } from "./plain_lines.ts";
import { paintRow } from "./row.ts";
import { paintText } from "./text.ts";

/** What follows the rows from page to page, and the frame of this one. */
interface Painting {
  frame: Frame;
  directions: Directions;
  links: Links;
  headings: Headings;
}

/** Draws a page's headline and columns. */
export function paintColumns(page: Page, painting: Painting): void {
  const { frame, directions } = painting;
  const { columns, layout } = page;
  const { sheet, cell, line } = frame;
  const { text } = sheet;
  const isRightToLeft = directions.ofDocument(page) === "rtl";
  const whole = { x: text.left, y: sheet.height - text.top, width: text.width, isRightToLeft };
  paintHeadline(page, { painting, whole });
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
    paintColumn(page, { index, painting, area: partOf(whole, { from, width }) });
    from += width + gutter;
  }
}

/** Draws one column, whose `area` starts at its top. */
function paintColumn(
  { columns, layout }: Page,
  { index, painting, area }: { index: number; painting: Painting; area: Slot },
): void {
  const { frame, directions, links, headings } = painting;
  const { x, width } = area;
  const isNumbered = layout.number;
  const lowered = frame.isProportional ? rowsToLower(columns[index]) : undefined;
  const plainLines = frame.isProportional ? undefined : new PlainLines(frame, { isNumbered });
  let place = 0;
  for (const row of eachRow(columns[index])) {
    const top = area.y - frame.line * (lowered?.has(place) ? place + 1 : place);
    const isRightToLeft = hasOwnDirection(row, layout)
      ? directions.ofRow(row, layout.merge ? index : 0) === "rtl"
      : area.isRightToLeft && row.role === "table";
    const slot = { x, y: top - BASELINE * frame.line, width, isRightToLeft };
    headings.note(row, { x, y: top });
    if (links.isInAddress || !plainLines?.paint(row, slot)) {
      paintRow(row, { frame, slot, links, isNumbered, isSmart: layout.smart });
    }
    place++;
  }
  headings.close();
}

/** Code, tables and numbered lines keep their cells in line with those above and below them. */
function hasOwnDirection({ kind, role }: Row, { number }: Layout): boolean {
  return kind !== "verbatim" || role !== "code" && role !== "table" && !number;
}

function paintHeadline(page: Page, { painting, whole }: { painting: Painting; whole: Slot }): void {
  const { frame, links, headings } = painting;
  const height = frame.line * (page.measure?.headlineHeight ?? 1);
  const directions = new Directions();
  for (const [index, row] of (page.headline ?? []).entries()) {
    const top = whole.y - index * height;
    const isRightToLeft = directions.ofRow(row, 0) === "rtl";
    const slot = { ...whole, y: top - BASELINE * height, isRightToLeft };
    headings.note(row, { x: whole.x, y: top });
    paintRow(row, { frame, slot, links, isNumbered: false, isSmart: false });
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
