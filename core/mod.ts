// What the engine offers to a formatter. The built-in ones import nothing else from `core/`, and
// the top-level mod.ts exports all of it, so that a plugin can do whatever they do.

export { align } from "./align.ts";
export type { FormatOptions, Formatter } from "./formatter.ts";
export { joinColumns } from "./join_columns.ts";
export type { Layout } from "./layout.ts";
export type { OptionSpec } from "./options.ts";
export type { Column, Page, Row } from "./page.ts";
export { stripEscapes } from "./text/escapes.ts";
export { displayWidth } from "./text/ruler.ts";
