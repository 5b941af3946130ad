// Joins the stages: bytes → text → blocks → rows → pages.

import { BlockTable } from "./blocks/block_table.ts";
import { chooseReader, readBlocks, type Reader } from "./blocks/reader.ts";
import { Chunks } from "./input/chunks.ts";
import { decodeSource, labelOf } from "./input/decode.ts";
import { explain } from "./input/line_limit.ts";
import { LineNumbers } from "./input/line_numbers.ts";
import type { Source } from "./input/source.ts";
import { readRange } from "./options/notations.ts";
import { Pager } from "./pages/pager.ts";
import { RowQueue } from "./pages/row_queue.ts";
import type { Sheet, SheetColumn } from "./pages/sheet.ts";
import { makeSheets } from "./pages/sheets.ts";
import { RowBreaker } from "./rows/row_breaker.ts";
import {
  breakOptions,
  columnHeight,
  decodeOptions,
  hyphenates,
  mergedColumn,
  pageOptions,
  readOptions,
  type Settings,
} from "./settings.ts";

const SELECTORS = ["from", "to", "for", "last", "match", "exclude", "cut"] as const;

/** The stages of one source, from its text to its rows. */
export interface Stages {
  text: Chunks;
  reader: Reader;
  blocks: BlockTable;
  breaker: RowBreaker;
}

/** Keeps a breaker supplied, a step at a time. `parallel/` has one that also breaks ahead. */
export type Supplier = (stages: Stages, settings: Settings) => AsyncGenerator<void>;

/** One source on its way to pages. */
interface Flow {
  pager: Pager;
  language: string | undefined;
  close(): Promise<void>;
}

/** The pages of one document: a source, or the sources that the layout merges. */
export async function* layOut(
  sources: readonly Source[],
  settings: Settings,
  supplier: Supplier = ({ text, reader }) => readBlocks(text, reader),
): AsyncGenerator<Sheet> {
  const { layout } = settings;
  const [first, last] = readRange(layout.pages ?? "1:")!;
  const flows: Flow[] = [];
  let count = 0;
  try {
    for (const [index, source] of sources.entries()) {
      flows.push(
        await open(source, layout.merge ? mergedColumn(settings, index) : settings, supplier),
      );
    }
    const pagers = flows.map(({ pager }) => pager);
    for (const step of makeSheets(pagers, await makeHeadline(pagers, settings))) {
      if (step instanceof RowQueue) await step.load();
      else {
        count = step.number;
        step.language = flows[0].language;
        if (count >= first) yield step;
        if (count >= last && !step.isPartial) break;
      }
    }
  } finally {
    for (const flow of flows) await flow.close();
  }
  if (first > 1 && count < first) reportNoPage(sources, { first, count, settings });
}

async function open(source: Source, settings: Settings, supplier: Supplier): Promise<Flow> {
  const numbers = SELECTORS.some((name) => settings.layout[name] !== undefined)
    ? new LineNumbers()
    : undefined;
  const origin = { label: labelOf(source), numbers };
  const text = new Chunks(await readText(source, { settings, numbers }));
  try {
    const language = await guessLanguage(text, settings);
    if (language) settings = { ...settings, layout: { ...settings.layout, lang: language } };
    const blocks = new BlockTable();
    if (settings.hasOnlyColumns && settings.layout.headline) {
      const { addHeadline, linesOf } = await import("./headline.ts");
      addHeadline(blocks, linesOf(settings.layout.headline));
    }
    const reader = await chooseReader(blocks, readOptions(settings, origin.label));
    const breaker = await RowBreaker.create(blocks, breakOptions(settings));
    const supply = supplier({ text, reader, blocks, breaker }, settings);
    const options = pageOptions(settings);
    const queue = new RowQueue(breaker, { supply, origin, widths: options.widths });
    const pager = new Pager(queue, options);
    return { pager, language, close: () => supply.return(undefined).then(() => text.close()) };
  } catch (error) {
    await text.close();
    throw explain(error, origin);
  }
}

/** Decodes a source, and selects its lines. */
async function readText(
  source: Source,
  { settings, numbers }: { settings: Settings; numbers?: LineNumbers },
): Promise<AsyncIterable<Uint8Array>> {
  const { layout, onMissing, onHardWrapped } = settings;
  let text = decodeSource(source, decodeOptions(settings));
  if (numbers) {
    const { select } = await import("./input/select.ts");
    text = select(text, { selection: layout, numbers, onNoStart: () => onMissing?.("from") });
  }
  if (!onHardWrapped) return text;
  return (await import("./blocks/hard_wrapped.ts")).watchForHardWraps(text, onHardWrapped);
}

/** The language to hyphenate in, if it has to be guessed and has patterns. */
async function guessLanguage(text: Chunks, { layout }: Settings): Promise<string | undefined> {
  if (layout.lang !== "auto" || !hyphenates(layout)) return undefined;
  return await (await import("./input/language.ts")).guessLanguage(text);
}

/** Sets the first page's headline, if it has one, and takes its rows from that page's columns. */
async function makeHeadline(pagers: Pager[], settings: Settings): Promise<SheetColumn | undefined> {
  const { layout, measure, hasOnlyColumns } = settings;
  const takesTitle = layout.autoHeadline && layout.headline === undefined && !layout.merge;
  if (hasOnlyColumns || !layout.headline && !takesTitle) return undefined;
  const { linesOf, setHeadline, takeTitle } = await import("./headline.ts");
  const lines = takesTitle ? await takeTitle(pagers[0].queue) : linesOf(layout.headline!);
  const headline = await setHeadline(lines, settings);
  if (headline.count === 0) return undefined;
  const taken = Math.ceil(headline.count * (measure?.headlineHeight ?? 1)) + 1;
  for (const pager of pagers) pager.setNextHeight(columnHeight(layout, taken));
  return headline;
}

function reportNoPage(
  sources: readonly Source[],
  { first, count, settings }: { first: number; count: number; settings: Settings },
): void {
  if (settings.onMissing) return settings.onMissing("page");
  const ending = count > 0 ? `the last page is ${count}` : "there are no pages";
  const source = labelOf(sources.length > 1 ? { name: "" } : sources[0]);
  settings.warn({ source, text: `\`pages\` starts at ${first}, but ${ending}` });
}
