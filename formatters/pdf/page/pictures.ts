import { plainRun } from "../../../core/for_formats.ts";
import type { Row } from "../../../core/mod.ts";
import { fittedIn } from "../../shared/pictures/sizes.ts";
import { BASELINE, type Frame, type Slot } from "./frame.ts";
import type { Links } from "./links.ts";
import { type Painted, paintText, stretchesOf } from "./text.ts";

/** In rows: how far a picture is above the foot of its row. */
const RISE = 0.05;

/** Draws the pictures of a row, in the boxes that its text has left for them. */
export function paintPictures(
  painted: Painted,
  { row, frame, slot, links }: { row: Row; frame: Frame; slot: Slot; links: Links },
): void {
  const { canvas, easel: { pictures, images }, line } = frame;
  const rows = row.height ?? 1;
  // The last of its rows is the one that the slot is in.
  const y = slot.y - (1 - BASELINE - RISE) * line;
  for (const { box: { run: { image, picture, link } }, x, width } of stretchesOf(painted)) {
    if (!picture) continue;
    const found = pictures.get(image!);
    if (!found) {
      const runs = [{ ...plainRun(`[${picture.text}]`), italic: true }];
      paintText(runs, { frame, slot: { ...slot, x, width }, align: "left", isInCells: false });
      continue;
    }
    const size = fittedIn({ width, height: Math.min(picture.height, rows) * line }, found);
    const area = { x: x + (width - size.width) / 2, y, ...size };
    canvas.picture(images.operatorsFor(found, area), picture.text);
    if (link) {
      links.add(link, { corners: [area.x, y, area.x + size.width, y + size.height] });
    }
  }
}
