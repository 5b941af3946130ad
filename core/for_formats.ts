// What the built-in formats use besides `mod.ts`: to read rows in their tables, to write bytes, and to
// have more pages set. It tells nothing of a row that `column.rows` does not, and is not public.

export { writeAligned } from "./output/align.ts";
export { Joiner, PIECE_SIZE } from "./output/join_columns.ts";
export { plainRun, runsIn } from "./output/runs.ts";
export { countRows, eachRow, isUntouched, RowView, storedColumn } from "./output/views.ts";
export { rowAt } from "./pages/stored_page.ts";
export { TERMINAL_CELLS } from "./rows/measure.ts";
export type { RowTable } from "./rows/row_table.ts";
export { ByteWriter, LF, SPACE, type Span, spanOf, textOf } from "./text/bytes.ts";
export { titleOfRuns } from "./text/titles.ts";
export { InputError, OptionError } from "./errors.ts";
export { gutterWidth, totalWidth } from "./options/widths.ts";
export { MOST_CELLS, MOST_ROWS, NUMBER_CELLS } from "./options/layout_options.ts";
export type { Option } from "./options/option.ts";
export { type BuiltIn, paginate } from "./paginate.ts";

/** What sets a title page and contents. It is loaded only for those. */
export function frontMatter(): Promise<typeof import("./front_matter.ts")> {
  return import("./front_matter.ts");
}
