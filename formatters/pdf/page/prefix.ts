// What stands before the text of a row: a line number, an indent, marks of quoting, a list's marker.

import { plainRun, RowView } from "../../../core/for_formats.ts";
import { displayWidth, type Row } from "../../../core/mod.ts";
import { BASELINE, type Frame, GREY, partOf, type Slot } from "./frame.ts";
import { paintText } from "./text.ts";

const BAR_COLOUR = "#b8b8b8";
/** In cells. */
const BAR_WIDTH = 0.3;
/** A marker in proportional type may take so much of the blank cell after it. */
const OVERHANG = 0.7;

/** What a printer sets for the markers of lists. */
const PRINTED: Record<string, string> = { "-": "•", "*": "•", "+": "•", "[ ]": "☐", "[x]": "☑" };

export interface PrefixOptions {
  frame: Frame;
  slot: Slot;
  /** Whether rows start with their line's number. */
  isNumbered: boolean;
  /** Whether a typist's signs become a printer's: a bullet for `*`, and a bar for `>`. */
  isSmart: boolean;
}

/** Draws a row's prefix on the grid of cells, and returns the slot that is left for its text. */
export function paintPrefix(row: Row, prefix: string, options: PrefixOptions): Slot {
  const { frame, isNumbered, isSmart } = options;
  const note = RowView.detailOf(row);
  const number = isNumbered ? prefix.slice(0, prefix.length - (note?.prefix.length ?? 0)) : "";
  const slot = paintNumber(number, options);
  const cells = (from: number, count: number): Slot =>
    partOf(slot, { from: from * frame.cell, width: count * frame.cell });
  const isPrinted = isSmart && frame.isProportional;
  // A heading's type says what its hashes did.
  const hasHashes = isPrinted && row.role === "heading" &&
    /^#+ +$/.test(note?.shape.firstPrefix ?? "");
  const signs = hasHashes ? "" : prefix.slice(number.length);
  for (const { 0: sign, index } of signs.matchAll(isPrinted ? />|\[ \]|[^ >]+/g : /[^ ]+/g)) {
    const from = displayWidth(signs.slice(0, index));
    if (isPrinted && sign === ">") {
      paintBar(cells(from, BAR_WIDTH), frame);
      continue;
    }
    // In plain text, an earlier sign may be a comment's.
    const isMarker = note?.shape.within !== undefined ||
      row.role === "item" && index + sign.length === signs.trimEnd().length;
    const isInCells = !frame.isProportional || !isMarker;
    paintText([
      plainRun(isPrinted && isMarker && Object.hasOwn(PRINTED, sign) ? PRINTED[sign] : sign),
    ], {
      frame,
      slot: cells(from, displayWidth(sign) + (isInCells ? 0 : OVERHANG)),
      align: "left",
      isInCells,
    });
  }
  const taken = displayWidth(signs) * frame.cell;
  return partOf(slot, { from: taken, width: slot.width - taken });
}

/** Numbers stay on the left, in one column, whatever the direction of each row. */
function paintNumber(number: string, { frame, slot }: PrefixOptions): Slot {
  const width = number.length * frame.cell;
  if (number.trim() !== "") {
    const own = { ...slot, width, isRightToLeft: false };
    paintText([{ ...plainRun(number), color: GREY }], {
      frame,
      slot: own,
      align: "left",
      isInCells: true,
    });
  }
  return { ...slot, x: slot.x + width, width: slot.width - width };
}

function paintBar({ x, y, width }: Slot, { canvas, line }: Frame): void {
  // Bars overlap a little, or a screen would show a seam between rows.
  canvas.fill({ x, y: y - (1.01 - BASELINE) * line, width, height: 1.02 * line }, BAR_COLOUR);
}
