// Chooses how to share a source's work among threads, and runs the split for plain layouts. There,
// formatting is half the work, so a worker decodes, breaks and pages, and this thread formats.

import { describe, layOut } from "../engine.ts";
import { SourceError } from "../errors.ts";
import { Chunks } from "../input/chunks.ts";
import { bytesOf, type Source } from "../input/source.ts";
import type { Page } from "../page.ts";
import type { Settings } from "../settings.ts";
import { type PageResult, plainSettings } from "./jobs.ts";
import { Unpacker } from "./packing.ts";
import { isFirst, Pool, unheeded } from "./pool.ts";

/** An input shorter than this is done before a worker could start. */
const SMALL_INPUT = 1 << 20;
const JOB_SIZE = 1 << 18;
/** Reading waits while this many jobs have not been formatted. */
const MOST_JOBS = 4;

/** The pages that `layOut` gives for one source, made with the help of workers if it is large. */
export async function* layOutInParallel(source: Source, given: Settings): AsyncGenerator<Page> {
  let isString = false;
  const chunks = new Chunks(
    bytesOf(source.text, { largest: JOB_SIZE, onString: () => isString = true }),
  );
  let pool: Pool | undefined;
  try {
    const isLarge = (await chunks.peek(SMALL_INPUT)).length === SMALL_INPUT;
    const { hyphenate, paragraphs, width, encoding } = given.layout;
    // Rows can be made ahead of their pages only if every column has the same width.
    const isTypeset = (hyphenate || given.layout.break === "optimal") &&
      paragraphs !== "verbatim" &&
      typeof width === "number";
    const layout = {
      ...given.layout,
      parallel: isLarge && isTypeset,
      encoding: isString && encoding !== "raw" ? "utf-8" : encoding,
    };
    const settings = { ...given, layout };
    if (isLarge && !isTypeset) pool = await Pool.start(1, settings);
    if (pool) yield* pageInWorker(chunks, { pool, source, settings });
    else yield* layOut([{ ...source, text: chunks }], settings);
  } finally {
    pool?.close();
    await chunks.close();
  }
}

async function* pageInWorker(
  chunks: Chunks,
  { pool, source, settings }: { pool: Pool; source: Source; settings: Settings },
): AsyncGenerator<Page> {
  const { layout } = settings, described = describe([source]), results: Promise<PageResult>[] = [];
  const job = { kind: "page", name: source.name, settings: plainSettings(settings) } as const;
  for (let reading: Promise<Uint8Array | undefined> | undefined = chunks.read();;) {
    // A pipe may be slow, and finished pages must not wait for it.
    if (
      reading && results.length < MOST_JOBS && (!results[0] || await isFirst(reading, results[0]))
    ) {
      const chunk: Uint8Array | undefined = await reading;
      results.push(pool.run({ ...job, text: chunk?.slice() ?? new Uint8Array(0) }));
      reading = chunk && unheeded(chunks.read());
      continue;
    }
    const { packed, warnings, isHardWrapped, isDone, fault } = await results.shift()!;
    warnings.forEach((warning) => settings.warn(warning));
    if (isHardWrapped) settings.onHardWrapped?.();
    for (const rest = new Unpacker(packed); !rest.isDone;) {
      const { number, columns } = rest.page(layout.columns);
      yield { number, source: described, columns, layout };
    }
    if (fault) throw new SourceError(fault);
    if (isDone) return;
  }
}
