import {
  gutterWidth,
  type Layout,
  MOST_CELLS,
  MOST_ROWS,
  withPresets,
} from "../../core/for_commands.ts";
import { HEADER_LINES, TRAILER_LINES } from "../../formatters/shared/pr_header.ts";
import { environment } from "../io/system.ts";

const GUTTER = 3;
/** As many columns are made as can be at least this wide. */
const NARROWEST = 34;
/** The lines and cells that a format puts around a page's rows, if not the usual ones. */
const FRAMES = new Map([["pr", { lines: HEADER_LINES + TRAILER_LINES, cells: 0 }], ["markdown", {
  lines: 3,
  cells: 4,
}]]);
const USUAL_FRAME = { lines: 3, cells: 0 };
const FOOTED_FRAME = { lines: 1, cells: 0 };

function screenSize(): { columns: number; rows: number } {
  let terminal = { columns: 0, rows: 0 };
  try {
    terminal = Deno.consoleSize();
  } catch {
    // None of the standard streams is a terminal.
  }
  const named = (name: string): number => Math.max(0, parseInt(environment(name) ?? "") || 0);
  return {
    columns: Math.min(named("COLUMNS") || terminal.columns || 80, MOST_CELLS),
    rows: Math.min(named("LINES") || terminal.rows || 24, MOST_ROWS),
  };
}

/** Gives a packed list the screen's width, unless its columns are settled. */
export function packToScreen(fields: Partial<Layout>): Partial<Layout> {
  const { columns, width, indent = 0 } = fields;
  if (columns !== undefined || typeof width === "object") return fields;
  return { pageWidth: Math.max(1, screenSize().columns - indent), ...fields };
}

/** Completes a layout so that each page fills the screen once. What it has already stays. */
export function fitToScreen(
  fields: Partial<Layout>,
  { format, defaults, hasFooter, sources }: {
    hasFooter: boolean;
    format: string;
    defaults: Partial<Layout>;
    sources: number;
  },
): Partial<Layout> {
  const given = withPresets(fields);
  const screen = screenSize();
  const { spacing = GUTTER, separator, indent = 0, width } = given;
  const gutter = gutterWidth({ spacing, separator });
  const frame = FRAMES.get(format) ?? (hasFooter ? FOOTED_FRAME : USUAL_FRAME);
  // A pager keeps the last line for its prompt.
  const rows = Math.max(1, screen.rows - 1 - frame.lines);
  if (given.pack) return { rows, ...fields };
  const room = (given.pageWidth ?? screen.columns - indent - frame.cells) + gutter;
  const columns = given.columns ??
    (typeof width === "object"
      ? width.length
      : given.merge
      ? sources
      : Math.max(1, Math.floor(room / ((width ?? NARROWEST) + gutter))));
  return {
    ...!defaults.paragraphs && !given.paragraphs && { paragraphs: "auto" },
    spacing,
    columns,
    width: Math.max(1, Math.floor(room / columns) - gutter),
    rows,
    ...fields,
  };
}
