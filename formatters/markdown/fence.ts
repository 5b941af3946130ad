import { joinColumns, type Page } from "../../core/mod.ts";
import { visible } from "../shared/markup.ts";

/** A page's exact text in a fence. */
export function* fence(page: Page): Generator<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const text = visible(Array.from(joinColumns(page), (lines) => decoder.decode(lines)).join(""));
  const backticks = fenceFor(text);
  yield `${backticks}text\n`;
  yield text;
  yield `${backticks}\n`;
}

/** More backticks than any run of them in a text. */
export function fenceFor(text: string): string {
  let length = 3;
  for (const [run] of text.matchAll(/`{3,}/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}
