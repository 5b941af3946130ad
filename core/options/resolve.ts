import { OptionError } from "../errors.ts";
import type { Layout } from "./layout.ts";
import { LAYOUT_OPTIONS, MOST_COLUMNS, NUMBER_CELLS } from "./layout_options.ts";
import { checkOptions, defaultsOf, show } from "./option.ts";
import { PRESETS, withPresets } from "./presets.ts";
import { checkFit, shareWidth, totalWidth } from "./widths.ts";

/** What a layout depends on, besides the options that were given. */
export interface Context {
  /** A format's layout, which yields to the one given. */
  defaults?: Partial<Layout>;
  /** How many sources there are, which `merge` makes the number of columns. */
  sources?: number;
}

/** Checks a layout, and fills it in from its presets, the format and the defaults. */
export function resolveLayout(
  options: Partial<Layout>,
  { defaults = {}, sources = 1 }: Context = {},
): Readonly<Layout> {
  const given = withPresets(checkOptions(options, LAYOUT_OPTIONS), { leavesSizeTo: defaults });
  const suited = suitedTo(given, defaults);
  // A listing has one column, unless its format has a sheet with room for more.
  const usual = { ...defaultsOf(LAYOUT_OPTIONS), ...given.listing && { columns: 1 } };
  const layout = { ...usual, ...suited, ...given } as Layout;
  checkConflicts(layout, sources);

  // A width that is given overrules a format's page width, and the other way round.
  const sizes = given.width === undefined && given.pageWidth === undefined ? suited : given;
  const widths = shareWidth(layout, {
    width: sizes.width,
    pageWidth: sizes.pageWidth,
    columns: layout.merge ? mergedColumns(given, sources) : given.columns,
  });
  checkFit(widths, { layout, pageWidth: sizes.pageWidth, isGiven: sizes === given });
  if (layout.number && widths.some((width) => width <= NUMBER_CELLS)) {
    throw new OptionError(`\`number\` needs a \`width\` of more than ${NUMBER_CELLS}`);
  }
  layout.columns = widths.length;
  layout.width = widths.every((width) => width === widths[0]) ? widths[0] : Object.freeze(widths);
  layout.pageWidth = sizes.pageWidth ?? totalWidth(widths, layout);
  return Object.freeze(layout);
}

/** A format's layout, without what the given options have taken the place of. */
function suitedTo(given: Partial<Layout>, defaults: Partial<Layout>): Partial<Layout> {
  const suited = checkOptions(defaults, LAYOUT_OPTIONS);
  if (given.spacing !== undefined) delete suited.separator;
  for (const name of Object.keys(PRESETS) as (keyof Layout)[]) {
    if (given[name] === false) delete suited[name];
  }
  return withPresets(suited);
}

function checkConflicts(
  { from, to, last, merge, across, pack, level, lang }: Layout,
  sources: number,
): void {
  if (merge && pack) throw new OptionError("`merge` cannot be used with `pack`");
  if (level && !merge) throw new OptionError("`level` needs `merge`");
  const languages = lang.split(",").length;
  if (languages > 1 && (!merge || languages !== sources)) {
    throw new OptionError(
      `invalid \`lang\` ${show(lang)}: expected one language, or with \`merge\` one for each file`,
    );
  }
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
