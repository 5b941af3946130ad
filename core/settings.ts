// What one run of the engine is given, and the few options that each stage gets of it.

import type { BlockTable } from "./blocks/block_table.ts";
import type { SurveyOptions } from "./blocks/book/survey.ts";
import type { Hint } from "./blocks/hints.ts";
import type { Reader, ReadOptions } from "./blocks/reader.ts";
import type { RewrapOptions } from "./blocks/rewrap/output.ts";
import type { VerbatimQuirks } from "./blocks/verbatim_reader.ts";
import type { Remark } from "./errors.ts";
import { type DecodeOptions, labelOf } from "./input/decode.ts";
import type { Source } from "./input/source.ts";
import type { Layout } from "./options/layout.ts";
import { LAYOUT_OPTIONS, MOST_ROWS, NUMBER_CELLS } from "./options/layout_options.ts";
import { checkOptions } from "./options/option.ts";
import { packedAround, widenedFor } from "./options/presets.ts";
import { type Context, resolveLayout } from "./options/resolve.ts";
import { totalWidth, widthsOf } from "./options/widths.ts";
import type { Opening } from "./output/formatter.ts";
import { type PageOptions, type PageQuirks, partingOf } from "./pages/options.ts";
import type { Measure } from "./rows/measure.ts";
import type { BreakOptions } from "./rows/row_breaker.ts";

/** A table arrives all at once. Its rows are made so many at a time, so that their objects die young. */
const TABLE_PART = 32;
/** A share of a sheet's rows. */
const SINK = 0.12;

/** The quirks of another program, each in the terms of the stage that it concerns. */
export interface Dialect
  extends Pick<DecodeOptions, "passBinary" | "keepsControls">, VerbatimQuirks, PageQuirks {
  /** Takes the place of the layout's `overflow`. */
  overflow?: BreakOptions["overflow"];
}

/** What was asked for as the start, and is not there. */
export type Missing = "from" | "page";

export interface Settings {
  layout: Readonly<Layout>;
  warn(remark: Remark): void;
  /** The fields that the user gave. */
  given?: Partial<Layout>;
  /** Gives the layout and the measure for one text, in the place of these, from a look at its start. */
  suit?(opening: Opening): Promise<Pick<Settings, "layout" | "measure">>;
  /** Gives the layout in the place of `layout`, once the width of the widest line is known. */
  layoutAround?(widest: number): Readonly<Layout>;
  /** Default: terminal cells. */
  measure?: Measure;
  /** How much of a page the format shows. With only `columns`, a headline starts the first. Default: `headline`. */
  shows?: "columns" | "headline" | "bands";
  /** For a merged source: the width of all the page's columns. */
  mergedWidth?: number;
  /** What the format would be told of each text, which takes a look ahead. */
  asksFor?: "title" | "chapters";
  /** How many sources there are. Default: 1. */
  sources?: number;
  /** Takes the place of a reader, for pages that have no text but what it adds. */
  compose?(blocks: BlockTable): Reader;
  dialect?: Dialect;
  /** Hands over a page of one column in parts, as its text arrives. */
  inParts?: boolean;
  /** Is told, in place of a warning, when a source ends before the first line or page asked for. */
  onMissing?(what: Missing): void;
  /** Is told when the first 64 KB of a source look as if another way of reading would suit them. */
  onHint?(hint: Hint): void;
}

/** Checks what a user has given, for the main command or the library. */
export function settle(
  given: Partial<Layout>,
  { warn, ...context }: Context & Pick<Settings, "warn">,
): Settings {
  const checked = checkOptions(given, LAYOUT_OPTIONS);
  const sizedAround = sizingOf(checked, context);
  const { sources } = context;
  if (!sizedAround) return { layout: resolveLayout(given, context), given: checked, sources, warn };
  const layoutAround = (widest: number): Readonly<Layout> =>
    resolveLayout(sizedAround(given, widest), context);
  return { layout: layoutAround(1), layoutAround, warn };
}

/** What sizes a layout by the widest line of its text, if anything does. */
function sizingOf(
  { pack, table, merge, width, pageWidth }: Partial<Layout>,
  { defaults }: Context,
): typeof packedAround | undefined {
  if (pack) return packedAround;
  const isUnsized = (width ?? pageWidth ?? defaults?.pageWidth) === undefined;
  return table && isUnsized && !merge ? widenedFor : undefined;
}

/** The settings of one merged source, which is a document of one column. */
export function mergedColumn(settings: Settings, index: number): Settings {
  const { layout } = settings;
  const languages = layout.lang.split(",");
  const own = {
    columns: 1,
    width: typeof layout.width === "number" ? layout.width : layout.width[index],
    lang: languages[index] ?? languages[0],
    headline: index === 0 ? layout.headline : undefined,
  };
  return { ...settings, layout: { ...layout, ...own }, mergedWidth: fullWidth(settings) };
}

/** Whether the text is read to be wrapped anew. The other ways of reading have rules of their own. */
function rewraps({ reflow, paragraphs }: Layout): boolean {
  return reflow && (paragraphs === "blank" || paragraphs === "auto");
}

/** Whether the rows become the lines of a file again, which must differ only in where they end. */
function isExact({ layout, inParts = false }: Settings): boolean {
  return inParts && rewraps(layout) && layout.columns === 1 && layout.color === "auto";
}

export function decodeOptions(settings: Settings): DecodeOptions {
  const { layout, dialect, warn } = settings;
  return {
    encoding: layout.encoding,
    passBinary: dialect?.passBinary,
    keepsControls: dialect?.keepsControls || isExact(settings),
    keepsForm: isExact(settings),
    dropsStyles: layout.color === "never",
    warn,
  };
}

export function readOptions(settings: Settings, source: Source): ReadOptions {
  const { layout, dialect = {}, warn, measure } = settings;
  const { convertLine, unconverted, formFeedIsNewline } = dialect;
  return {
    paragraphs: layout.paragraphs,
    label: labelOf(source),
    hangs: layout.hang,
    tabs: layout.tabs,
    highlight: highlightOf(layout),
    rewrap: rewraps(layout) ? rewrapOptions(settings) : undefined,
    smart: layout.smart,
    // It is the gaps that tell which paragraphs are to be level.
    indentsParagraphs: layout.indentParagraphs && !layout.level,
    hasLiveLinks: layout.color === "always",
    takesHeadline: mayHaveHeadline(settings) && layout.headline === undefined && !layout.merge,
    // A heading's own type says what its underline would.
    omitsUnderlines: measure?.height !== undefined,
    isLetter: layout.genre === "letter",
    hasFootnotes: !layout.endnotes && flowsDown(layout),
    // In a terminal, to ask for `left` is to ask for no spaces before any row.
    centres: layout.align !== "left" || measure !== undefined,
    shiftsText: measure?.shiftsText,
    sizePicture: measure?.picture && !isAcross(layout)
      ? (request) => measure.picture!(request, { name: source.name })
      : undefined,
    convertLine,
    unconverted,
    formFeedIsNewline,
    warn,
  };
}

/** Code is coloured only where that will show. Lines are code if they are a listing, or are said to be. */
function highlightOf({ highlight, color, paragraphs, listing }: Layout): string | undefined {
  if (color !== "always" || highlight === "none") return undefined;
  return highlight ?? (paragraphs !== "verbatim" || listing ? "auto" : undefined);
}

function rewrapOptions(settings: Settings): RewrapOptions {
  const { columns, indent, number } = settings.layout;
  return {
    width: Math.min(...pageOptions(settings).widths),
    // A tab is as wide as it was only if nothing comes before the text on its line.
    keepsTabs: columns === 1 && indent === 0 && !number,
    isExact: isExact(settings),
  };
}

/** Is given if a text's title or chapters are to be found. */
export function surveyOptions(settings: Settings): SurveyOptions | undefined {
  const { layout, asksFor, sources = 1, layoutAround, compose } = settings;
  const startsPages = layout.chapters === true && flowsDown(layout);
  if (!findsStructure(layout) || layout.merge || layoutAround || compose) return undefined;
  if (!startsPages && !asksFor) return undefined;
  return {
    findsChapters: startsPages || asksFor === "chapters",
    sink: startsPages ? sinkOf(settings) : undefined,
    isPart: sources > 1,
  };
}

/** How many rows stay empty above a chapter's heading. */
export function sinkOf(
  { layout: { rows }, measure }: Pick<Settings, "layout" | "measure">,
): number {
  return measure && rows !== "all" ? Math.floor(rows * SINK) : 0;
}

export function breakOptions(settings: Settings): BreakOptions {
  const { layout, dialect, measure, shows } = settings;
  const { widths, spanWidth, height } = pageOptions(settings);
  const narrowest = Math.min(...widths);
  const overhang = layout.columns === 1 && !layout.merge ? measure?.overhang ?? 0 : 0;
  return {
    isStructured: findsStructure(layout),
    headlineWidth: mayHaveHeadline(settings) ? fullWidth(settings) : undefined,
    bands: shows === "bands"
      ? { width: flowsDown(layout) ? spanWidth : narrowest, narrowest, overhang }
      : undefined,
    tallest: isAcross(layout) ? 1 : height,
    align: layout.align === "classic" ? "justify" : layout.align,
    break: layout.break,
    overflow: dialect?.overflow ?? layout.overflow,
    hyphenates: hyphenates(layout),
    language: layout.lang === "auto" ? undefined : layout.lang,
    glue: /^fr($|[-_])/i.test(layout.lang) ? "french" : undefined,
    measure,
    omitsGaps: isAcross(layout),
  };
}

/** How the notes at the feet of columns are broken. Nothing in them spans. */
export function noteOptions(settings: Settings): BreakOptions {
  const { bands, ...options } = breakOptions(settings);
  const page = pageOptions(settings);
  return {
    ...options,
    bands: bands && { width: bands.narrowest, narrowest: bands.narrowest, overhang: 0 },
    scale: bands && settings.measure?.noteScale,
    tallest: page.height - partingOf(page),
  };
}

export function pageOptions(settings: Settings): PageOptions {
  const { layout, dialect = {}, inParts = false } = settings;
  const { formFeedIsNewline, beforePage, shortLastColumn } = dialect;
  const numberCells = layout.number ? NUMBER_CELLS : 0;
  const rows = layout.rows === "all" ? MOST_ROWS : layout.rows;
  return {
    widths: widthsOf(layout).map((width) => width - numberCells),
    spanWidth: totalWidth(widthsOf(layout), layout) - numberCells,
    height: layout.doubleSpace ? Math.ceil(rows / 2) : rows,
    rows,
    isWhole: true,
    repeatsHeads: settings.shows === "bands",
    isTypeset: settings.measure !== undefined,
    isAcross: isAcross(layout),
    isBalanced: layout.balance || layout.rows === "all",
    isDoubleSpaced: layout.doubleSpace,
    isNumbered: layout.number,
    keep: layout.keep,
    sparesFootItsHyphen: layout.hyphenate,
    stretchesFoot: layout.align === "classic" && !isAcross(layout),
    hasGaps: layout.paragraphs !== "naur" && layout.paragraphs !== "verbatim" && !layout.reflow,
    keepsEmptyPages: layout.paragraphs === "verbatim",
    refusesOverflow: layout.overflow === "error",
    isColoured: layout.color === "always",
    inParts: inParts && layout.columns === 1,
    longestPart: layout.table ? TABLE_PART : undefined,
    formFeedIsNewline,
    beforePage,
    shortLastColumn,
    keepStylesOpen: dialect.keepStylesOpen || isExact(settings),
  };
}

/** Whether the reader may find headings, lists, tables and the like. */
export function findsStructure(layout: Layout): boolean {
  return !["line", "naur", "verbatim"].includes(layout.paragraphs) && !rewraps(layout);
}

/** Whether the first page may have a band for a headline. */
export function mayHaveHeadline({ layout, shows }: Settings): boolean {
  return shows !== "columns" && (Boolean(layout.headline) || layout.autoHeadline);
}

function fullWidth({ layout, mergedWidth }: Settings): number {
  return mergedWidth ?? totalWidth(widthsOf(layout), layout);
}

/** Whether one text fills one column after another. */
function flowsDown(layout: Layout): boolean {
  return !layout.merge && !isAcross(layout);
}

export function hyphenates({ hyphenate, paragraphs }: Layout): boolean {
  return hyphenate && paragraphs !== "verbatim";
}

function isAcross({ across, columns }: Layout): boolean {
  return across && columns > 1;
}
