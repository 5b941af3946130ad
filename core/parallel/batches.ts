import type { BlockTable } from "../blocks/block_table.ts";
import type { RowsAhead } from "../rows/row_breaker.ts";
import { RowTable } from "../rows/row_table.ts";
import type { Result } from "./worker.ts";

/** Blocks that have gone to a worker. Places count from the very start of the text. */
interface Batch {
  firstBlock: number;
  endBlock: number;
  firstByte: number;
  result: Promise<Result>;
  rows?: RowTable;
}

/** Keeps track of which blocks have been sent away, and of the rows that have come back. */
export class Batches implements RowsAhead {
  readonly #blocks: BlockTable;
  readonly #batches: Batch[] = [];
  /** The first block that has not been sent. */
  #unsent = 0;

  constructor(blocks: BlockTable) {
    this.#blocks = blocks;
  }

  get pending(): Batch[] {
    return this.#batches.filter(({ rows }) => !rows);
  }

  /** The bytes of text that have been read since the last batch. */
  get unsentBytes(): number {
    const blocks = this.#blocks;
    const first = this.#firstUnsent();
    return first < blocks.count ? blocks.settled - blocks.start(first) : 0;
  }

  /** A block whose start has been forgotten is being broken here, and is never sent. */
  #firstUnsent(): number {
    const blocks = this.#blocks;
    const first = Math.max(0, this.#unsent - blocks.forgotten.blocks);
    return first < blocks.count && blocks.start(first) < 0 ? first + 1 : first;
  }

  /** Sends the whole blocks that have not been sent, if there are any. */
  send(run: (blocks: BlockTable) => Promise<Result>): void {
    const blocks = this.#blocks;
    const { forgotten, count } = blocks;
    const first = this.#firstUnsent();
    const end = count > 0 && blocks.isOpen(count - 1) ? count - 1 : count;
    if (first >= end) return;
    this.#unsent = forgotten.blocks + end;
    this.#batches.push({
      firstBlock: forgotten.blocks + first,
      endBlock: this.#unsent,
      firstByte: forgotten.bytes + blocks.start(first),
      result: run(blocks.slice(first, end)),
    });
  }

  /** Waits for the oldest batch that is still out. */
  async receive(): Promise<void> {
    const batches = this.#batches;
    while (batches[0]?.rows && batches[0].endBlock <= this.#blocks.forgotten.blocks) {
      batches.shift();
    }
    const [batch] = this.pending;
    if (batch) batch.rows = RowTable.revive((await batch.result).rows);
  }

  addRows(
    rows: RowTable,
    { block, wanted }: { block: number; wanted: number },
  ): number | undefined {
    const { forgotten } = this.#blocks;
    const lasting = forgotten.blocks + block;
    const batch = this.#batches.find(({ endBlock }) => lasting < endBlock);
    if (!batch || lasting < batch.firstBlock) return block;
    const made = batch.rows;
    if (!made) return undefined;

    const first = firstRowOf(made, lasting - batch.firstBlock);
    const lastBlock = made.block(Math.min(first + wanted - rows.count, made.count) - 1);
    const base = {
      blocks: batch.firstBlock - forgotten.blocks,
      bytes: batch.firstByte - forgotten.bytes,
    };
    rows.addAll(made, { first, end: firstRowOf(made, lastBlock + 1), base });
    return base.blocks + lastBlock + 1;
  }
}

/** Bisects for the first row of a block, which is the table's end if it has no such block. */
function firstRowOf(rows: RowTable, block: number): number {
  let low = 0;
  let high = rows.count;
  while (low < high) {
    const middle = low + high >> 1;
    if (rows.block(middle) < block) low = middle + 1;
    else high = middle;
  }
  return low;
}
