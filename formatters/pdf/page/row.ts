import type { Row, StyledRun } from "../../../core/mod.ts";
import { hasPicture } from "../../shared/pictures/sizes.ts";
import { bodyOf } from "../../shared/runs.ts";
import { BASELINE, BLACK, type Frame, GREY, HAIRLINE, partOf, type Slot } from "./frame.ts";
import type { Links } from "./links.ts";
import { numberOf } from "./numbers.ts";
import { paintPictures } from "./pictures.ts";
import { paintSigns } from "./prefix.ts";
import { roomOf, tableSlot } from "./room.ts";
import { type Painted, paintText, type TextOptions } from "./text.ts";

/** In em above the baseline. */
const RULE_RISE = 0.3;

export interface RowOptions {
  frame: Frame;
  slot: Slot;
  links: Links;
  levels: Uint8Array | undefined;
  /** Whether rows start with their line's number. */
  isNumbered: boolean;
  isSmart: boolean;
}

/** Draws a row in its slot. */
export function paintRow(row: Row, options: RowOptions): void {
  const { links, levels, isNumbered, isSmart } = options;
  const { role, kind, prefix = "", block } = row;
  const number = isNumbered ? numberOf(row) : "";
  const { frame, slot: room } = roomOf({ fit: row.fit, number }, options);
  let slot = room;
  if (prefix.length > number.length) {
    slot = paintSigns(row, { prefix: prefix.slice(number.length), isSmart, frame, slot });
  }
  if (frame.isProportional && row.cells) return paintCells(row, { frame, slot, links });
  if (frame.isProportional && role === "rule" && kind === "verbatim") {
    return paintRule(row, { frame, slot });
  }
  if (block && kind === "verbatim" && !row.endsParagraph && !row.ornament) {
    paintTurn({ frame, slot });
  }
  // A tall row's baseline is as far from its foot as that of any type of its size.
  const height = role !== "heading"
    ? 1
    : Math.min(row.height ?? 1, hasPicture(row.runs) ? 2 : Infinity);
  const painted = paintRuns(bodyOf(row), {
    frame,
    slot: height > 1 ? { ...slot, y: slot.y + (height - 1) * (1 - BASELINE) * frame.line } : slot,
    role,
    level: role === "heading" ? block?.level ?? 2 : undefined,
    levels,
    align: row.align,
    isInCells: !frame.isProportional || kind === "verbatim",
    links,
    ending: row.ending,
  });
  if (hasPicture(row.runs)) paintPictures(painted, { row, frame, slot, links });
}

function paintRuns(
  runs: readonly StyledRun[],
  options: TextOptions & { links: Links; ending: Row["ending"] },
): Painted {
  const { frame, links, ending } = options;
  const needsWords = links.isInAddress || runs.some(({ text }) => text.includes("://"));
  const painted = paintText(runs, needsWords ? { ...options, needsWords } : options);
  if (needsWords || runs.some(({ link }) => link)) {
    links.note(painted, { line: frame.line, ending });
  }
  return painted;
}

/** The rules of a table are drawn with its panel. */
function paintCells(
  row: Row,
  { frame, slot, links }: { frame: Frame; slot: Slot; links: Links },
): void {
  const table = tableSlot(row, { frame, slot, from: 0 });
  const { tags } = frame.canvas;
  for (const { column, start, width, align, runs, ending } of row.ornament ? [] : row.cells!) {
    const own = partOf(table, { from: start * frame.cell, width: width * frame.cell });
    const manner = { role: "table", align, isInCells: false, ending } as const;
    tags.drawFor(tags.cell(column, row), () => {
      const painted = paintRuns(runs, { frame, slot: own, links, ...manner });
      if (hasPicture(runs)) paintPictures(painted, { row, frame, slot: own, links });
    });
  }
}

function paintRule(row: Row, { frame, slot }: { frame: Frame; slot: Slot }): void {
  const { x, width } = row.ornament
    ? partOf(slot, { from: 0, width: row.width * frame.cell })
    : slot;
  const y = slot.y + frame.size * RULE_RISE;
  frame.canvas.fill({ x, y, width, height: frame.size * HAIRLINE }, BLACK);
}

/** Marks a row of code that goes on, just outside its slot. It is no text, and so is not copied. */
function paintTurn({ frame: { canvas, size }, slot }: { frame: Frame; slot: Slot }): void {
  const [x, y, side, pen] = [slot.x + slot.width + 0.35 * size, slot.y, 0.4 * size, 0.06 * size];
  canvas.fill({ x: x + side, y: y + side / 4, width: pen, height: side }, GREY);
  canvas.fill({ x, y: y + side / 4, width: side, height: pen }, GREY);
  // The arrow's head is a stack of bars, each shorter than the last.
  for (let step = 1; step <= 3; step++) {
    const height = pen * (1 + 1.2 * step);
    canvas.fill({
      x: x + (step - 1) * pen,
      y: y + side / 4 + (pen - height) / 2,
      width: pen,
      height,
    }, GREY);
  }
}
