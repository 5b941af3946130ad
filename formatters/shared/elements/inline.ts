// The HTML elements of styles, for the html format and for Markdown. Colours have none.

import { escapeHtml } from "../markup.ts";

/** From the outermost in. */
const TAGS = {
  link: "a",
  bold: "strong",
  italic: "em",
  strikethrough: "del",
  underline: "ins",
  code: "code",
} as const;

export type SpanStyle = keyof typeof TAGS;

export const STYLES = Object.keys(TAGS) as SpanStyle[];

/** Some HTML in one style. A link has an `address`. */
export function styleElement(
  content: string,
  { style, address }: { style: SpanStyle; address?: string },
): string {
  const attributes = style === "link" ? ` href="${escapeHtml(address!)}"` : "";
  return `<${TAGS[style]}${attributes}>${content}</${TAGS[style]}>`;
}
