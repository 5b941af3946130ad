// What the engine offers to a formatter. The top-level mod.ts exports all of it.

export { align } from "./output/align.ts";
export type { FormatOptions, Formatter, Opening, RenderContext } from "./output/formatter.ts";
export { joinColumns } from "./output/join_columns.ts";
export type { Layout } from "./options/layout.ts";
export type { OptionSpec } from "./options/option.ts";
export type { Block, Container, Document, Item, Note, Quote } from "./blocks/meaning.ts";
export type { Band, Cell, Column, Page, Row, Sign } from "./output/page.ts";
export { stripEscapes } from "./text/escapes.ts";
export { displayWidth } from "./text/ruler.ts";
export type { StyledRun } from "./output/runs.ts";
export { styledRuns } from "./output/styled_runs.ts";
export type { Role } from "./blocks/shape.ts";
export type { Face, Measure } from "./rows/measure.ts";
