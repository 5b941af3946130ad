// What stands before the text of a row: an indent, marks of quoting, a list's marker.

import { plainRun } from "../../../core/for_formats.ts";
import { displayWidth, type Quote, type Row, type Sign } from "../../../core/mod.ts";
import { BAR_COLOURS } from "../../shared/sheet/colours.ts";
import { ORNAMENT } from "../tags/tagger.ts";
import { BASELINE, type Frame, partOf, type Slot } from "./frame.ts";
import { paintText } from "./text.ts";

/** In cells. */
const BAR_WIDTH = 0.3;
/** A marker in proportional type may take so much of the blank cell after it. */
const OVERHANG = 0.7;

/** What a printer sets for the markers of lists. */
const PRINTED: Record<string, string> = { "-": "•", "*": "•", "+": "•", "[ ]": "☐", "[x]": "☑" };

interface Place {
  frame: Frame;
  slot: Slot;
}

/**
 * Draws the rest of a row's prefix on the grid of cells, and returns the slot that is left for its
 * text. If it `isSmart`, a typist's signs become a printer's: a bullet for `*`, and a bar for `>`.
 */
export function paintSigns(
  row: Row,
  { prefix, isSmart, frame, slot }: Place & { prefix: string; isSmart: boolean },
): Slot {
  const isPrinted = isSmart && frame.isProportional;
  const cells = (from: number, count: number): Slot =>
    partOf(slot, { from: from * frame.cell, width: count * frame.cell });
  // Of a row with no block, only the prefix itself is known.
  const signs: readonly Sign[] = row.block
    ? row.signs ?? []
    : [{ kind: "comment", text: prefix.trimEnd(), start: 0 }];
  const quotes = row.block?.within.filter((container) => container.kind === "quote") ?? [];
  const { tags } = frame.canvas;
  let labels = signs.filter(({ kind }) => kind === "item" || kind === "note").length;
  for (const { kind, text, start } of signs) {
    if (isPrinted && kind === "quote") {
      const { alert } = quotes.shift() as Quote;
      paintBar(cells(start, BAR_WIDTH), { frame, row, colour: BAR_COLOURS[alert ?? "quote"] });
    } else if (text !== "" && !(isPrinted && kind === "heading")) {
      const isMarker = kind === "item" || kind === "task" || kind === "note";
      const isInCells = !frame.isProportional || !isMarker;
      const shown = isPrinted && isMarker && Object.hasOwn(PRINTED, text) ? PRINTED[text] : text;
      const own = cells(start, displayWidth(text) + (isInCells ? 0 : OVERHANG));
      const run = kind === "note" && /^\d+$/.test(text)
        ? { ...plainRun(shown), shift: "up" as const }
        : plainRun(shown);
      const isLabel = kind === "item" || kind === "note";
      const owner = kind === "quote" ? ORNAMENT : tags.owner;
      tags.drawFor(
        isLabel ? tags.label(--labels) : owner,
        () => paintText([run], { frame, slot: own, align: "left", isInCells }),
      );
    }
  }
  // A heading's type says what its hashes did.
  const isFlush = isPrinted && row.block?.kind === "heading" && row.block.within.length === 0;
  const taken = isFlush ? 0 : displayWidth(prefix) * frame.cell;
  return partOf(slot, { from: taken, width: slot.width - taken });
}

function paintBar(
  { x, y, width }: Slot,
  { frame, row, colour }: { frame: Frame; row: Row; colour: string },
): void {
  const { canvas, line } = frame;
  // Bars overlap a little, or a screen would show a seam between rows.
  const height = (Math.ceil(row.height ?? 1) + 0.02) * line;
  canvas.fill({ x, y: y - (1.01 - BASELINE) * line, width, height }, colour);
}
