import { OptionError, type Remark } from "./errors.ts";
import type { Layout } from "./layout.ts";
import { LAYOUT_OPTIONS, MOST_COLUMNS, MOST_ROWS } from "./layout_options.ts";
import { checkOptions, defaultsOf } from "./options.ts";
import type { RowQueue, Step } from "./pages/row_queue.ts";
import type { Paragraph } from "./rows/paragraph.ts";
import type { SpanRow } from "./rows/span_row.ts";
import { checkFit, shareWidth, totalWidth } from "./widths.ts";

/** The steps of the engine that a command may replace, to behave as another program does. */
export interface Dialect {
  /** Lets a binary file through unchanged, where it would be refused. */
  passBinary?: boolean;
  /** Turns a verbatim line into a row, a paragraph to break, or nothing. Default: `setLine`. */
  setLine?(line: SpanRow, width: number): SpanRow | Paragraph | undefined;
  /** Makes a form feed a newline that also ends the page, even on a line of its own. */
  formFeedIsNewline?: boolean;
  /** May look at the rows to come, and drop some, before each page is filled. */
  beforePage?(queue: RowQueue, followsFullPage: boolean): Step;
  /** Balances by making the first columns equal and the last short: 3, 3, 1 and not 3, 2, 2. */
  shortLastColumn?: boolean;
  /** Leaves colours and links open at the end of a row. */
  keepStylesOpen?: boolean;
  /** Promises to be done with each page before asking for the next, so memory can be used again. */
  discardsPages?: boolean;
  /** Hands over a page of one column in parts, as its text arrives. See `Sheet.isPartial`. */
  partialPages?: boolean;
}

export type Missing = "from" | "page";

/** Everything that one run of the engine needs. */
export interface Settings {
  layout: Readonly<Layout>;
  /** The width of each column, less what line numbers take. */
  textWidths: number[];
  /** How many rows of text a column holds. */
  height: number;
  dialect: Dialect;
  warn(remark: Remark): void;
  /** Is told, in place of a warning, when a source ends before the first line or page asked for. */
  onMissing?(what: Missing): void;
  /** Is told when the first 64 KB of a source look hard-wrapped. */
  onHardWrapped?(): void;
}

/** The cells that `number` takes from a column: five digits and a space. */
export const NUMBER_CELLS = 6;

const TYPESET: Partial<Layout> = {
  paragraphs: "auto",
  align: "justify",
  break: "optimal",
  hyphenate: true,
  keep: 2,
  balance: true,
};

/** What `resolveSettings` takes besides the layout. */
interface Context extends Partial<Pick<Settings, "dialect" | "warn" | "onHardWrapped">> {
  /** A format's layout, which yields to the one given. */
  defaults?: Partial<Layout>;
  /** How many sources there are, which `merge` makes the number of columns. */
  sources?: number;
}

/** Checks a layout, and fills it in from the `typeset` preset, the format and the defaults. */
export function resolveSettings(options: Partial<Layout>, context: Context = {}): Settings {
  const { defaults = {}, sources = 1, dialect = {}, warn = () => {}, onHardWrapped } = context;
  const given = checkOptions(options, LAYOUT_OPTIONS);
  const suited = checkOptions(defaults, LAYOUT_OPTIONS);
  if (given.spacing !== undefined) delete suited.separator;
  const layout = {
    ...defaultsOf(LAYOUT_OPTIONS),
    ...(given.typeset ?? suited.typeset ? { ...TYPESET } : {}),
    ...suited,
    ...(given.typeset ? TYPESET : {}),
    ...given,
  } as Layout;
  checkConflicts(layout);

  // A width that is given overrules a format's page width, and the other way round.
  const sizes = given.width === undefined && given.pageWidth === undefined ? suited : given;
  const widths = shareWidth(layout, {
    width: sizes.width,
    pageWidth: sizes.pageWidth,
    columns: layout.merge ? mergedColumns(given, sources) : given.columns,
  });
  checkFit(widths, { layout, pageWidth: sizes.pageWidth, isGiven: sizes === given });
  layout.columns = widths.length;
  layout.width = widths.every((width) => width === widths[0]) ? widths[0] : Object.freeze(widths);
  layout.pageWidth = sizes.pageWidth ?? totalWidth(widths, layout);

  const textWidths = widths.map((width) => width - (layout.number ? NUMBER_CELLS : 0));
  if (textWidths.some((width) => width < 1)) {
    throw new OptionError(`\`number\` needs a \`width\` of more than ${NUMBER_CELLS}`);
  }
  const rows = layout.rows === "all" ? MOST_ROWS : layout.rows;
  const height = layout.doubleSpace ? Math.ceil(rows / 2) : rows;
  return { layout: Object.freeze(layout), textWidths, height, dialect, warn, onHardWrapped };
}

function checkConflicts({ from, to, last, merge, across }: Layout): void {
  if (merge && across) throw new OptionError("`merge` cannot be used with `across`");
  if (from !== undefined && last !== undefined) {
    throw new OptionError("`from` cannot be used with `last`");
  }
  if (typeof from === "number" && typeof to === "number" && to < from) {
    throw new OptionError(`invalid \`to\` ${to}: expected a line at or after \`from\`, ${from}`);
  }
}

function mergedColumns({ columns }: Partial<Layout>, sources: number): number {
  if (sources > MOST_COLUMNS) {
    throw new OptionError(`\`merge\` takes at most ${MOST_COLUMNS} files`);
  }
  if (columns !== undefined && columns !== sources) {
    throw new OptionError(
      `invalid \`columns\` ${columns}: expected ${sources}, as \`merge\` makes one for each file`,
    );
  }
  return sources;
}
