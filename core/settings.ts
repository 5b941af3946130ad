// What one run of the engine is given, and the few options that each stage gets of it.

import type { ReadOptions } from "./blocks/reader.ts";
import type { RewrapOptions } from "./blocks/rewrap/output.ts";
import type { VerbatimQuirks } from "./blocks/verbatim_reader.ts";
import type { Remark } from "./errors.ts";
import type { DecodeOptions } from "./input/decode.ts";
import type { Layout } from "./options/layout.ts";
import { LAYOUT_OPTIONS, MOST_ROWS, NUMBER_CELLS } from "./options/layout_options.ts";
import { checkOptions } from "./options/option.ts";
import { packedAround } from "./options/presets.ts";
import { type Context, resolveLayout } from "./options/resolve.ts";
import { widthsOf } from "./options/widths.ts";
import type { PageOptions, PageQuirks } from "./pages/options.ts";
import type { Measure } from "./rows/measure.ts";
import type { BreakOptions } from "./rows/row_breaker.ts";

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
  /** Gives the layout in the place of `layout`, once the width of the widest line is known. */
  layoutAround?(widest: number): Readonly<Layout>;
  /** Default: terminal cells. */
  measure?: Measure;
  /** Sets a headline at the top of the first column, for a format that knows only of columns. */
  hasOnlyColumns?: boolean;
  dialect?: Dialect;
  /** Hands over a page of one column in parts, as its text arrives. */
  inParts?: boolean;
  /** Is told, in place of a warning, when a source ends before the first line or page asked for. */
  onMissing?(what: Missing): void;
  /** Is told when the first 64 KB of a source look hard-wrapped. */
  onHardWrapped?(): void;
}

/** Checks what a user has given, for the main command or the library. */
export function settle(
  given: Partial<Layout>,
  { warn, ...context }: Context & Pick<Settings, "warn">,
): Settings {
  if (!checkOptions(given, LAYOUT_OPTIONS).pack) {
    return { layout: resolveLayout(given, context), warn };
  }
  const layoutAround = (widest: number): Readonly<Layout> =>
    resolveLayout(packedAround(given, widest), context);
  return { layout: layoutAround(1), layoutAround, warn };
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
  return { ...settings, layout: { ...layout, ...own } };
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

export function readOptions(settings: Settings, label: string): ReadOptions {
  const { layout, dialect = {}, warn } = settings;
  const { convertLine, convertsPlainLines, formFeedIsNewline } = dialect;
  return {
    paragraphs: layout.paragraphs,
    label,
    hangs: layout.hang,
    rewrap: rewraps(layout) ? rewrapOptions(settings) : undefined,
    smart: layout.smart,
    // It is the gaps that tell which paragraphs are to be level.
    indentsParagraphs: layout.indentParagraphs && !layout.level,
    hasLiveLinks: layout.color === "always",
    convertLine,
    convertsPlainLines,
    formFeedIsNewline,
    warn,
  };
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

export function breakOptions({ layout, dialect, measure }: Settings): BreakOptions {
  return {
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

export function pageOptions(settings: Settings): PageOptions {
  const { layout, dialect = {}, inParts = false } = settings;
  const { formFeedIsNewline, beforePage, shortLastColumn } = dialect;
  return {
    widths: widthsOf(layout).map((width) => width - (layout.number ? NUMBER_CELLS : 0)),
    height: columnHeight(layout),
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
    formFeedIsNewline,
    beforePage,
    shortLastColumn,
    keepStylesOpen: dialect.keepStylesOpen || isExact(settings),
  };
}

/** How many rows of text a column holds, on a page of which so many are `taken`. */
export function columnHeight({ rows, doubleSpace }: Layout, taken = 0): number {
  const left = rows === "all" ? MOST_ROWS : Math.max(1, rows - taken);
  return doubleSpace ? Math.ceil(left / 2) : left;
}

export function hyphenates({ hyphenate, paragraphs }: Layout): boolean {
  return hyphenate && paragraphs !== "verbatim";
}

function isAcross({ across, columns }: Layout): boolean {
  return across && columns > 1;
}
