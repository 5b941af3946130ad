// A band that spans needs no columns, so its blocks are written as what they are.

import { plainRun } from "../../core/for_formats.ts";
import {
  type Cell,
  type Container,
  displayWidth,
  type Layout,
  type StyledRun,
} from "../../core/mod.ts";
import { goesOnFrom } from "../shared/elements/blocks.ts";
import { groupsOf } from "../shared/groups.ts";
import { visible } from "../shared/markup.ts";
import { markUpCell } from "./cell_markup.ts";
import { fenceFor } from "./fence.ts";
import { blockElements } from "./html_blocks.ts";
import type { Joined } from "./rejoin.ts";

/** What would start a list, a heading or a rule, and is not escaped in a cell. */
const BLOCK_SIGN = /^(\d*)((?<=\d)[.)]|(?<!\d)[-+#=])/;
/** A cell that is wider than this does not widen the rest of its column. */
const MOST_PADDING = 60;

/** The Markdown of some blocks. Those that it cannot say, such as a centred one, are HTML. */
export function markdownOf(blocks: Joined[], align: Layout["align"]): string {
  let markdown = "";
  let before: readonly Container[] | undefined;
  for (const lines of groupsOf(blocks, goesOnFrom)) {
    const [{ block: { within }, opens, isCentred }] = lines;
    const startsItem = within.slice(within.length - opens).some(({ kind }) => kind === "item");
    const quotes = isCentred || startsItem ? [] : within.filter(({ kind }) => kind === "quote");
    if (before) markdown += quoted("", quotes.filter(({ id }, at) => id === before![at]?.id));
    markdown += isCentred || startsItem
      ? [...blockElements(lines, align)].join("")
      : linesOf(lines).map((line) => quoted(line, quotes)).join("");
    before = quotes;
  }
  return markdown;
}

function quoted(line: string, quotes: readonly Container[]): string {
  const prefix = "> ".repeat(quotes.length);
  return `${line === "" ? prefix.trimEnd() : prefix}${line}\n`;
}

function linesOf(lines: Joined[]): string[] {
  const [{ block, cells, isVerbatim }] = lines;
  if (cells) return pipeTableOf(lines);
  if (block.kind === "rule") return ["***"];
  if (isVerbatim) return fenced(lines);
  const text = lines.map(({ lead, runs }) => inlineOf(runs, { lead, isBold: Boolean(block.level) }))
    .join("<br>");
  return block.level
    ? [`${"#".repeat(block.level)} ${text.replace(/#$/, "\\#")}`]
    : [text.replace(BLOCK_SIGN, "$1\\$2")];
}

function fenced(lines: Joined[]): string[] {
  const texts = lines.flatMap(({ gaps, lead, runs }, index) => [
    ...Array<string>(index > 0 ? gaps : 0).fill(""),
    visible(lead + runs.map(({ text }) => text).join("")),
  ]);
  const fence = fenceFor(texts.join("\n"));
  return [fence + (lines[0].block.language ?? ""), ...texts, fence];
}

/** A pipe table must have a head, so one without gets an empty one. */
function pipeTableOf(lines: Joined[]): string[] {
  const aligns: Cell["align"][] = [];
  const widths: number[] = [];
  const rows = lines.map(({ block, lead, cells = [] }) =>
    Array.from(cells, (cell, column) => {
      const isBold = block.table!.isHead;
      const text = (cell?.lines ?? []).map((runs) => inlineOf(runs, { isBold })).join("<br>");
      const whole = column === 0 ? `${inlineOf([], { lead })} ${text}`.trim() : text;
      aligns[column] ??= cell?.align;
      widths[column] = Math.max(widths[column] ?? 3, Math.min(MOST_PADDING, displayWidth(whole)));
      return whole;
    })
  );
  const head = lines[0].block.table!.isHead ? rows.shift()! : [];
  const dashes = widths.map((width, column) => {
    const align = aligns[column] ?? "left";
    return (align === "center" ? ":" : "-") + "-".repeat(width - 2) +
      (align === "left" ? "-" : ":");
  });
  return [head, dashes, ...rows].map((cells) => {
    const padded = widths.map((width, column) => {
      const text = cells[column] ?? "";
      return text + " ".repeat(Math.max(0, width - displayWidth(text)));
    });
    return `| ${padded.join(" | ")} |`;
  });
}

/** A heading or a head `isBold` by itself. */
function inlineOf(runs: StyledRun[], { lead = "", isBold = false }): string {
  const own = isBold ? runs.map((run) => ({ ...run, bold: false })) : runs;
  return markUpCell([plainRun(lead), ...own]).trim();
}
