// The split for typesetting, where breaking is nearly all the work and needs only the paragraph:
// workers break blocks of paragraphs, and this thread does the rest.

import type { Chunks } from "../input/chunks.ts";
import type { Item } from "../rows/paragraph.ts";
import { createReader, type Mode } from "../rows/read_items.ts";
import type { Settings } from "../settings.ts";
import { LF } from "../text/bytes.ts";
import { type BreakResult, plainSettings } from "./jobs.ts";
import { Unpacker } from "./packing.ts";
import { isFirst, Pool, unheeded } from "./pool.ts";

const MOST_WORKERS = 4;
/** Reading waits while each worker has this many jobs that have not been made into pages. */
const JOBS_EACH = 4;

/** A worker's result, or text for this thread to read, in the order of the input. */
type Part = Promise<BreakResult> | Uint8Array;

/** Yields the same items as one reader would, most of them with their rows already made. */
export async function* breakInParallel(
  chunks: Chunks,
  { mode, settings }: { mode: Mode; settings: Settings },
): AsyncGenerator<Item[]> {
  const size = Math.min(navigator.hardwareConcurrency, MOST_WORKERS);
  const pool = await Pool.start(size, settings);
  const reader = createReader(mode, settings), parts: Part[] = [];
  let reading: Promise<Uint8Array | undefined> | undefined = chunks.read(), jobs = 0;

  /** The paragraphs that a chunk's ends divide are read here, by the one reader with a memory. */
  function share(chunk: Uint8Array): void {
    const [start, end] = wholeParagraphs(chunk, mode);
    if (!pool || start >= end) return void parts.push(chunk.slice());
    const text = chunk.slice(start, end);
    const result = pool.run({ kind: "break", text, mode, settings: plainSettings(settings) });
    parts.push(chunk.slice(0, start), result, chunk.slice(end));
    jobs++;
  }

  try {
    while (reading || parts.length > 0) {
      const [part] = parts, items: Item[] = [];
      if (part instanceof Uint8Array) reader.push(parts.shift() as Uint8Array, items);
      // A pipe may be slow, and finished work must not wait for it.
      else if (reading && jobs < JOBS_EACH * size && (!part || await isFirst(reading, part))) {
        const chunk: Uint8Array | undefined = await reading;
        if (chunk) share(chunk);
        reading = chunk && unheeded(chunks.read());
      } else {
        const { packed, lines } = await (parts.shift() as typeof part);
        for (const rest = new Unpacker(packed, reader.line - 1); !rest.isDone;) {
          items.push(rest.item());
        }
        reader.line += lines;
        jobs--;
      }
      if (items.length > 0) yield items;
    }
  } finally {
    pool?.close();
  }
  const items: Item[] = [];
  reader.end(items);
  yield items;
}

/** The part of a chunk from its first paragraph boundary to its last. */
function wholeParagraphs(chunk: Uint8Array, mode: Mode): [number, number] {
  const isBoundary = (at: number): boolean =>
    chunk[at - 1] === LF && (mode !== "blank" || chunk[at - 2] === LF);
  let start = 1, end = chunk.length;
  while (start < end && !isBoundary(start)) start++;
  while (end > start && !isBoundary(end)) end--;
  return [start, end];
}
