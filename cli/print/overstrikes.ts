import { clusterAt, type ConvertedLine, type Span, spanOf } from "../../core/for_drop_ins.ts";

/** One character struck on the paper. */
interface Strike {
  text: string;
  column: number;
  cells: number;
  /** How many were struck in the same column before it. */
  layer: number;
}

/** The columns to keep, counted from 1, and how many of them make a row. */
interface Paper {
  first: number;
  last: number;
  width: number;
  tabStop: number;
}

/** The strikes of a line, from left to right. */
function strikesOf({ slab: { bytes }, start, end }: Span, tabStop: number): Strike[] {
  const strikes: Strike[] = [];
  const depths = new Map<number, number>();
  const decoder = new TextDecoder();
  let column = 0;
  let back = 1;
  for (let at = start; at < end;) {
    const { end: next, cells } = clusterAt(bytes, at, end);
    const text = decoder.decode(bytes.subarray(at, next));
    if (text === "\b") column = Math.max(0, column - back);
    else if (text === "\r") column = 0;
    else if (text === "\t") column += tabStop - column % tabStop;
    else if (text !== " ") {
      const layer = Math.max(depths.get(column) ?? 0, cells > 1 && depths.get(column + 1) || 0);
      for (let cell = 0; cell < cells; cell++) depths.set(column + cell, layer + 1);
      strikes.push({ text, column, cells, layer });
    }
    column += cells;
    back = cells || 1; // One backspace goes back over a whole character, as `less` has it.
    at = next;
  }
  return strikes.sort((a, b) => a.column - b.column);
}

/** Rows in which each layer of strikes is a line of its own, with carriage returns between. */
export function overstruck(line: Span, { first, last, width, tabStop }: Paper): ConvertedLine[] {
  const rows: { text: string; column: number }[][] = [[]];
  let margin = first - 1;
  for (const { text, column, cells, layer } of strikesOf(line, tabStop)) {
    if (column < first - 1 || column + cells > last) continue;
    while (column > margin && column + cells > margin + width) {
      margin = Math.min(column, margin + width);
      rows.push([]);
    }
    const struck = rows.at(-1)![layer] ??= { text: "", column: margin };
    struck.text += " ".repeat(Math.max(0, column - struck.column)) + text;
    struck.column = column + cells;
  }
  return rows.map((layers) => {
    return { text: spanOf(layers.map(({ text }) => text).join("\r")), isPlain: false, width };
  });
}
