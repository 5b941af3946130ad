import type { StyledRun } from "../../core/mod.ts";
import { styleElement } from "../shared/elements/inline.ts";
import { escapeHtml } from "../shared/markup.ts";
import { withoutShortcuts } from "./shortcuts.ts";
import { type Inline, inlinesOf } from "./spans.ts";

/** Runs as HTML that GitHub keeps. It looks for none of its shortcuts in what `isCode`. */
export function htmlOf(runs: readonly StyledRun[], { isCode = false } = {}): string {
  return inlinesOf(runs).map((inline) => elementOf(inline, isCode)).join("");
}

function elementOf(inline: Inline, isCode: boolean): string {
  if (typeof inline === "string") {
    return isCode ? escapeHtml(inline) : withoutShortcuts(escapeHtml(inline));
  }
  if ("image" in inline) {
    return `<img src="${escapeHtml(inline.image)}" alt="${escapeHtml(inline.text)}">`;
  }
  const { style, children } = inline;
  const content = children.map((child) => elementOf(child, isCode || style === "code")).join("");
  return styleElement(content, inline);
}
