import type { StyledRun } from "../core/mod.ts";
import { escapeHtml } from "./markup.ts";

/** From the innermost out. */
const TAGS = [["code", "code"], ["strikethrough", "del"], ["underline", "ins"], ["italic", "em"], [
  "bold",
  "strong",
]] as const;

/** A run as HTML, given its text as HTML. It has no colours, which would need a `style`. */
export function inlineHtml(run: StyledRun, content: string): string {
  for (const [style, tag] of TAGS) if (run[style]) content = `<${tag}>${content}</${tag}>`;
  return run.link === undefined ? content : `<a href="${escapeHtml(run.link)}">${content}</a>`;
}
