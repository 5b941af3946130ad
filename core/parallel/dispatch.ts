// With `parallel`, workers read paragraphs and break them into rows, which is most of the work and
// needs nothing but the paragraph. This thread decodes, places rows on pages and formats them.

import type { Chunks } from "../input/source.ts";
import { loadIdeographBreaks, needsIdeographBreaks } from "../rows/ideographs.ts";
import type { Item } from "../rows/paragraph.ts";
import { createReader, type Mode } from "../rows/read_items.ts";
import type { Settings } from "../settings.ts";
import { LF } from "../text/bytes.ts";
import { type Packed, Unpacker } from "./packing.ts";
import { Pool } from "./pool.ts";

/** An input shorter than this is done before a worker could start. */
const SMALL_INPUT = 1 << 20;
const MOST_WORKERS = 4;
/** Reading waits while each worker has this many jobs that have not been made into pages. */
const JOBS_EACH = 4;

/** A worker's result, or text for this thread to read, in the order of the input. */
type Part = Promise<Packed> | Uint8Array;

/** Yields the same items as one reader would, most of them with their rows already made. */
export async function* readInParallel(
  chunks: Chunks,
  { mode, settings }: { mode: Mode; settings: Settings },
): AsyncGenerator<Item[]> {
  const { layout, textWidths, dialect } = settings;
  const size = workerCount(settings), reader = createReader(mode, settings), parts: Part[] = [];
  let pool: Pool | undefined, total = 0, jobs = 0;
  let reading: Promise<Uint8Array | undefined> | undefined = chunks.read();
  try {
    while (reading || parts.length > 0) {
      const [part] = parts;
      // A pipe may be slow, and finished work must not wait for it.
      const mayRead = reading && !(part instanceof Uint8Array) && jobs < JOBS_EACH * size;
      if (
        mayRead &&
        (!part || await Promise.race([reading!.then(() => true), part.then(() => false)]))
      ) {
        const chunk = await reading;
        reading = undefined;
        if (!chunk) continue;
        if (needsIdeographBreaks(chunk)) await loadIdeographBreaks();
        if (total <= SMALL_INPUT && (total += chunk.length) > SMALL_INPUT) {
          pool = await startPool(size, settings);
        }
        const [start, end] = pool ? wholeParagraphs(chunk, mode) : [0, 0];
        // The paragraphs that a chunk's ends divide are read here, by the one reader with a memory.
        if (start < end) {
          const text = chunk.slice(start, end);
          parts.push(
            chunk.slice(0, start),
            pool!.run({ text, mode, settings: { layout, textWidths, dialect } }),
          );
          jobs++;
        }
        parts.push(chunk.slice(start < end ? end : 0));
        reading = chunks.read();
        reading.catch(() => {}); // It is awaited in its turn.
      } else if (part instanceof Uint8Array) {
        const items: Item[] = [];
        reader.push(part, items);
        parts.shift();
        yield items;
      } else {
        const packed = await part, unpacker = new Unpacker(packed, reader.line - 1);
        reader.line += packed.lines;
        parts.shift();
        jobs--;
        for (let items; (items = unpacker.next()).length > 0;) yield items;
      }
    }
  } finally {
    pool?.close();
  }
  const items: Item[] = [];
  reader.end(items);
  yield items;
}

/** A script may lack the permission to read the worker's module. Its pages are still made. */
async function startPool(size: number, { warn }: Settings): Promise<Pool | undefined> {
  try {
    return await Pool.start(size);
  } catch (error) {
    if (!/Requires \w+ access/.test(String(error))) throw error;
    warn("`parallel` needs the permission to load Paperize's modules, so one thread is used");
  }
}

/** Greedy breaking is light, and leaves this thread a core's worth of work. */
function workerCount({ layout }: Settings): number {
  const isHeavy = layout.hyphenate || layout.break === "optimal";
  return isHeavy ? Math.min(navigator.hardwareConcurrency, MOST_WORKERS) : 1;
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
