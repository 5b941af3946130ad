import { eachRow } from "../../core/for_formats.ts";
import { type Block, type Column, displayWidth, type Row } from "../../core/mod.ts";
import type { Direction } from "../shared/direction.ts";
import { blockOf, elementsOf, type Manner, type Part } from "../shared/elements/blocks.ts";
import { escapeHtml } from "../shared/markup.ts";
import { rounded } from "./paper.ts";
import type { Pictures } from "./pictures.ts";
import { contentOf } from "./runs.ts";
import { addCells, shadeRows } from "./tables.ts";

const BLANK_ROW = '<span class="row"></span>\n';

/** The engine's rows stay, each in an element that is one row tall. */
const MANNER: Manner = {
  gaps: (count) => BLANK_ROW.repeat(count),
  join: (lines) =>
    lines.map(({ html, gaps }, index) => BLANK_ROW.repeat(index > 0 ? gaps : 0) + html).join(""),
  attributes({ block: { kind, anchor, group }, style }): string {
    return (kind === "code" && group! >= 0 ? ' class="shaded"' : "") +
      (anchor ? ` id="${escapeHtml(anchor)}"` : "") + (style ? ` style="${style}"` : "");
  },
};

interface ColumnOptions {
  /** A row that goes from left to right in a document that does too has no direction of its own. */
  directionOf(row: Row): Direction | undefined;
  pictures: Pictures;
}

/** The elements of a column. */
export function columnElements(
  column: Column,
  { directionOf, pictures }: ColumnOptions,
): Generator<string> {
  const { width } = column;
  const parts: Part[] = [];
  /** The part that the next row may go on with, and the first column of cells that it has. */
  let open: Part | undefined;
  let firstColumn: number | undefined;
  let gaps = 0;
  for (const row of eachRow(column)) {
    const direction = directionOf(row);
    if (row.kind === "blank") {
      gaps++;
      continue;
    }
    const { cells } = row;
    const block = shownBlockOf(row);
    const isInTable = cells && open?.cells && block.group === open.block.group;
    const isNew = !open || cells?.[0].column !== firstColumn ||
      cells && (!isInTable || block.table!.index !== open.block.table!.index);
    if (isNew) {
      // A table has nothing between its rows, so blank ones go into the cells.
      const headroom = cells ? Math.ceil(row.height ?? 1) - 1 : 0;
      const inner = isInTable ? gaps : Math.min(gaps, headroom);
      const isVerbatim = row.kind === "verbatim";
      const style = isVerbatim ? blockStyle(row, { block, width }) : undefined;
      open = { block, opens: row.opens ?? 0, isVerbatim, gaps: gaps - inner, html: "", style };
      parts.push(open);
      gaps = inner;
    }
    const before = BLANK_ROW.repeat(gaps);
    if (cells) addCells(open!, { row, before, pictures });
    else if (block.kind !== "rule") {
      const content = (isNew ? anchorsOf(block) : "") + contentOf(row, { width, pictures });
      open!.html += `${before}<span${rowAttributes(row, { direction, width })}>${content}</span>\n`;
    }
    gaps = 0;
    firstColumn = cells?.[0].column;
    if (row.endsParagraph && !cells || block.kind === "rule") open = undefined;
  }
  shadeRows(parts);
  return elementsOf(parts, MANNER);
}

/** A solid line is drawn. Any other row of signs, and one with a prefix to show, stays as text. */
function shownBlockOf(row: Row): Block {
  const block = blockOf(row);
  if (row.role !== "rule" && (block.kind !== "table" || row.cells)) return block;
  const isDrawn = row.role === "rule" && row.kind === "verbatim" && row.prefix === "";
  return { kind: isDrawn ? "rule" : "figure", within: block.within };
}

/** The style of the element around lines that keep their places, in a column of some `width`. */
function blockStyle(row: Row, { block, width }: { block: Block; width: number }): string {
  // That under a heading goes right across.
  if (block.kind === "rule") return row.block?.level === undefined ? `width: ${row.width}ch` : "";
  const indent = row.cells && row.prefix && `--indent: ${displayWidth(row.prefix)}ch`;
  return [fitStyle(row, width), indent].filter(Boolean).join("; ");
}

/** The type and the room of a block that has its own. It sticks out equally on both sides. */
function fitStyle({ fit, number = "" }: Row, width: number): string {
  if (!fit) return "";
  const excess = fit.width + number.length - width;
  return [
    fit.scale !== 1 && `font-size: ${rounded(fit.scale)}em`,
    excess > 0 && `margin-inline: calc(${-excess / 2} * var(--cell))`,
  ].filter(Boolean).join("; ");
}

function rowAttributes(
  row: Row,
  { direction, width }: { direction: Direction | undefined; width: number },
): string {
  const { align, kind, block } = row;
  const turns = block && kind === "verbatim" && !row.endsParagraph && !row.ornament;
  const style = kind === "verbatim" ? "" : fitStyle(row, width);
  return ` class="row${align === "left" ? "" : ` ${align}`}${turns ? " turns" : ""}"` +
    (direction ? ` dir="${direction}"` : "") + (style && ` style="${style}"`);
}

function anchorsOf({ anchors = [] }: Block): string {
  return anchors.map((anchor) => `<a id="${escapeHtml(anchor)}"></a>`).join("");
}
