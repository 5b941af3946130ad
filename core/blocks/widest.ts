import { cellsOf } from "../text/ruler.ts";
import type { BlockTable } from "./block_table.ts";

/** The width of the widest block of a table, from the `first` on. */
export function widestBlock(blocks: BlockTable, first: number): number {
  const { slab } = blocks.text;
  let widest = 0;
  for (let block = first; block < blocks.count; block++) {
    const start = blocks.start(block);
    const end = blocks.end(block);
    // No text has more cells than bytes.
    if (end - start <= widest) continue;
    widest = Math.max(widest, blocks.isPlain(block) ? end - start : cellsOf({ slab, start, end }));
  }
  return widest;
}
