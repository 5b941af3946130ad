// Working in parallel: this thread reads ahead, and workers break its blocks into rows before the
// pages ask for them. The pages cannot tell, as they may take any row back and break it again.

import { readBlocks } from "../blocks/reader.ts";
import type { Stages } from "../engine.ts";
import { breakOptions, pageOptions, type Settings } from "../settings.ts";
import { Batches } from "./batches.ts";
import { isFirst, Pool, unheeded } from "./pool.ts";

/** An input shorter than this is done before a worker could start. */
const SMALL_INPUT = 1 << 20;
const JOB_SIZE = 1 << 18;
const MOST_WORKERS = 4;
/** Reading waits while each worker has this many jobs. */
const JOBS_EACH = 4;

/** A supplier that uses workers if the text is large, and their rows would serve. */
export async function* breakAhead(stages: Stages, settings: Settings): AsyncGenerator<void> {
  const { text, reader } = stages;
  const isWorthIt = suitsWorkers(settings) && (await text.peek(SMALL_INPUT)).length === SMALL_INPUT;
  const size = Math.min(navigator.hardwareConcurrency, MOST_WORKERS);
  const pool = isWorthIt ? await Pool.start(size, settings) : undefined;
  if (!pool) return yield* readBlocks(text, reader);
  try {
    yield* supply(stages, { pool, settings, mostJobs: JOBS_EACH * size });
  } finally {
    pool.close();
  }
}

function suitsWorkers({ layout, measure }: Settings): boolean {
  // Plain greedy breaking costs less than taking a row from another processor's cache.
  const isHeavy = layout.paragraphs !== "verbatim" &&
    (layout.hyphenate || layout.break === "optimal");
  // Rows can be made ahead of their pages only if every column has the same width.
  return isHeavy && typeof layout.width === "number" && !measure;
}

async function* supply(
  { text, reader, blocks, breaker }: Stages,
  { pool, settings, mostJobs }: { pool: Pool; settings: Settings; mostJobs: number },
): AsyncGenerator<void> {
  const batches = new Batches(blocks);
  const options = breakOptions(settings);
  const [width] = pageOptions(settings).widths;
  const send = (): void => batches.send((blocks) => pool.run({ blocks, width, options }));
  breaker.ahead = batches;

  let reading: Promise<Uint8Array | undefined> | undefined = text.read(JOB_SIZE);
  while (reading || batches.pending.length > 0) {
    const { length, 0: oldest } = batches.pending;
    // A pipe may be slow, and finished work must not wait for it.
    if (reading && length < mostJobs && (!oldest || await isFirst(reading, oldest.result))) {
      const chunk: Uint8Array | undefined = await reading;
      if (chunk) reader.push(chunk);
      else await reader.end();
      reading = chunk && unheeded(text.read(JOB_SIZE));
      if (!oldest || !chunk || batches.unsentBytes >= JOB_SIZE) send();
      // With no job out there is one long block, which is broken here as it comes.
      if (batches.pending.length === 0) yield;
    } else {
      await batches.receive();
      if (batches.pending.length === 0) send();
      yield;
    }
  }
}
