// The text of a pipe table's cell: what the input's styles meant as Markdown, and all else escaped.

import type { StyledRun } from "../../core/mod.ts";
import { styleElement } from "../shared/elements/inline.ts";
import { visible } from "../shared/markup.ts";
import { withoutShortcuts } from "./shortcuts.ts";
import { type Inline, inlinesOf, type Span } from "./spans.ts";

/**
 * What has a meaning inside a cell. The last two would start an automatic link, in which the
 * backslashes before other characters would show.
 */
const SPECIAL = /[\\`*_[\]<>&|~$@]|:(?=\/\/)|(?<=www)\./gi;
/** Spaces beyond ASCII at a cell's edge, which parsers trim, and the separators of lines. */
const FRAGILE = /[^\S ](?:(?<=^ *[^])|(?= *$))|[\u2028\u2029]/g;
/** Beside one of these, or beside other markup, a mark of emphasis counts whatever is inside it. */
const BOUNDARY = /[\p{Zs}\p{P}$+<=>^`|~]/u;

/** A cell of plain text. */
export function escapeCell(text: string): string {
  return withFirmSpaces(escapeText(text));
}

/** A cell of styled text. Every style is closed at its end. */
export function markUpCell(runs: readonly StyledRun[]): string {
  const shown = runs.map((run) => ({ ...run, text: visible(run.text) }));
  return withFirmSpaces(markUp(inlinesOf(shown), { isInBold: false }));
}

function escapeText(text: string): string {
  return withoutShortcuts(visible(text).replace(SPECIAL, "\\$&"));
}

function withFirmSpaces(cell: string): string {
  return !/[^\S ]/.test(cell)
    ? cell
    : cell.replace(FRAGILE, (space) => `&#${space.charCodeAt(0)};`);
}

function markUp(inlines: Inline[], { isInBold }: { isInBold: boolean }): string {
  return inlines.map((inline, index) => {
    const before = inlines[index - 1];
    const after = inlines[index + 1];
    if (typeof inline === "string") {
      // An exclamation mark would make a picture of the link after it.
      return hasStyle(after, "link") ? escapeText(inline).replace(/!$/, "\\!") : escapeText(inline);
    }
    if ("image" in inline) {
      return `![${inline.text.replace(SPECIAL, "\\$&")}](${destinationOf(inline.image)})`;
    }
    const isApart = (typeof before !== "string" || BOUNDARY.test(before.at(-1)!)) &&
      (typeof after !== "string" || BOUNDARY.test(after[0]));
    const meetsBold = isInBold || hasStyle(before, "bold") || hasStyle(after, "bold");
    return spanOf(inline, { isApart, meetsBold });
  }).join("");
}

/** Where Markdown's marks might not be read as such, a tag says the same. */
function spanOf(
  { style, address, children }: Span,
  { isApart, meetsBold }: { isApart: boolean; meetsBold: boolean },
): string {
  if (style === "code" && !/[`|]/.test(children.join(""))) return `\`${children.join("")}\``;
  const content = markUp(children, { isInBold: style === "bold" });
  if (style === "link") return `[${content}](${destinationOf(address!)})`;
  if (!isApart || style === "code" || style === "underline") {
    return styleElement(content, { style });
  }
  // Stars that touch other stars would be counted with them.
  const mark = { bold: "**", italic: meetsBold ? "_" : "*", strikethrough: "~~" }[style];
  return mark + content + mark;
}

function hasStyle(inline: Inline | undefined, style: Span["style"]): boolean {
  return typeof inline === "object" && "style" in inline && inline.style === style;
}

/** An entity is read even in an address, where it could spell a scheme. */
function destinationOf(address: string): string {
  return visible(address).replace(/[\s<>|`\\]/g, encodeURIComponent)
    .replace(/[()]|&(?=#?\w+;)/g, "\\$&");
}
