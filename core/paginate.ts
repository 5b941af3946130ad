import { layOut } from "./engine.ts";
import { lineOf, OptionError, type Remark } from "./errors.ts";
import { type Input, type Source, sourcesOf } from "./input/source.ts";
import type { Layout } from "./options/layout.ts";
import { checkIsObject, show } from "./options/option.ts";
import { resolveLayout } from "./options/resolve.ts";
import {
  type AnyFormatter,
  defaultLayout,
  measureOf,
  type Opening,
  runFormatter,
  suitedLayout,
} from "./output/formatter.ts";
import type { Page } from "./output/page.ts";
import { PageViewer } from "./output/page_viewer.ts";
import { type Settings, settle } from "./settings.ts";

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
  const { documents, settings } = prepare(input, layout);
  return pagesOf(documents, { settings });
}

/** Checks what a program has given. `defaultsFor` gives a format's layout, which yields to that. */
export function prepare(
  input: Input,
  options: PaginateOptions,
  defaultsFor?: (given: Partial<Layout>) => Partial<Layout>,
): { documents: (readonly Source[])[]; settings: Settings } {
  checkIsObject(options);
  const { onWarning, ...given } = options;
  const sources = sourcesOf(input);
  if (onWarning !== undefined && typeof onWarning !== "function") {
    throw new OptionError(`invalid \`onWarning\` ${show(onWarning)}: expected a function`);
  }
  const warn = (remark: Remark): void => onWarning?.(lineOf(remark));
  const settings = settle(given, { defaults: defaultsFor?.(given), sources: sources.length, warn });
  const documents = settings.layout.merge ? [sources] : sources.map((source) => [source]);
  return { documents, settings };
}

interface PagesOptions {
  /** Whether each page is done with before the next is asked for, as in the built-in formats. */
  keepsNoPages?: boolean;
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
    const viewer = new PageViewer(sources, settings);
    try {
      for await (const stored of layOut(sources, settings, supplier)) {
        yield keepsNoPages ? viewer.passing(stored) : viewer.lasting(stored);
      }
      onEnd?.(undefined);
    } catch (error) {
      if (!onEnd) throw error;
      onEnd({ error });
    }
    // A headline that was given is for the very first page.
    if (layout.headline) {
      settings = { ...settings, layout: { ...layout, headline: "" } };
    }
  }
}

/** What a built-in format may say of itself, besides what any can. */
export interface BuiltIn<Options> {
  /** Whether it takes a page in parts, each with the same number. */
  takesParts?(options: Options): boolean;
  asksFor?(options: Options): Settings["asksFor"];
}

interface FormatJob extends Pick<PagesOptions, "settings" | "onEnd"> {
  formatter: AnyFormatter & BuiltIn<never>;
  /** The format's own. */
  options: object;
  isBuiltIn: boolean;
}

/** Lays documents out as a format needs them, and returns its output. */
export async function formatDocuments(
  documents: Parameters<typeof pagesOf>[0],
  { formatter, options, settings, isBuiltIn, onEnd }: FormatJob,
): Promise<AsyncIterable<string | Uint8Array>> {
  const measure = await measureOf(formatter, { options, layout: settings.layout });
  const inParts = isBuiltIn && canStream(settings.layout) &&
    formatter.takesParts?.(options as never);
  const shows = formatter.showsBands ? "bands" : formatter.showsHeadline ? "headline" : "columns";
  const asksFor = formatter.asksFor?.(options as never);
  const suited: Settings = { ...settings, measure, inParts, shows, asksFor };
  if (formatter.suit && settings.given && !settings.layout.merge) {
    suited.suit = (opening) => suitedTo(opening, { formatter, options, settings: suited });
  }
  const pages = pagesOf(documents, { settings: suited, keepsNoPages: isBuiltIn, onEnd });
  return runFormatter(formatter, {
    pages,
    hasBands: true,
    options,
    warn: (text) => settings.warn({ text }),
  });
}

async function suitedTo(
  opening: Opening,
  { formatter, options, settings }: Pick<FormatJob, "formatter" | "options" | "settings">,
): Promise<Pick<Settings, "layout" | "measure">> {
  const fields = await suitedLayout(formatter, { opening, options, given: settings.given! });
  if (Object.keys(fields).length === 0) return settings;
  const given = { ...fields, ...settings.given };
  const defaults = defaultLayout(formatter, { options, given });
  const layout = resolveLayout(given, { defaults });
  return { layout, measure: await measureOf(formatter, { options, layout }) };
}

/** Whether the layout has one endless column, no row of which depends on those after it. */
function canStream({ reflow, table, rows, number, doubleSpace }: Layout): boolean {
  return Boolean(reflow || table) && rows === "all" && !number && !doubleSpace;
}
