// Where in its column's slot a row's block is.

import type { Row } from "../../../core/mod.ts";
import { type Frame, partOf, type Slot } from "./frame.ts";

/** The type and the room of a row after its number. A wide block sticks out equally on both sides. */
export function roomOf(
  { fit, number }: Pick<Row, "fit" | "number">,
  { frame, slot }: { frame: Frame; slot: Slot },
): { frame: Frame; slot: Slot } {
  if (!fit && !number) return { frame, slot };
  const taken = (number?.length ?? 0) * frame.cell;
  const excess = Math.max(0, (fit?.width ?? 0) * frame.cell - slot.width + taken);
  const scale = fit?.scale ?? 1;
  // A number leaves no room on its own side.
  const x = slot.x + (number ? taken : -excess / 2);
  return {
    frame: scale === 1 ? frame : { ...frame, size: frame.size * scale, cell: frame.cell * scale },
    slot: { ...slot, x, width: slot.width - taken + excess },
  };
}

/** The part of a slot that a row's cells take, after so many cells of prefix. */
export function tableSlot(
  { cells, align }: Row,
  { frame: { cell }, slot, from }: { frame: Frame; slot: Slot; from: number },
): Slot {
  const last = cells!.at(-1)!;
  const width = (last.start + last.width) * cell;
  const spare = Math.max(0, slot.width - from * cell - width);
  const before = align === "center" ? spare / 2 : align === "right" ? spare : 0;
  return partOf(slot, { from: from * cell + before, width });
}
