import type { Row, StyledRun } from "../../../core/mod.ts";
import { hasPicture } from "../../shared/pictures/sizes.ts";
import { bodyOf } from "../../shared/runs.ts";
import { BASELINE, BLACK, type Frame, HAIRLINE, partOf, type Slot } from "./frame.ts";
import type { Links } from "./links.ts";
import { paintPictures } from "./pictures.ts";
import { paintNumber, paintSigns } from "./prefix.ts";
import { type Painted, paintText, type TextOptions } from "./text.ts";

/** In em above the baseline: a rule by itself, and one that belongs to the heading above it. */
const RULE_RISE = 0.3;
const UNDERLINE_RISE = 0.8;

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
  const number = row.number ?? (isNumbered && !block ? prefix : "");
  let { frame, slot } = options;
  if (number !== "") slot = paintNumber(number, options);
  if (row.fit) ({ frame, slot } = fitted(row.fit, { frame, slot }));
  if (prefix.length > number.length) {
    slot = paintSigns(row, { prefix: prefix.slice(number.length), isSmart, frame, slot });
  }
  if (frame.isProportional && row.cells) return paintCells(row, { frame, slot, links });
  if (frame.isProportional && role === "rule" && kind === "verbatim") {
    return paintRule(row, { frame, slot });
  }
  // A tall row's baseline is as far from its foot as that of any type of its size.
  const height = Math.min(
    row.height ?? 1,
    !hasPicture(row.runs) ? Infinity : role === "heading" ? 2 : 1,
  );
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

/** The type and the room of a block that has its own. It sticks out equally on both sides. */
function fitted(
  { width, scale }: NonNullable<Row["fit"]>,
  { frame, slot }: { frame: Frame; slot: Slot },
): { frame: Frame; slot: Slot } {
  const excess = Math.max(0, width * frame.cell - slot.width);
  return {
    frame: { ...frame, size: frame.size * scale, cell: frame.cell * scale },
    slot: { ...slot, x: slot.x - excess / 2, width: slot.width + excess },
  };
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

function paintCells(
  row: Row,
  { frame, slot, links }: { frame: Frame; slot: Slot; links: Links },
): void {
  const { cells, ornament, align } = row;
  const { canvas, cell, size } = frame;
  const last = cells!.at(-1)!;
  const spare = Math.max(0, slot.width - (last.start + last.width) * cell);
  const before = align === "center" ? spare / 2 : align === "right" ? spare : 0;
  for (const { start, width, align, runs } of cells!) {
    const own = partOf(slot, { from: before + start * cell, width: width * cell });
    if (ornament) {
      canvas.fill({ ...own, y: slot.y + size * RULE_RISE, height: size * HAIRLINE }, BLACK);
    } else {
      const manner = { role: "table", align, isInCells: false, ending: "end" } as const;
      const painted = paintRuns(runs, { frame, slot: own, links, ...manner });
      if (hasPicture(runs)) paintPictures(painted, { row, frame, slot: own, links });
    }
  }
}

function paintRule(row: Row, { frame, slot }: { frame: Frame; slot: Slot }): void {
  const level = row.block?.level;
  const isShort = row.ornament && level === undefined;
  const { x, width } = isShort ? partOf(slot, { from: 0, width: row.width * frame.cell }) : slot;
  const y = slot.y + frame.size * (level === undefined ? RULE_RISE : UNDERLINE_RISE);
  frame.canvas.fill({ x, y, width, height: frame.size * HAIRLINE * (level === 1 ? 2 : 1) }, BLACK);
}
