import { RowView } from "../../../core/for_formats.ts";
import { type Row, styledRuns } from "../../../core/mod.ts";
import { BLACK, type Frame, HAIRLINE, partOf, type Slot } from "./frame.ts";
import { levelOf } from "./headings.ts";
import type { Links } from "./links.ts";
import { paintPrefix, type PrefixOptions } from "./prefix.ts";
import { paintText } from "./text.ts";

/** In em above the baseline: a rule by itself, and one that belongs to the heading above it. */
const RULE_RISE = 0.3;
const UNDERLINE_RISE = 0.8;

export interface RowOptions extends PrefixOptions {
  links: Links;
  levels: Uint8Array | undefined;
}

/** Draws a row in its slot. */
export function paintRow(row: Row, options: RowOptions): void {
  const { frame, links } = options;
  const { role, kind, prefix = "" } = row;
  const runs = styledRuns(row);
  const slot = prefix === "" ? options.slot : paintPrefix(row, runs.shift()!.text, options);
  if (role === "rule" && kind === "verbatim" && frame.isProportional) {
    return paintRule(row, { frame, slot });
  }
  if (
    frame.isProportional && !slot.isRightToLeft && row.align === "left" && isUnderTableHead(row)
  ) return paintDashes(row, { frame, slot });
  const hasAddress = links.isInAddress || runs.some(({ text }) => text.includes("://"));
  const painted = paintText(runs, {
    frame,
    slot,
    role,
    level: role === "heading" ? levelOf(row) : undefined,
    levels: options.levels,
    align: row.align,
    isInCells: !frame.isProportional || kind === "verbatim",
    needsWords: hasAddress,
  });
  if (hasAddress || runs.some(({ link }) => link)) {
    links.note(painted, { line: frame.line, ending: row.ending });
  }
}

/** These dashes are the layout's own. Those in a table of plain text are the author's, and stay. */
function isUnderTableHead(row: Row): boolean {
  const note = RowView.detailOf(row);
  return note?.shape.table?.isHead === true && note.cells === undefined &&
    /^[- ]+$/.test(row.text.slice(row.prefix.length));
}

function paintDashes(row: Row, { frame, slot }: { frame: Frame; slot: Slot }): void {
  const { canvas, cell, size } = frame;
  for (const { 0: dashes, index } of row.text.slice(row.prefix.length).matchAll(/-+/g)) {
    const { x, width } = partOf(slot, { from: index * cell, width: dashes.length * cell });
    canvas.fill({ x, y: slot.y + size * RULE_RISE, width, height: size * HAIRLINE }, BLACK);
  }
}

function paintRule(row: Row, { frame, slot }: { frame: Frame; slot: Slot }): void {
  const level = RowView.detailOf(row)?.shape.level;
  const y = slot.y + frame.size * (level === undefined ? RULE_RISE : UNDERLINE_RISE);
  const height = frame.size * HAIRLINE * (level === 1 ? 2 : 1);
  frame.canvas.fill({ x: slot.x, y, width: slot.width, height }, BLACK);
}
