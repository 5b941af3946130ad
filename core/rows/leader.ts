import { encode, textOf } from "../text/bytes.ts";
import { widthWithTabs } from "../text/ruler.ts";
import { isInCells, type Measure, styledWidth } from "./measure.ts";
import type { Passage } from "./passage.ts";

/** Grows the leader in the last row of a line of contents, so that the page ends at the margin. */
export function fillLeader(passage: Passage, measure: Measure): void {
  const { rows, shape } = passage;
  const row = rows.count - 1;
  const text = textOf(rows.span(row)).replaceAll("\u00a0", " ");
  const place = shape.leader === "." ? text.lastIndexOf(".. ") : text.lastIndexOf(" ");
  if (place < 0 || rows.detail(row)?.text) return;
  const room = passage.width - widthWithTabs(rows.detail(row)?.prefix ?? "");
  const unit = styledWidth(shape.leader!, { measure, shape, emphasis: 0 });
  const count = Math.max(0, Math.floor((room - rows.width(row)) / unit));
  passage.replaceText(
    row,
    encode(text.slice(0, place) + shape.leader!.repeat(count) + text.slice(place)),
  );
  rows.setWidth(row, rows.width(row) + count * unit);
  if (!isInCells(measure)) rows.setJustified(row);
}
