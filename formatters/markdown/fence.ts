import { joinColumns, type Page } from "../../core/mod.ts";
import { visible } from "../shared/markup.ts";

/** A page's exact text in a fence that is longer than any run of backticks in it. */
export function* fence(page: Page): Generator<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const text = visible(Array.from(joinColumns(page), (lines) => decoder.decode(lines)).join(""));
  let length = 3;
  for (const [run] of text.matchAll(/`{3,}/g)) length = Math.max(length, run.length + 1);
  yield `${"`".repeat(length)}text\n`;
  yield text;
  yield `${"`".repeat(length)}\n`;
}
