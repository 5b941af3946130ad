import { OptionError } from "../errors.ts";
import type { Layout } from "../options/layout.ts";
import { LAYOUT_OPTIONS } from "../options/layout_options.ts";
import {
  checkOptions,
  defaultsOf,
  isAllowed,
  isIterable,
  type OptionSpec,
  show,
  typeOf,
} from "../options/option.ts";
import { withPresets } from "../options/presets.ts";
import type { Measure } from "../rows/measure.ts";
import { bandsOf } from "./bands.ts";
import type { Page } from "./page.ts";

/** The values of a formatter's own options, by name. */
export type FormatOptions = Record<string, string | number | boolean | undefined>;

/** Turns pages into output. The built-in formats and plugins have this same contract. */
export interface Formatter<Options = FormatOptions> {
  /** What messages and `--help` call the format. */
  name: string;
  /** One line for `--help` and `--list-formats`. */
  description?: string;
  /** The layout that suits this format. Whatever the user gives overrules it. */
  defaults?: Partial<Layout>;
  /**
   * More defaults, for a layout that depends on the format's options, or on the fields that the user
   * has `given`, with those that their presets stand for. They overrule `defaults`. Paperize always
   * gives the second argument, which is typed as a rest so that a formatter calling another need not.
   */
  defaultsFor?(options: Options, ...rest: Partial<Layout>[]): Partial<Layout>;
  /**
   * Fields that suit one text, from a look at its start. They count as given, but yield to those that
   * the user has. It is not asked about merged sources.
   */
  suit?(
    opening: Opening,
    asked: { options: Options; given: Partial<Layout> },
  ): Partial<Layout> | Promise<Partial<Layout>>;
  /** The widths of text in the format's own type. Without one, text is measured in terminal cells. */
  measure?(
    options: Options,
    layout: Readonly<Layout>,
  ): Measure | undefined | Promise<Measure | undefined>;
  /** Whether it shows `page.headline`. If not, a headline is set at the top of the first column. */
  showsHeadline?: boolean;
  /**
   * Whether it shows `page.bands`, of which a headline is the first. It then gets wide blocks across
   * the columns, and a table's head again in each column.
   */
  showsBands?: boolean;
  /** Whether its output is not text, and so is not for a terminal or a string. */
  isBinary?: boolean;
  /** The format's own options, by name in camel case. Each becomes a flag. */
  options?: Record<string, OptionSpec>;
  /**
   * Yields the output, as text or as UTF-8. `options` are checked, and have their defaults. The last
   * argument is always given, as that of `defaultsFor` is.
   */
  render(
    pages: AsyncIterable<Page>,
    options: Options,
    ...rest: RenderContext[]
  ): AsyncIterable<string | Uint8Array>;
}

/** The start of a source's text. */
export interface Opening {
  /** That of the source, which may be empty. */
  name: string;
  /** Up to 32 KB of it. */
  text: string;
  /** Whether that is all of it. */
  isWhole: boolean;
}

/** What a formatter may use as it works. */
export interface RenderContext {
  /** Tells the user, in one line, of something that is not an error. */
  warn(message: string): void;
}

/** A formatter with options of any shape. */
export type AnyFormatter = Formatter<never>;

const TYPES = ["boolean", "string", "number", "integer"];
/** The names that no format's option may have. Any flag that came later yields to a format's own. */
const RESERVED = (
  "format onWarning output quiet help version fit space listFormats completions columns rows width " +
  "spacing pageWidth separator indent across merge balance doubleSpace number paragraphs align " +
  "overflow encoding break hyphenate lang keep typeset from to for last match exclude cut pages parallel"
).split(" ");

/** Checks that a value keeps the contract, since a plugin is code that no compiler has seen. */
export function checkFormatter(value: unknown): AnyFormatter {
  const { name, render, defaults = {}, options = {} } = Object(value) as Partial<Formatter>;
  const refuse = (problem: string): never => {
    throw new OptionError(`invalid \`format\` ${show(name ?? value)}: ${problem}`);
  };
  if (typeof render !== "function") refuse("expected an object with a name and a render function");
  if (typeof name !== "string" || name === "") refuse("expected it to have a name");
  if (typeof options !== "object" || options === null) refuse("expected options to be an object");
  for (const [key, option] of Object.entries(options)) {
    if (!/^[a-z][a-zA-Z0-9]*$/.test(key)) refuse(`option ${show(key)} is not a name in camel case`);
    if (RESERVED.includes(key)) {
      refuse(`option ${show(key)} has the name of one of Paperize's own`);
    }
    if (typeof option !== "object" || option === null || !TYPES.includes(typeOf(option))) {
      refuse(`option ${show(key)} needs a type: ${TYPES.join(", ")}`);
    }
    if (option.choices !== undefined && !Array.isArray(option.choices)) {
      refuse(`the choices of option ${show(key)} are not a list`);
    }
    if (option.default !== undefined && !isAllowed(option, option.default)) {
      refuse(`option ${show(key)} does not allow its own default, ${show(option.default)}`);
    }
  }
  try {
    checkOptions(defaults, LAYOUT_OPTIONS);
  } catch (error) {
    refuse(`in its defaults, ${(error as Error).message.replaceAll("`", "")}`);
  }
  return value as AnyFormatter;
}

/** Checks values for a formatter's options, and adds the defaults of the others. */
function completeOptions({ options: table = {} }: AnyFormatter, options: object): never {
  return { ...defaultsOf(table), ...checkOptions(options, table) } as never;
}

/** The layout that suits a formatter with these options. */
export function defaultLayout(
  formatter: AnyFormatter,
  { options, given }: { options: object; given: Partial<Layout> },
): Partial<Layout> {
  const chosen = withPresets(checkOptions(given, LAYOUT_OPTIONS), { leavesSizeTo: given });
  return {
    ...formatter.defaults,
    ...formatter.defaultsFor?.(completeOptions(formatter, options), chosen),
  };
}

/** The fields that a formatter finds to suit a text. */
export async function suitedLayout(
  formatter: AnyFormatter,
  { opening, options, given }: { opening: Opening; options: object; given: Partial<Layout> },
): Promise<Partial<Layout>> {
  const asked = { options: completeOptions(formatter, options), given: withPresets(given) };
  return checkOptions(await formatter.suit?.(opening, asked) ?? {}, LAYOUT_OPTIONS);
}

/** The measure of a formatter with these options, if it has one. */
export async function measureOf(
  formatter: AnyFormatter,
  { options, layout }: { options: object; layout: Readonly<Layout> },
): Promise<Measure | undefined> {
  const measure = await formatter.measure?.(completeOptions(formatter, options), layout);
  if (measure === undefined) return undefined;
  const { width, stretch, shrink } = Object(measure);
  if (typeof width === "function" && stretch >= 0 && shrink >= 0) return measure;
  throw new TypeError(
    `the measure of ${
      show(formatter.name)
    } needs a width function, and a stretch and a shrink of 0 or more`,
  );
}

interface Rendering extends RenderContext {
  pages: AsyncIterable<Page>;
  /** Whether the pages were made for this format, and so have the bands that it shows. */
  hasBands?: boolean;
  options: object;
}

/** Checks the options at once, and returns the formatter's output for some pages. */
export function runFormatter(
  formatter: AnyFormatter,
  { pages, hasBands, options, warn }: Rendering,
): AsyncIterable<string | Uint8Array> {
  const suited = formatter.showsBands && !hasBands ? withBands(pages) : pages;
  const output = formatter.render(suited, completeOptions(formatter, options), { warn });
  if (isIterable(output)) return output;
  // An async function, for one, fails later as well, which nobody would be there to catch.
  Promise.resolve(output).catch(() => {});
  throw new TypeError(`render of ${show(formatter.name)} must be a generator: async *render`);
}

async function* withBands(pages: AsyncIterable<Page>): AsyncGenerator<Page> {
  for await (const page of pages) yield page.bands ? page : { ...page, bands: bandsOf(page) };
}

/** Checks one piece of a formatter's output. */
export function checkOutput(piece: unknown): string | Uint8Array {
  if (typeof piece === "string" || piece instanceof Uint8Array) return piece;
  throw new TypeError(`render yielded ${show(piece)}: expected a string or a Uint8Array`);
}
