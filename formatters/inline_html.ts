import type { StyledRun } from "../core/mod.ts";
import { escapeHtml } from "./markup.ts";

/** From the innermost out. */
export const STYLE_TAGS = {
  code: "code",
  strikethrough: "del",
  underline: "ins",
  italic: "em",
  bold: "strong",
} as const;
const STYLES = Object.keys(STYLE_TAGS) as (keyof typeof STYLE_TAGS)[];

/** A run as HTML, given its text as HTML. It has no colours, which would need a `style`. */
export function inlineHtml(run: StyledRun, content: string): string {
  for (const style of STYLES) {
    if (run[style]) content = `<${STYLE_TAGS[style]}>${content}</${STYLE_TAGS[style]}>`;
  }
  return run.link === undefined ? content : `<a href="${escapeHtml(run.link)}">${content}</a>`;
}
