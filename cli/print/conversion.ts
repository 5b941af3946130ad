// Printer conversion: every character gets a column, and what has no place on paper is dropped.

import { type Item, Paragraph } from "../../core/rows/paragraph.ts";
import { AT_CUT, PLAIN, rewritten, SpanRow, VERBATIM } from "../../core/rows/span_row.ts";
import { measureRow } from "../../core/rows/verbatim.ts";
import { spanOf } from "../../core/text/bytes.ts";
import { expandTabs, sliceCells } from "../../core/text/cells.ts";
import { stripEscapes } from "../../core/text/escapes.ts";
import { ruler } from "../../core/text/ruler.ts";
import type { Request } from "./request.ts";

const TAB_STOP = 10;

/** All control characters but backspace, tab, vertical tab and carriage return. */
const IGNORED = /[\x00-\x07\x0e-\x1f\x7f-\x9f]/g;

/** Makes the engine's `setLine` step for a request. */
export function lineSetter(
  { converts, leftCol = 1, rightCol = Infinity }: Request,
): (line: SpanRow, width: number) => Item {
  return (line, width) => {
    if (!(line.flags & PLAIN)) {
      if (converts) {
        const text = stripEscapes(line.text).replace(IGNORED, "");
        Object.assign(line, spanOf(text));
        if (/[\b\r]/.test(text)) return overstruck(line, { range: [leftCol, rightCol], width });
      }
      const { slab, start, end } = line;
      expandTabs(rewritten, line, TAB_STOP);
      measureRow(rewritten.finish(line));
      // Without conversion, a line that needs no cutting keeps its tabs.
      if (!converts && line.width <= width) Object.assign(line, { slab, start, end });
    }
    if (leftCol > 1 || line.width > rightCol) {
      sliceCells(rewritten, line, [leftCol, rightCol]);
      measureRow(rewritten.finish(line));
    }
    if (line.width <= width) return line;
    return Object.assign(new Paragraph(line.line, line.flags).cover(line), { isChopped: true });
  };
}

/** One character struck on the paper. */
interface Strike {
  text: string;
  column: number;
  cells: number;
  /** How many were struck in the same column before it. */
  layer: number;
}

/** The strikes of a line, from left to right. */
function strikesOf({ slab: { bytes }, start, end }: SpanRow): Strike[] {
  const strikes: Strike[] = [], depths = new Map<number, number>(), decoder = new TextDecoder();
  for (let at = start, column = 0, back = 1; at < end;) {
    const text = decoder.decode(bytes.subarray(at, at = ruler.step(bytes, at, end))),
      { cells } = ruler;
    if (text === "\b") column = Math.max(0, column - back);
    else if (text === "\r") column = 0;
    else if (text === "\t") column += TAB_STOP - column % TAB_STOP;
    else if (text !== " ") {
      const layer = Math.max(depths.get(column) ?? 0, cells > 1 && depths.get(column + 1) || 0);
      for (let cell = 0; cell < cells; cell++) depths.set(column + cell, layer + 1);
      strikes.push({ text, column, cells, layer });
    }
    column += cells;
    back = cells || 1; // One backspace goes back over a whole character, as `less` has it.
  }
  return strikes.sort((a, b) => a.column - b.column);
}

/** Rows in which each layer of strikes is a line of its own, with carriage returns between. */
function overstruck(
  line: SpanRow,
  { range: [first, last], width }: { range: number[]; width: number },
): Paragraph {
  const pieces: { text: string; column: number }[][] = [[]];
  let margin = first - 1;
  for (const { text, column, cells, layer } of strikesOf(line)) {
    if (column < first - 1 || column + cells > last) continue;
    while (column > margin && column + cells > margin + width) {
      margin = Math.min(column, margin + width);
      pieces.push([]);
    }
    const struck = pieces.at(-1)![layer] ??= { text: "", column: margin };
    struck.text += " ".repeat(Math.max(0, column - struck.column)) + text;
    struck.column = column + cells;
  }
  const paragraph = new Paragraph(line.line, line.flags).cover(line);
  paragraph.rows = pieces.map((layers, index) => {
    const { slab, start, end } = spanOf(layers.map(({ text }) => text).join("\r"));
    const flags = index === pieces.length - 1 ? line.flags : VERBATIM | AT_CUT;
    return new SpanRow(slab, start, end, width, line.line, flags);
  });
  return paragraph;
}
