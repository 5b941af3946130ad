import type { Layout } from "./layout.ts";
import { MOST_CELLS, NUMBER_CELLS } from "./layout_options.ts";

const PACKED_PAGE_WIDTH = 80;

/** The fields that each preset stands for. Any of them can be overruled. */
export const PRESETS: Partial<Record<keyof Layout, Partial<Layout>>> = {
  typeset: {
    paragraphs: "auto",
    align: "justify",
    break: "optimal",
    hyphenate: true,
    keep: 2,
    balance: true,
  },
  listing: { paragraphs: "verbatim", number: true, hang: true, width: 80, align: "left" },
  reflow: {
    columns: 1,
    rows: "all",
    width: 72,
    paragraphs: "blank",
    align: "left",
    trim: true,
    overflow: "overhang",
  },
  pack: {
    paragraphs: "verbatim",
    rows: "all",
    balance: true,
    spacing: 2,
    align: "left",
    trim: true,
    overflow: "overhang",
  },
  table: { paragraphs: "table", columns: 1, rows: "all", align: "left", trim: true },
};

/**
 * Some fields of a layout, on top of those that their presets stand for. A format whose defaults name
 * a preset too has a sheet: that settles how wide a listing is and how long a page of the others,
 * and nothing may overhang it.
 */
export function withPresets(
  fields: Partial<Layout>,
  { leavesSizeTo: defaults = {} }: { leavesSizeTo?: Partial<Layout> } = {},
): Partial<Layout> {
  const chosen = Object.entries(PRESETS).filter(([name]) => fields[name as keyof Layout]);
  const preset: Partial<Layout> = Object.assign({}, ...chosen.map(([, preset]) => preset));
  if (fields.listing && defaults.listing) delete preset.width;
  if (fields.reflow && defaults.reflow || fields.pack && defaults.pack) {
    delete preset.rows;
    preset.overflow = "split";
  }
  if (fields.table && defaults.table) delete preset.rows;
  // A page's width that is given is shared among the columns, whatever width a preset has for them.
  if (fields.pageWidth !== undefined) delete preset.width;
  if (Array.isArray(fields.width) || fields.merge) delete preset.columns;
  return { ...preset, ...fields };
}

/** Completes the fields of `table`, for one that has a use for so many cells. */
export function widenedFor(fields: Partial<Layout>, widest: number): Partial<Layout> {
  const numberCells = withPresets(fields).number ? NUMBER_CELLS : 0;
  return { ...fields, width: Math.min(Math.max(1, widest) + numberCells, MOST_CELLS) };
}

/** Completes the fields of `pack`, for lines of which the widest has so many cells. */
export function packedAround(fields: Partial<Layout>, widest: number): Partial<Layout> {
  const { columns, pageWidth = columns === undefined ? PACKED_PAGE_WIDTH : undefined } = fields;
  if (fields.width !== undefined) {
    return typeof fields.width === "number" ? { ...fields, pageWidth } : fields;
  }
  // A line that is wider than the page overhangs a single column.
  const numberCells = withPresets(fields).number ? NUMBER_CELLS : 0;
  const width = Math.min(Math.max(1, widest) + numberCells, pageWidth ?? MOST_CELLS);
  return { ...fields, width, pageWidth };
}
