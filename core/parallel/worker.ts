// A worker runs the engine's own breaker on the blocks that it is sent.

import { BlockTable } from "../blocks/block_table.ts";
import { type BreakOptions, RowBreaker } from "../rows/row_breaker.ts";
import type { RowTable } from "../rows/row_table.ts";

/**
 * The pool imports this module to learn where it is. That puts it in the module graph, where
 * `deno compile` and `deno pack` find it. It goes to work only in a worker of this name.
 */
export const WORKER = { url: import.meta.url, name: "paperize worker" };

/** Whole blocks, to be broken for columns of one width. Each job gets one result, in order. */
export interface Job {
  blocks: BlockTable;
  width: number;
  options: BreakOptions;
}

export interface Result {
  rows: RowTable;
}

const scope = globalThis as unknown as {
  name: string;
  onmessage(event: MessageEvent<Job>): void;
  postMessage(message: Result | { failure: string } | "ready", transfer?: ArrayBuffer[]): void;
};

async function work({ blocks, width, options }: Job): Promise<void> {
  const breaker = await RowBreaker.create(BlockTable.revive(blocks), options);
  const { rows } = breaker;
  await breaker.prepare();
  breaker.addRows(Infinity, width);
  scope.postMessage({ rows }, [...rows.buffers, rows.slab.bytes.buffer]);
}

if (scope.name === WORKER.name) {
  let latest = Promise.resolve();
  scope.onmessage = ({ data }) => {
    // Deno would print the stack of an uncaught error, even one that the main thread handles.
    latest = latest.then(() => work(data)).catch((error) =>
      scope.postMessage({ failure: String(error) })
    );
  };
  scope.postMessage("ready");
}
