// GitHub strips `style` and `class`, and a blank line would end the HTML, so none of them is written.

import { plainRun } from "../../core/for_formats.ts";
import type { Layout, StyledRun } from "../../core/mod.ts";
import { alignmentOf, elementsOf, type Part } from "../shared/elements/blocks.ts";
import { htmlOf } from "./html_inlines.ts";
import type { Joined } from "./rejoin.ts";

/** What a row has for the cells that an earlier column has had. */
const NO_CELL: NonNullable<Joined["cells"]>[number] = { align: "left", lines: [] };

/** The elements of one column's blocks. */
export function blockElements(blocks: Joined[], align: Layout["align"]): Generator<string> {
  const usual = align === "right" || align === "center" ? alignmentOf({ align }) : "";
  const parts = blocks.map(partOf);
  const centred = new Set(parts.filter((_, index) => blocks[index].isCentred));
  return elementsOf(parts, {
    gaps: () => "",
    join,
    attributes(part): string {
      const { block: { kind, level }, isVerbatim } = part;
      if (level === 0 || centred.has(part)) return alignmentOf({ align: "center" });
      return isVerbatim || kind === "rule" ? "" : usual;
    },
  });
}

function partOf({ block, opens, gaps, isVerbatim, lead, runs, cells }: Joined): Part {
  const part = { block, opens, gaps, isVerbatim, html: "" };
  // An element of its own says what the style of all its text would.
  const isCode = isVerbatim && !cells;
  const isBold = block.kind === "heading" || block.table?.isHead;
  const said = isBold ? { bold: false } : isCode && { code: false };
  const toHtml = (lead: string, runs: StyledRun[]): string => {
    const own = said ? runs.map((run) => ({ ...run, ...said })) : runs;
    return htmlOf(lead === "" ? own : [plainRun(lead), ...own], { isCode });
  };
  if (!cells) {
    const html = toHtml(lead, runs);
    return { ...part, html: isVerbatim ? html : withoutOuterSpaces(html) };
  }
  return {
    ...part,
    cells: Array.from(cells, (cell) => cell ?? NO_CELL).map(({ align, lines }, index) => ({
      attributes: alignmentOf({ align }),
      html: toHtml(index === 0 ? lead.trimStart() : "", []) +
        lines.map((line) => toHtml("", line)).join("<br>"),
    })),
  };
}

function join(lines: Part[]): string {
  if (!lines[0].isVerbatim) return lines.map(({ html }) => html).join("<br>");
  return lines.map(({ html, gaps }, index) => "\n".repeat(index > 0 ? gaps + 1 : 0) + html).join("")
    .replace(/\n(?= *(\n|$))/g, "&#10;");
}

/** Unlike `trim`, it leaves the spaces beyond ASCII, which a browser shows. */
function withoutOuterSpaces(html: string): string {
  let end = html.length;
  while (html[end - 1] === " ") end--;
  return html.slice(0, end).replace(/^ +/, "");
}
