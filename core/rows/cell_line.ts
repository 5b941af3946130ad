import { ESC, SPACE, type Span, VT } from "../text/bytes.ts";
import { clusterAt } from "../text/ruler.ts";
import { codePointAt } from "../text/utf8.ts";
import { mayBreakBetween } from "./ideographs.ts";

/** A word that is wider than its cell is cut after one of these, if it has one. */
const JOINTS = new Set(Array.from("/-_.,?&#=|", (sign) => sign.charCodeAt(0)));

/** The first line of what is left of a cell: where it ends, its width, and where the next starts. */
export interface CellLine {
  end: number;
  cells: number;
  next: number;
}

/** Takes as much of a cell's text as fits in `width`, and at least one cluster. */
export function firstLineOf({ slab: { bytes }, start, end }: Span, width: number): CellLine {
  let atBreak: CellLine | undefined;
  let atJoint: CellLine | undefined;
  let cells = 0;
  let previous = -1;
  for (let at = start; at < end;) {
    const codePoint = codePointAt(bytes, at, end);
    const cluster = clusterAt(bytes, at, end);
    if (codePoint === VT) return { end: at, cells, next: at + 1 };
    if (codePoint === SPACE) atBreak = { end: at, cells, next: at + 1 };
    else if (cluster.cells > 0 && cells > 0 && previous !== SPACE) {
      if (mayBreakBetween(previous, codePoint)) atBreak = { end: at, cells, next: at };
      else if (JOINTS.has(previous) && !JOINTS.has(codePoint) && 2 * cells > width) {
        atJoint = { end: at, cells, next: at };
      }
    }
    if (cluster.cells > 0 && cells > 0 && cells + cluster.cells > width) {
      return atBreak ?? atJoint ?? { end: at, cells, next: at };
    }
    if (codePoint !== ESC) previous = codePoint;
    cells += cluster.cells;
    at = cluster.end;
  }
  return { end, cells, next: end };
}
