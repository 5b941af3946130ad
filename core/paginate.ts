import { layOut } from "./engine.ts";
import { lineOf, OptionError, type Remark } from "./errors.ts";
import { type Input, type Source, sourcesOf } from "./input/source.ts";
import type { Layout } from "./layout.ts";
import { checkIsObject, show } from "./options.ts";
import type { Page } from "./page.ts";
import { resolveSettings, type Settings } from "./settings.ts";

/** Any fields of a layout, and a listener. */
export interface PaginateOptions extends Partial<Layout> {
  /** Is told of what is not an error, such as an encoding that had to be guessed. */
  onWarning?: (message: string) => void;
}

/**
 * Lays text out in pages, reading no more of it than the next page needs. Bad options throw at
 * once; input that cannot be laid out throws from the loop.
 *
 * ```ts
 * import { paginate } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * const layout = { columns: 2, rows: 1, width: 7 };
 * const pages = await Array.fromAsync(paginate("one two six ten", layout));
 * assert.deepEqual(pages[0].columns[1].rows[0].words, ["six", "ten"]);
 * ```
 */
export function paginate(input: Input, layout: PaginateOptions = {}): AsyncIterable<Page> {
  return paginateFor(input, layout);
}

/** `paginate`, with a format's defaults under the layout. */
export function paginateFor(
  input: Input,
  options: PaginateOptions,
  { defaults }: { defaults?: Partial<Layout> } = {},
): AsyncIterable<Page> {
  checkIsObject(options);
  const { onWarning, ...layout } = options, sources = sourcesOf(input);
  if (onWarning !== undefined && typeof onWarning !== "function") {
    throw new OptionError(`invalid \`onWarning\` ${show(onWarning)}: expected a function`);
  }
  const warn = (remark: Remark): void => onWarning?.(lineOf(remark));
  const settings = resolveSettings(layout, { defaults, sources: sources.length, warn });
  return pagesOf(settings.layout.merge ? [sources] : sources.map((source) => [source]), settings);
}

async function* pagesOf(
  documents: (readonly Source[])[],
  settings: Settings,
): AsyncGenerator<Page> {
  for (const sources of documents) {
    for await (const page of await documentPages(sources, settings)) {
      yield publicPage(page, settings);
    }
  }
}

/** The pages of one source, or of merged ones, on as many threads as the layout asks for. */
export async function documentPages(
  sources: readonly Source[],
  settings: Settings,
): Promise<AsyncIterable<Page>> {
  if (!settings.layout.parallel || settings.layout.merge) return layOut(sources, settings);
  return (await import("./parallel/pipeline.ts")).layOutInParallel(sources[0], settings);
}

/** A page with only the fields that formatters are promised. */
export function publicPage({ number, source, columns }: Page, { layout }: Settings): Page {
  return { number, source, columns, layout };
}
