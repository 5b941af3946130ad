// GitHub strips `style` and `class`, and a blank line would end the HTML, so none of them is written.

import { runsIn } from "../../core/for_formats.ts";
import type { Layout } from "../../core/mod.ts";
import { visible } from "../markup.ts";
import { Nesting } from "../nesting.ts";
import { groupsOf } from "./groups.ts";
import { htmlOf } from "./html_inlines.ts";
import type { Block } from "./rejoin.ts";

/** The elements of one column's blocks, inside those of their quotes and lists. */
export function* elementsOf(blocks: Block[], align: Layout["align"]): Generator<string> {
  const nesting = new Nesting();
  const attribute = align === "right" || align === "center" ? ` align="${align}"` : "";
  let followsText = false;
  for (const lines of groupsOf(blocks.filter((block) => !isUnderline(block)), goesOnFrom)) {
    const [first] = lines;
    if (lines.every(isEmpty) && first.opens === 0) continue;
    const tags = nesting.moveTo(first);
    const container = first.within.at(-1);
    const isText = !first.cells && first.kind === "flowed" && first.role !== "heading" &&
      first.role !== "rule";
    // The items of a tight list hold their text with no paragraph, which would part them.
    const isBare: boolean = isText && container?.kind === "item" && !container.isLoose &&
      (tags !== "" || !followsText);
    yield tags;
    if (isBare) yield textOf(lines);
    else if (!isText) yield elementOf(lines, attribute);
    else if (!lines.every(isEmpty)) yield `<p${attribute}>${textOf(lines)}</p>\n`;
    followsText = isText;
  }
  yield nesting.end();
}

/** The blocks of a headline, as one heading. */
export function headlineOf(blocks: Block[]): string {
  return `<h1 align="center">${textOf(blocks.map(withoutBold))}</h1>\n`;
}

function isUnderline({ role, shape }: Block): boolean {
  return role === "rule" && shape?.level !== undefined;
}

function isEmpty({ runs, cells }: Block): boolean {
  return !cells && !runs.some(({ text }) => /[^ ]/.test(visible(text)));
}

/** Whether two blocks share an element, as the lines of a paragraph, a listing or a table do. */
function goesOnFrom(last: Block, next: Block): boolean {
  const group = next.shape?.group;
  if (group !== undefined || last.shape?.group !== undefined) return group === last.shape?.group;
  const isAlike = next.kind === last.kind && next.role === last.role && next.role !== "rule" &&
    next.within.at(-1)?.id === last.within.at(-1)?.id;
  // Plain text has no groups. Lines that are not justified are verse, an address or the like.
  return isAlike &&
    (next.kind === "verbatim" || next.gaps === 0 && next.shape?.isJustified === false);
}

function elementOf(lines: Block[], attribute: string): string {
  const [{ role, shape, cells }] = lines;
  if (cells) return tableOf(lines);
  if (role === "rule") return "<hr>\n";
  if (role !== "heading") return listingOf(lines);
  const tag = `h${Math.max(1, shape?.level ?? 2)}`;
  const alignment = shape?.isCentred ? ' align="center"' : attribute;
  return `<${tag}${alignment}>${textOf(lines.map(withoutBold))}</${tag}>\n`;
}

function withoutBold(block: Block): Block {
  return { ...block, runs: block.runs.map((run) => ({ ...run, bold: false })) };
}

function textOf(lines: Block[]): string {
  return lines.map(({ lead, runs }) => withoutOuterSpaces(htmlOf(runsIn(lead).concat(runs))))
    .join("<br>");
}

/** Unlike `trim`, it leaves the spaces beyond ASCII, which a browser shows. */
function withoutOuterSpaces(html: string): string {
  let end = html.length;
  while (html[end - 1] === " ") end--;
  return html.slice(0, end).replace(/^ +/, "");
}

function listingOf(lines: Block[]): string {
  const html = lines.map(({ lead, runs, gaps }, index) => {
    const own = runs.map((run) => ({ ...run, code: false }));
    return "\n".repeat(index > 0 ? gaps + 1 : 0) +
      htmlOf([...runsIn(lead), ...own], { isCode: true });
  }).join("").replace(/\n(?= *(\n|$))/g, "&#10;");
  return lines[0].role === "code" ? `<pre><code>${html}</code></pre>\n` : `<pre>${html}</pre>\n`;
}

function tableOf(rows: Block[]): string {
  return `<table>\n${rows.map((row) => `<tr>${cellsOf(row).join("")}</tr>\n`).join("")}</table>\n`;
}

function cellsOf({ shape, cells, lead }: Block): string[] {
  const { columns, isHead } = shape!.table!;
  const tag = isHead ? "th" : "td";
  return cells!.map((cell, index) => {
    const { align } = columns[index];
    const lines = ((index === 0 ? lead.trimStart() : "") + cell).split("\v").map((line) =>
      htmlOf(runsIn(line).map((run) => isHead ? { ...run, bold: false } : run))
    );
    return `<${tag}${align === "left" ? "" : ` align="${align}"`}>${lines.join("<br>")}</${tag}>`;
  });
}
