import { plainRun } from "../../../core/for_formats.ts";
import type { Row } from "../../../core/mod.ts";
import { LINE_NUMBERS } from "../tags/tagger.ts";
import { inkInCells } from "./boxes.ts";
import { type Frame, GREY } from "./frame.ts";

/** The start of a row's prefix that holds its line's number, on a page that has those. */
export function numberOf(row: Row): string {
  return row.block ? row.number ?? "" : row.prefix ?? "";
}

/**
 * Draws a column's line numbers, on the left whatever the direction of each row. They come all at
 * once, so that a selection in the text takes none along.
 */
export function paintNumbers(
  rows: readonly Row[],
  { frame, x, baselineOf }: { frame: Frame; x: number; baselineOf(place: number): number },
): void {
  const { canvas } = frame;
  const ink = inkInCells({ ...plainRun(" "), color: GREY }, frame);
  canvas.tags.drawFor(LINE_NUMBERS, () => {
    for (const [place, row] of rows.entries()) {
      const text = numberOf(row).trimEnd();
      const unshaped = { width: text.length * ink.font.font.spaceWidth, kerning: undefined };
      if (text !== "") canvas.text(text, { x, y: baselineOf(place), ink }, unshaped);
    }
  });
}
