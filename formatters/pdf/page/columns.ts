import { countRows, gutterWidth, plainRun } from "../../../core/for_formats.ts";
import type { Column } from "../../../core/mod.ts";
import { oneLine } from "../../shared/sheet/captions.ts";
import { heightOf } from "../../shared/bands.ts";
import { cellsAcross } from "../../shared/sheet/grid.ts";
import { ORNAMENT } from "../tags/tagger.ts";
import type { ResolvedPage } from "./bearings.ts";
import { depthsOf } from "./depths.ts";
import { BASELINE, BLACK, type Frame, HAIRLINE, partOf, type Slot } from "./frame.ts";
import type { Headings } from "./headings.ts";
import type { Links } from "./links.ts";
import { paintNumbers } from "./numbers.ts";
import { paintPanels } from "./panels.ts";
import { PlainLines } from "./plain_lines.ts";
import { paintRow } from "./row.ts";
import { paintText } from "./text.ts";

/** What follows the rows from page to page, and the frame of this one. */
interface Painting {
  frame: Frame;
  links: Links;
  headings: Headings;
}

/** Draws the row that a column has at a place, if it has one. */
type RowPainter = (place: number) => void;

/** Draws a page's bands, from the top. */
export function paintBands(resolved: ResolvedPage, painting: Painting): void {
  const { page, isRightToLeft } = resolved;
  const { frame } = painting;
  const { layout } = page;
  const { sheet, cell, line } = frame;
  const { text } = sheet;
  const whole = { x: text.left, y: sheet.height - text.top, width: text.width, isRightToLeft };

  // What whole cells leave over goes to the gutters, so that the columns end where the header does.
  const gutters = page.columns.length - 1;
  const spare = text.width - cellsAcross(page) * cell;
  const isSpread = gutters > 0 && spare <= (gutters + 1.5) * cell;
  const gutter = gutterWidth(layout) * cell + (isSpread ? spare / gutters : 0);
  for (const band of page.bands!) {
    let from = layout.indent * cell + (isSpread ? 0 : spare / 2);
    const painters: RowPainter[] = [];
    for (const [index, column] of band.columns.entries()) {
      if (index > 0 && layout.separator?.trim()) {
        const slot = partOf(whole, { from: from - gutter, width: gutter });
        paintSeparator(layout.separator, { frame, slot, rows: countRows(column) });
      }
      const width = column.width * cell + (band.spans && isSpread ? spare : 0);
      const nth = layout.merge ? index : 0;
      const area = partOf(whole, { from, width });
      const paint = beginColumn(column, { resolved, painting, area, nth });
      if (layout.across && !layout.merge) painters.push(paint);
      else for (const place of column.rows.keys()) paint(place);
      from += width + gutter;
    }
    const height = heightOf(band);
    // Tags, bookmarks and links follow the rows in the order in which they are drawn.
    for (let place = 0; place < height; place++) {
      for (const paint of painters) paint(place);
    }
    whole.y -= (height + 1) * line;
  }
}

/** Draws what is behind and beside the rows of a column, which fills `area` with the page's nth text. */
function beginColumn(
  { rows }: Column,
  { resolved, painting, area, nth }: {
    resolved: ResolvedPage;
    painting: Painting;
    area: Slot;
    nth: number;
  },
): RowPainter {
  const { page: { layout }, bearings } = resolved;
  const { frame, links, headings } = painting;
  const { x, width } = area;
  const isNumbered = layout.number;
  const depths = frame.isProportional ? depthsOf(rows) : undefined;
  if (depths) paintPanels(rows, { frame, area, depths });
  const plainLines = frame.isProportional ? undefined : new PlainLines(frame, { isNumbered });
  const baselineOf = (place: number): number =>
    area.y - frame.line * ((depths?.[place] ?? place) + BASELINE);
  if (isNumbered) paintNumbers(rows, { frame, x, baselineOf });
  return (place) => {
    const row = rows[place];
    if (!row) return;
    const y = baselineOf(place);
    const { isRightToLeft = false, levels } = bearings.get(row) ?? {};
    const slot = { x, y, width, isRightToLeft };
    headings.note(row, { x, y: y + ((row.height ?? 1) - 1 + BASELINE) * frame.line });
    frame.canvas.tags.enter(row, nth);
    if (links.isInAddress || levels || !plainLines?.paint(row, slot)) {
      paintRow(row, { frame, slot, links, levels, isNumbered, isSmart: layout.smart });
    }
  };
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
  canvas.tags.owner = ORNAMENT;
  for (let row = 0; row < rows; row++) {
    paintText([plainRun(oneLine(separator))], {
      frame,
      slot: { ...slot, y: slot.y - (row + BASELINE) * line },
      align: "center",
      isInCells: true,
    });
  }
}
