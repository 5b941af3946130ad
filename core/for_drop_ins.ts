// The door by which `pr` and `print` come in. They lay out verbatim lines in a dialect, and write
// the pages in their own ways.

export type { ConvertedLine, Line } from "./blocks/verbatim_reader.ts";
export { layOut } from "./engine.ts";
export { InputError } from "./errors.ts";
export { Chunks } from "./input/chunks.ts";
export type { Source } from "./input/source.ts";
export type { Layout } from "./options/layout.ts";
export { MOST_CELLS, MOST_COLUMNS, MOST_ROWS } from "./options/layout_options.ts";
export { LineTest } from "./options/notations.ts";
export { resolveLayout } from "./options/resolve.ts";
export { heightOf, rowAt, type StoredColumn, type StoredPage } from "./pages/stored_page.ts";
export type { RowTable } from "./rows/row_table.ts";
export type { Dialect, Missing, Settings } from "./settings.ts";
export {
  BACKSPACE,
  ByteWriter,
  CR,
  decode,
  DEL,
  FF,
  find,
  LF,
  SPACE,
  type Span,
  spanOf,
  TAB,
  textOf,
  VT,
} from "./text/bytes.ts";
export { copyCommands, expandTabs, sliceCells } from "./text/cells.ts";
export { stripEscapes } from "./text/escapes.ts";
export { narrowCells } from "./text/narrow.ts";
export { cellsOf, clusterAt, displayWidth } from "./text/ruler.ts";
export { singleSpacedEnd } from "./text/scan.ts";
export { codePointAt } from "./text/utf8.ts";
