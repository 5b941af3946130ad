// The HTML elements of a column's blocks, for the html format and for Markdown's html style.

import type { Block, Cell, Row } from "../../../core/mod.ts";
import { groupsOf } from "../groups.ts";
import { Nesting } from "./nesting.ts";

/** A block, or as much of it as one column has. Its format has made its text into HTML. */
export interface Part {
  block: Block;
  /** See `Row`. */
  opens: number;
  isVerbatim: boolean;
  /** How many blank rows come before it. */
  gaps: number;
  html: string;
  /** For a row of a table, in place of that. */
  cells?: { attributes: string; html: string }[];
  /** For a format that has a style sheet: the class of that row, and the style of the element. */
  rowClass?: string;
  style?: string;
}

/** What each format does in its own way. */
export interface Manner {
  /** What stands for so many blank rows between elements. */
  gaps(count: number): string;
  /** Joins the lines of one element. */
  join(lines: Part[]): string;
  /** What follows the name in the tag that opens a part. */
  attributes(part: Part): string;
}

const PARAGRAPH: Block = { kind: "paragraph", within: [] };
/** The lines that no reader has said anything of are all one listing. */
const LINES: Block = { kind: "figure", within: [], group: -1 };
const LISTING: Block = { ...LINES, kind: "code" };

/** The block of any row. */
export function blockOf({ block, kind, role }: Row): Block {
  if (block) return block;
  if (kind !== "verbatim") return PARAGRAPH;
  return role === "code" ? LISTING : LINES;
}

export function alignmentOf({ align }: Pick<Cell, "align">): string {
  return align === "left" ? "" : ` align="${align}"`;
}

/** The elements of some parts, inside those of their quotes and lists. */
export function* elementsOf(parts: Part[], manner: Manner): Generator<string> {
  const nesting = new Nesting();
  let followsText = false;
  for (const lines of groupsOf(parts, goesOnFrom)) {
    const [{ block, opens, gaps }] = lines;
    const tags = nesting.moveTo({ within: block.within, opens });
    const tag = tagOf(lines[0]);
    const container = block.within.at(-1);
    // The items of a tight list hold their text with no paragraph, which would part them.
    const isBare: boolean = tag === "p" && (tags !== "" || !followsText) &&
      (container?.kind === "note" || container?.kind === "item" && !container.isLoose);
    yield manner.gaps(gaps) + tags + (isBare ? manner.join(lines) : elementOf(lines, manner));
    followsText = tag === "p";
  }
  yield nesting.end();
}

/** Whether two parts share an element, as the lines of a paragraph, a listing or a table do. */
export function goesOnFrom(
  { block: last }: Pick<Part, "block">,
  { block, gaps }: Pick<Part, "block" | "gaps">,
): boolean {
  if (block.kind !== last.kind) return false;
  // The lines of a headline have no number to share.
  return block.level === 0
    ? last.level === 0 && gaps === 0
    : block.group !== undefined && block.group === last.group;
}

function tagOf({ block: { kind, level = 2 }, isVerbatim }: Part): string {
  if (kind === "heading") return `h${Math.max(1, level)}`;
  if (kind === "table") return "table";
  if (kind === "rule") return "hr";
  return isVerbatim ? "pre" : "p";
}

function elementOf(lines: Part[], manner: Manner): string {
  const [first] = lines;
  const tag = tagOf(first);
  const opening = `<${tag}${manner.attributes(first)}>`;
  if (tag === "hr") return `${opening}\n`;
  if (tag === "table") return `${opening}\n${lines.map(tableRowOf).join("")}</table>\n`;
  const html = manner.join(lines);
  if (tag === "p" && html === "") return "";
  return `${opening}${first.block.kind === "code" ? `<code>${html}</code>` : html}</${tag}>\n`;
}

function tableRowOf({ block, cells = [], rowClass }: Part): string {
  const tag = block.table?.isHead ? "th" : "td";
  const elements = cells.map(({ attributes, html }) => `<${tag}${attributes}>${html}</${tag}>`);
  return `<tr${rowClass ? ` class="${rowClass}"` : ""}>${elements.join("")}</tr>\n`;
}
