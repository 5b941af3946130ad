// Printer conversion: every character gets a column, and what has no place on paper is dropped.

import {
  ByteWriter,
  cellsOf,
  type ConvertedLine,
  expandTabs,
  type Line,
  sliceCells,
  type Span,
  spanOf,
  stripEscapes,
  textOf,
} from "../../core/for_drop_ins.ts";
import { overstruck } from "./overstrikes.ts";
import type { Request } from "./request.ts";

const TAB_STOP = 10;

/** All control characters but backspace, tab, vertical tab and carriage return. */
const IGNORED = /[\x00-\x07\x0e-\x1f\x7f-\x9f]/g;

/** Makes the engine's `convertLine` step, for lines of so many columns. */
export function lineConverter(
  { converts, leftCol = 1, rightCol = Infinity }: Request,
  width: number,
): (line: Line) => ConvertedLine[] {
  const out = new ByteWriter();
  return (line) => {
    let text: Span = line;
    out.recycle();
    if (!line.isPlain) {
      if (converts) {
        const printed = stripEscapes(textOf(line)).replace(IGNORED, "");
        text = spanOf(printed);
        if (/[\b\r]/.test(printed)) {
          return overstruck(text, { first: leftCol, last: rightCol, width, tabStop: TAB_STOP });
        }
      }
      expandTabs(out, text, TAB_STOP);
      text = out.finish();
      // Without conversion, a line that needs no cutting keeps its tabs.
      const cells = cellsOf(text);
      if (!converts && cells <= width) return [{ text: line, isPlain: false, width: cells }];
    }
    if (leftCol > 1 || rightCol < Infinity) {
      sliceCells(out, text, [leftCol, rightCol]);
      text = out.finish();
    }
    return [{ text, isPlain: line.isPlain }];
  };
}
