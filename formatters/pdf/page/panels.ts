// What is drawn behind and around the rows of one listing or table, as far as a column has it.

import { displayWidth, type Row } from "../../../core/mod.ts";
import { groupsOf } from "../../shared/groups.ts";
import { SHADE } from "../../shared/sheet/colours.ts";
import { HEAD_DROP } from "./depths.ts";
import { BLACK, type Frame, HAIRLINE, type Slot } from "./frame.ts";
import { roomOf, tableSlot } from "./room.ts";

/** In rows: how far a panel or a rule stands off the rows above and below. */
const PADDING = 0.25;
/** In cells: the indent that fenced code has, and how far shading goes past a table's sides. */
const CODE_INDENT = 2;
const SIDE = 0.6;

/** A row, and the height of its top in points. */
interface Placed {
  row: Row;
  top: number;
}

/** Draws the panels of a column, whose `area` starts at its top. */
export function paintPanels(
  rows: readonly Row[],
  { frame, area, depths }: { frame: Frame; area: Slot; depths: number[] },
): void {
  const placed = rows.flatMap((row, place) =>
    row.cells || row.role === "code" ? [{ row, top: area.y - depths[place] * frame.line }] : []
  );
  const goesOn = (last: Placed, next: Placed): boolean =>
    last.row.block?.group === next.row.block?.group;
  for (const group of groupsOf(placed, goesOn)) {
    if (group[0].row.cells) paintTable(group, { frame, area });
    else if (group.some(({ row }) => row.runs?.some(({ code }) => code))) {
      shadeCode(group, { frame, area });
    }
  }
}

function shadeCode(rows: Placed[], { frame: outer, area }: { frame: Frame; area: Slot }): void {
  const { frame, slot } = roomOf(rows[0].row, {
    frame: outer,
    slot: { ...area, isRightToLeft: false },
  });
  const prefix = Math.min(...rows.map(({ row }) => prefixCells(row)));
  const from = Math.max(0, prefix - CODE_INDENT) * frame.cell;
  const widest = Math.max(...rows.map(({ row }) => row.width - (row.number?.length ?? 0)));
  const width = Math.max(slot.width, (widest + SIDE) * frame.cell) - from;
  const top = rows[0].top + PADDING * frame.line;
  const y = rows.at(-1)!.top - (1 + PADDING) * frame.line;
  frame.canvas.fill({ x: slot.x + from, y, width, height: top - y }, SHADE);
}

function prefixCells({ prefix, number = "" }: Row): number {
  return displayWidth(prefix) - number.length;
}

/** A rule above, below and under the head. Where rows wrap, every other one is shaded. */
function paintTable(rows: Placed[], { frame: outer, area }: { frame: Frame; area: Slot }): void {
  const { canvas, line, size } = outer;
  const slots = rows.map(({ row }) => {
    const { frame, slot } = roomOf(row, { frame: outer, slot: area });
    return tableSlot(row, { frame, slot, from: prefixCells(row) });
  });
  const x = Math.min(...slots.map(({ x }) => x)) - SIDE * outer.cell;
  const width = Math.max(...slots.map((slot) => slot.x + slot.width)) + SIDE * outer.cell - x;
  const rule = (y: number, weight: number): void =>
    canvas.fill({ x, y, width, height: weight * HAIRLINE * size }, BLACK);
  const topOf = ({ row, top }: Placed): number => top + (Math.ceil(row.height ?? 1) - 1) * line;

  const indexOf = ({ row }: Placed): number => row.block!.table!.index;
  const body = [...groupsOf(rows, (last, next) => indexOf(last) === indexOf(next))]
    .filter(([{ row }]) => !row.block!.table!.isHead);
  for (const lines of body.some(({ length }) => length > 1) ? body : []) {
    const y = lines.at(-1)!.top - line;
    if (indexOf(lines[0]) % 2 === 0) {
      canvas.fill({ x, y, width, height: topOf(lines[0]) - y }, SHADE);
    }
  }
  rule(topOf(rows[0]) + PADDING * line, 1.6);
  for (const { row, top } of rows) if (row.ornament) rule(top - (HEAD_DROP + PADDING) * line, 1);
  if (body.length > 0) rule(rows.at(-1)!.top - (1 + PADDING) * line, 1.6);
}
