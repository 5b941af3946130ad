// A page is a stack of bands. A block that spans is a page break that does not end the page.

import { checkpoint, fillDown, type Filled, type FillOptions } from "./fill.ts";
import type { RowQueue, Step } from "./row_queue.ts";

export interface FilledBand extends Filled {
  spans: boolean;
  /** The rows of the page that it and the bands below it have. */
  room: number;
}

/** Fills one band after another, with a blank row between them, until the page or its text ends. */
export function* fillBands(queue: RowQueue, options: FillOptions): Step<FilledBand[]> {
  const bands: FilledBand[] = [];
  for (let room = options.height; room > 0;) {
    const rewind = checkpoint(queue, options);
    const spans = yield* queue.enterBand();
    const own = bands.length === 0 && !spans ? options : {
      ...options,
      height: room,
      widths: spans ? [options.spanWidth] : options.widths,
      isWhole: options.isWhole && bands.length === 0,
    };
    const filled = yield* fillDown(queue, own);
    // What cannot start well down here starts the next page.
    if (bands.length > 0 && filled.columns.some(({ isStranding }) => isStranding)) {
      rewind();
      break;
    }
    bands.push({
      columns: filled.columns,
      ranOut: filled.ranOut,
      isBalanced: filled.isBalanced,
      spans,
      room,
    });
    if (!filled.ranOut || !(yield* queue.isAtBandEnd())) return bands;
    room -= Math.max(...filled.columns.map(({ height }) => height)) + 1;
  }
  bands.at(-1)!.ranOut = false;
  return bands;
}
