// A worker reads blocks of whole paragraphs and breaks them into rows, with the engine's own code.

import { loadIdeographBreaks, needsIdeographBreaks } from "../rows/ideographs.ts";
import { type Item, Paragraph } from "../rows/paragraph.ts";
import { createReader } from "../rows/read_items.ts";
import { RowBreaker } from "../rows/row_breaker.ts";
import { rewritten, type SpanRow } from "../rows/span_row.ts";
import { EMPTY_SLAB } from "../text/bytes.ts";
import { type Packed, Packer } from "./packing.ts";
import type { Job } from "./pool.ts";

const scope = self as unknown as {
  onmessage(event: MessageEvent<Job>): void;
  postMessage(result: Packed | "ready", transfer?: ArrayBuffer[]): void;
};
const packer = new Packer();
let loading: Promise<RowBreaker> | undefined;
let previous = Promise.resolve();

// Results go back in the order of their jobs. A failure reaches the pool as an uncaught error.
scope.onmessage = ({ data }) => void (previous = previous.then(() => work(data)));

scope.postMessage("ready");

async function work({ text, mode, settings }: Job): Promise<void> {
  const breaker = await (loading ??= RowBreaker.create(settings));
  if (needsIdeographBreaks(text)) await loadIdeographBreaks();
  const reader = createReader(mode, settings), items: Item[] = [];
  reader.push(text, items);
  for (const item of items) {
    const rows: SpanRow[] = [];
    while (item instanceof Paragraph && item.at < item.end) {
      breaker.breakParagraph(item, rows, settings.textWidths[0]);
    }
    packer.add(item, rows);
  }
  const packed = packer.finish({ lines: reader.line - 1, shared: [rewritten.slab, EMPTY_SLAB] });
  scope.postMessage(packed, [packed.records.buffer, ...packed.buffers]);
}
