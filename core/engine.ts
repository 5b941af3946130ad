// Joins the stages: bytes → text → blocks → rows → pages.

import { BlockTable } from "./blocks/block_table.ts";
import { chooseReader, readBlocks, type Reader } from "./blocks/reader.ts";
import { Chunks } from "./input/chunks.ts";
import { decodeSource, labelOf } from "./input/decode.ts";
import { explain, type Origin } from "./input/line_limit.ts";
import { LineNumbers } from "./input/line_numbers.ts";
import type { Source } from "./input/source.ts";
import type { Layout } from "./options/layout.ts";
import { readRange } from "./options/notations.ts";
import type { Insertions } from "./pages/insertions.ts";
import { Pager } from "./pages/pager.ts";
import { RowQueue } from "./pages/row_queue.ts";
import type { StoredPage } from "./pages/stored_page.ts";
import { makePages, sideBySide } from "./pages/make_pages.ts";
import { RowBreaker } from "./rows/row_breaker.ts";
import {
  breakOptions,
  decodeOptions,
  findsStructure,
  hyphenates,
  mayHaveHeadline,
  mergedColumn,
  noteOptions,
  pageOptions,
  readOptions,
  type Settings,
  surveyOptions,
} from "./settings.ts";
import { decode } from "./text/bytes.ts";

const SELECTORS = ["from", "to", "for", "last", "match", "exclude", "cut"] as const;
/** What a page says that its language is, if none was given or guessed. */
const USUAL_LANGUAGE = "en-us";
/** A measure is shown so many bytes of a text before it starts. */
const OPENING_SIZE = 16_384;
/** And a format so many, to choose a layout by. */
const SUITING_SIZE = 32_768;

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
interface OpenSource {
  pager: Pager;
  measure: Settings["measure"];
  /** With what has been learnt from the text. */
  layout: Readonly<Layout>;
  /** Its language, if that was given or the text has shown it. */
  language: string | undefined;
  /** The start of its text, if the measure asks for it. */
  opening: string;
  close(): Promise<void>;
}

/** The pages of one document: a source, or the sources that the layout merges. */
export async function* layOut(
  sources: readonly Source[],
  settings: Settings,
  supplier: Supplier = ({ text, reader }) => readBlocks(text, reader),
): AsyncGenerator<StoredPage> {
  const { merge, pages = "1:" } = settings.layout;
  const [first, last] = readRange(pages)!;
  const opened: OpenSource[] = [];
  let count = 0;
  try {
    for (const [index, source] of sources.entries()) {
      opened.push(await open(source, merge ? mergedColumn(settings, index) : settings, supplier));
    }
    for (const step of await startPages(opened, settings)) {
      if (step instanceof RowQueue) await step.load();
      else {
        count = step.number;
        if (count >= first) yield step;
        if (count >= last && !step.isPartial) break;
      }
    }
  } finally {
    for (const source of opened) await source.close();
  }
  if (first > 1 && count < first) reportNoPage(sources, { first, count, settings });
}

/** Sets up each stage for one source. */
async function open(source: Source, given: Settings, supplier: Supplier): Promise<OpenSource> {
  const isSelected = SELECTORS.some((name) => given.layout[name] !== undefined);
  const origin = { label: labelOf(source), numbers: isSelected ? new LineNumbers() : undefined };
  const text = new Chunks(await readText(source, { settings: given, origin }));
  try {
    if (given.suit) given = await suited(given, { source, text });
    const blocks = await startBlocks(given);
    let reader = given.compose?.(blocks) ?? await chooseReader(blocks, readOptions(given, source));
    if (origin.numbers) origin.numbers.keepsAll = reader.holdsAll ?? false;
    const opening = given.measure?.begin
      ? decode(await text.peek(OPENING_SIZE, { isImpatient: true }))
      : "";
    const { layout, language } = await learnLayout({ text, reader, blocks }, given);
    const settings = { ...given, layout };
    const surveying = surveyOptions(settings);
    if (surveying) {
      reader = await (await import("./blocks/book/survey.ts")).survey(
        { text, reader, blocks },
        surveying,
      );
    }
    const breaker = await RowBreaker.create(blocks, breakOptions(settings));
    const supply = given.layoutAround
      ? nothingMore()
      : supplier({ text, reader, blocks, breaker }, settings);
    await breaker.prepare();
    const options = pageOptions(settings);
    const queue = new RowQueue(breaker, { supply, origin, widths: options.widths });
    const insertions = findsStructure(layout)
      ? await startInsertions(reader, { settings, origin })
      : undefined;
    const pager = new Pager(queue, { ...options, insertions });
    return {
      pager,
      measure: settings.measure,
      layout,
      language,
      opening,
      close: () => supply.return(undefined).then(() => text.close()),
    };
  } catch (error) {
    await text.close();
    throw explain(error, origin);
  }
}

/** The settings that the format finds to suit a text. */
async function suited(
  settings: Settings,
  { source: { name }, text }: { source: Source; text: Chunks },
): Promise<Settings> {
  const start = await text.peek(SUITING_SIZE);
  const opening = { name, text: decode(start), isWhole: start.length < SUITING_SIZE };
  const { layout, measure } = await settings.suit!(opening);
  const { color, headline } = settings.layout;
  return { ...settings, layout: { ...layout, color, headline }, measure };
}

async function startInsertions(
  { notes: blocks }: Reader,
  { settings, origin }: { settings: Settings; origin: Origin },
): Promise<Insertions> {
  const options = pageOptions(settings);
  const widths = [...options.widths, options.spanWidth];
  const breaker = blocks && await RowBreaker.create(blocks, noteOptions(settings));
  const notes = breaker && new RowQueue(breaker, { supply: nothingMore(), origin, widths });
  return new (await import("./pages/insertions.ts")).Insertions(options, { notes, origin });
}

/** The supply of a text that has been read whole. */
async function* nothingMore(): AsyncGenerator<void> {}

/** Decodes a source, and selects its lines. */
async function readText(
  source: Source,
  { settings, origin: { numbers } }: { settings: Settings; origin: Origin },
): Promise<AsyncIterable<Uint8Array>> {
  const { layout, onMissing, onHint } = settings;
  let text = decodeSource(source, decodeOptions(settings));
  if (numbers) {
    const { select } = await import("./input/select.ts");
    text = select(text, { selection: layout, numbers, onNoStart: () => onMissing?.("from") });
  }
  if (!onHint) return text;
  const reading = { paragraphs: layout.paragraphs, label: labelOf(source) };
  return (await import("./blocks/hints.ts")).watchForHints(text, { ...reading, report: onHint });
}

async function startBlocks({ layout: { headline } }: Settings): Promise<BlockTable> {
  const blocks = new BlockTable();
  if (headline) (await import("./blocks/given_headline.ts")).addGivenHeadline(blocks, headline);
  return blocks;
}

/** Completes a layout with what only the text can tell: its language, and its widest line. */
async function learnLayout(
  { text, reader, blocks }: Omit<Stages, "breaker">,
  settings: Settings,
): Promise<Pick<OpenSource, "layout" | "language">> {
  let { layout } = settings;
  const given = layout.lang === "auto" ? await reader.languageOf?.(text) : layout.lang;
  const mustGuess = !given && hyphenates(layout);
  const guess = mustGuess
    ? await (await import("./input/language.ts")).guessLanguage(text)
    : undefined;
  if (settings.layoutAround) {
    const first = mayHaveHeadline(settings) ? blocks.count : 0;
    await Array.fromAsync(readBlocks(text, reader));
    const widest = reader.widest ?? (await import("./blocks/widest.ts")).widestBlock(blocks, first);
    layout = { ...settings.layoutAround(widest), color: layout.color, headline: layout.headline };
  }
  if (!guess) return { layout: { ...layout, lang: given ?? layout.lang }, language: given };
  return { layout: { ...layout, lang: guess.tag }, language: guess.isSure ? guess.tag : undefined };
}

async function startPages(
  opened: OpenSource[],
  settings: Settings,
): Promise<Iterable<StoredPage | RowQueue>> {
  const pagers = opened.map(({ pager }) => pager);
  const [{ layout: learnt, language, measure }] = opened;
  measure?.begin?.({ language, text: opened.map(({ opening }) => opening).join("\n") });
  const lang = learnt.lang === "auto" ? USUAL_LANGUAGE : learnt.lang;
  const layout = Object.freeze({ ...learnt.merge ? settings.layout : learnt, lang });
  const height = measure?.headlineHeight ?? 1;
  const opening = mayHaveHeadline(settings)
    ? (await import("./pages/headline.ts")).takeHeadline(pagers[0], { height })
    : undefined;
  const filler = layout.level
    ? new (await import("./pages/abreast.ts")).Abreast(pagers)
    : sideBySide(pagers);
  return makePages(pagers, { filler, opening, measure, layout, language });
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
