/**
 * Lays plain text out in pages and columns. {@linkcode paginate} makes pages, {@linkcode render}
 * gives them to a {@linkcode Formatter}, and {@linkcode paperize} does both.
 *
 * ```ts
 * import { paperize } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * const text = "The tide came in before dawn and left again at noon.";
 * assert.equal(
 *   await paperize(text, { columns: 2, rows: 2, width: 16, spacing: 3 }),
 *   "The tide came in   left  again   at\n" +
 *     "before dawn  and   noon.           \n",
 * );
 * ```
 *
 * @module
 */

export * from "./core/mod.ts";
export type { Input, Source, Text } from "./core/input/source.ts";
export { paginate, type PaginateOptions } from "./core/paginate.ts";
export { paperize, type PaperizeOptions, paperizeStream, render } from "./formatters/render.ts";
