import { decodeSource } from "../input/decode.ts";
import { looksHardWrapped } from "../input/hard_wrapped.ts";
import type { LineNumbers } from "../input/line_numbers.ts";
import { Chunks } from "../input/chunks.ts";
import { SAMPLE_SIZE, type Source } from "../input/source.ts";
import type { Layout } from "../layout.ts";
import type { Settings } from "../settings.ts";
import { ByteWriter } from "../text/bytes.ts";
import { FlowedReader } from "./flowed_reader.ts";
import type { Item, Reader } from "./paragraph.ts";
import { VerbatimReader } from "./verbatim_reader.ts";

/** A way of finding paragraphs, once `auto` has been decided. */
export type Mode = Exclude<Layout["paragraphs"], "auto">;

const MOST_ITEMS = 1024;
const SELECTORS = ["from", "to", "for", "last", "match", "exclude", "cut"] as const;

export function createReader(mode: Mode, { dialect }: Pick<Settings, "dialect">): Reader {
  return mode === "verbatim"
    ? new VerbatimReader(dialect.formFeedIsNewline)
    : new FlowedReader(mode);
}

/**
 * Decodes a source, selects its lines, and yields the items that each chunk completes. It is
 * resumed with the line of the first row that is not yet on a page.
 */
export async function* readItems(
  source: Source,
  { settings, numbers }: { settings: Settings; numbers: LineNumbers },
): AsyncGenerator<Item[], void, number | undefined> {
  const { layout } = settings;
  let text = decodeSource(source, settings);
  if (SELECTORS.some((name) => layout[name] !== undefined)) {
    text = (await import("../input/select.ts")).select(text, { settings, numbers });
  }
  if (settings.onHardWrapped) text = watchForHardWraps(text, settings.onHardWrapped);

  const chunks = new Chunks(text);
  try {
    const mode = layout.paragraphs !== "auto"
      ? layout.paragraphs
      : looksHardWrapped(await chunks.peek(SAMPLE_SIZE))
      ? "blank"
      : "line";
    if (layout.parallel) {
      const { breakInParallel } = await import("../parallel/breakers.ts");
      return yield* breakInParallel(chunks, { mode, settings });
    }
    const reader = createReader(mode, settings);
    // Where pages come in parts, each step also costs a part, so fewer steps are worth more.
    const most = settings.dialect.partialPages ? 2 * MOST_ITEMS : MOST_ITEMS;
    let step = SAMPLE_SIZE;
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length;) {
        const items: Item[] = [];
        reader.push(chunk.subarray(at, at += step), items);
        // Short lines make many items, and too many at once would outlive the young generation.
        if (items.length > most) step >>= 1;
        else if (items.length < most / 4 && step < SAMPLE_SIZE) step <<= 1;
        const firstInUse = yield items;
        if (settings.dialect.discardsPages) reader.release?.(firstInUse ?? reader.line);
      }
    }
    const items: Item[] = [];
    reader.end(items);
    yield items;
  } finally {
    await chunks.close();
  }
}

/** Looks at the start of a text as it goes by, without holding it back. */
async function* watchForHardWraps(
  text: AsyncIterable<Uint8Array>,
  report: () => void,
): AsyncGenerator<Uint8Array> {
  const sample = new ByteWriter();
  for await (const chunk of text) {
    const room = SAMPLE_SIZE - sample.end;
    if (room > 0) sample.append(chunk.subarray(0, room));
    if (room > 0 && room <= chunk.length && looksHardWrapped(sample.take())) report();
    yield chunk;
  }
  if (looksHardWrapped(sample.take())) report();
}
