import { layOut } from "./engine.ts";
import { lineOf, OptionError, type Remark } from "./errors.ts";
import { type Input, type Source, sourcesOf } from "./input/source.ts";
import type { Layout } from "./options/layout.ts";
import { checkIsObject, show } from "./options/option.ts";
import { resolveLayout } from "./options/resolve.ts";
import type { Page } from "./output/page.ts";
import { PageViewer } from "./output/views.ts";
import type { Settings } from "./settings.ts";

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

/** Who the pages are for. */
export interface Audience {
  /** A format's layout, which yields to the one given. */
  defaults?: Partial<Layout>;
  /** Whether it is done with each page before it asks for the next, as the built-in formats are. */
  keepsNoPages?: boolean;
}

/** `paginate`, for a format. */
export function paginateFor(
  input: Input,
  options: PaginateOptions,
  { defaults, keepsNoPages }: Audience = {},
): AsyncIterable<Page> {
  checkIsObject(options);
  const { onWarning, ...given } = options;
  const sources = sourcesOf(input);
  if (onWarning !== undefined && typeof onWarning !== "function") {
    throw new OptionError(`invalid \`onWarning\` ${show(onWarning)}: expected a function`);
  }
  const layout = resolveLayout(given, { defaults, sources: sources.length });
  const warn = (remark: Remark): void => onWarning?.(lineOf(remark));
  const documents = layout.merge ? [sources] : sources.map((source) => [source]);
  return pagesOf(documents, { settings: { layout, warn }, keepsNoPages });
}

interface PagesOptions extends Pick<Audience, "keepsNoPages"> {
  settings: Settings;
  /** Is told how each document ended. If it does not throw the error again, the others follow. */
  onEnd?(outcome: { error: unknown } | undefined): void;
}

/** The pages of some documents, each a source or the merged ones, on as many threads as is asked. */
export async function* pagesOf(
  documents: Iterable<readonly Source[]> | AsyncIterable<readonly Source[]>,
  { settings, keepsNoPages, onEnd }: PagesOptions,
): AsyncGenerator<Page> {
  const { layout } = settings;
  const isParallel = layout.parallel && !layout.merge;
  const supplier = isParallel ? (await import("./parallel/supplier.ts")).breakAhead : undefined;
  for await (const sources of documents) {
    const viewer = new PageViewer(sources, layout);
    try {
      for await (const sheet of layOut(sources, settings, supplier)) {
        yield keepsNoPages ? viewer.passing(sheet) : viewer.lasting(sheet);
      }
      onEnd?.(undefined);
    } catch (error) {
      if (!onEnd) throw error;
      onEnd({ error });
    }
  }
}
