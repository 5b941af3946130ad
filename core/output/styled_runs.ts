import type { Row } from "./page.ts";
import { plainRun, runsIn, type StyledRun } from "./runs.ts";

/**
 * A row's text in runs, each with its style: that of the input's own escapes, and that which
 * Paperize has found, as in overstrikes or Markdown. A `prefix` is the first run.
 *
 * ```ts
 * import { paginate, styledRuns } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * for await (const { columns } of paginate("high \x1b[1mtide\x1b[0m")) {
 *   const runs = styledRuns(columns[0].rows[0]);
 *   assert.deepEqual(runs.map(({ text, bold }) => [text, bold]), [["high ", false], ["tide", true]]);
 * }
 * ```
 */
export function styledRuns(row: Row): StyledRun[] {
  const { prefix = "" } = row;
  const runs = row.runs ?? runsIn(row.text.slice(prefix.length));
  return prefix === "" ? [...runs] : [plainRun(prefix), ...runs];
}
