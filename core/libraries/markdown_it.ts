import type { MarkdownIt } from "npm:markdown-it@15.0.3";

export type { MarkdownIt, StateBlock, Token } from "npm:markdown-it@15.0.3";

/** A new parser of CommonMark with its raw HTML, and of GFM's tables and strikethrough. */
export async function loadMarkdownIt(): Promise<MarkdownIt> {
  const { default: Parser } = await import("npm:markdown-it@15.0.3");
  return new Parser({ html: true });
}
