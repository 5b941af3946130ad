import { eachRow } from "../../core/for_formats.ts";
import {
  type Block,
  type Column,
  displayWidth,
  type Row,
  type StyledRun,
  styledRuns,
} from "../../core/mod.ts";
import type { Direction } from "../shared/direction.ts";
import { escapeHtml } from "../shared/markup.ts";
import {
  alignmentOf,
  blockOf,
  elementsOf,
  type Manner,
  type Part,
} from "../shared/elements/blocks.ts";
import { styleElement, STYLES } from "../shared/elements/inline.ts";
import { isUnstyled } from "../shared/runs.ts";

/** Chinese, Japanese and Korean, whose glyphs are narrower than the two cells they count for. */
const WIDE = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60]+/g;
const BLANK_ROW = '<span class="row"></span>\n';

/** The engine's rows stay, each in an element that is one row tall. */
const MANNER: Manner = {
  gaps: (count) => BLANK_ROW.repeat(count),
  join: (lines) =>
    lines.map(({ html, gaps }, index) => BLANK_ROW.repeat(index > 0 ? gaps : 0) + html).join(""),
  attributes({ block: { kind, anchor, group }, html }): string {
    if (kind === "rule") return ` style="${html}"`;
    if (kind === "code" && group! >= 0) return ' class="shaded"';
    return anchor ? ` id="${escapeHtml(anchor)}"` : "";
  },
};

/**
 * The elements of a column. A row that goes from left to right in a document that does too has no
 * direction of its own.
 */
export function columnElements(
  column: Column,
  directionOf: (row: Row) => Direction | undefined,
): Generator<string> {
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
    const isNew = !open || cells?.[0].column !== firstColumn ||
      cells && (block.group !== open.block.group || block.table!.index !== open.block.table!.index);
    if (isNew) {
      const isVerbatim = row.kind === "verbatim";
      parts.push(open = { block, opens: row.opens ?? 0, isVerbatim, gaps, html: "" });
      gaps = 0;
    }
    if (cells) addCells(open!, { row, before: BLANK_ROW.repeat(gaps) });
    else if (block.kind === "rule") open!.html = ruleStyle(row);
    else open!.html += BLANK_ROW.repeat(gaps) + rowElement(row, direction);
    gaps = 0;
    firstColumn = cells?.[0].column;
    if (row.endsParagraph && !cells || block.kind === "rule") open = undefined;
  }
  return elementsOf(parts, MANNER);
}

/** A solid line is drawn. Any other row of signs, and one with a prefix to show, stays as text. */
function shownBlockOf(row: Row): Block {
  const block = blockOf(row);
  if (row.role !== "rule" && (block.kind !== "table" || row.cells)) return block;
  const isDrawn = row.role === "rule" && row.kind === "verbatim" && row.prefix === "";
  return { kind: isDrawn ? "rule" : "figure", within: block.within };
}

function ruleStyle({ width }: Row): string {
  return `width: ${width}ch`;
}

function rowElement(row: Row, direction: Direction | undefined): string {
  const { align } = row;
  return `<span class="row${align === "left" ? "" : ` ${align}`}"${
    direction ? ` dir="${direction}"` : ""
  }>${contentOf(row)}</span>\n`;
}

/** Adds a line to each cell of a table's row. Any prefix has a cell of its own. */
function addCells(part: Part, { row, before }: { row: Row; before: string }): void {
  const { prefix, ornament } = row;
  let end = 0;
  const cells = row.cells!.map(({ start, width, align, runs }) => {
    const style = `width: ${width}ch; padding-inline-start: ${start - end}ch`;
    const own = runs.map((run) =>
      runElement({ ...run, bold: run.bold && !part.block.table!.isHead })
    );
    end = start + width;
    return {
      attributes: `${alignmentOf({ align })} style="${style}"`,
      html: ornament ? "<hr>" : `<span class="row">${own.join("")}</span>`,
    };
  });
  if (prefix !== "") {
    const attributes = ` aria-hidden="true" style="width: ${displayWidth(prefix)}ch"`;
    cells.unshift({ attributes, html: `<span class="row">${escapeHtml(prefix)}</span>` });
  }
  part.cells = cells.map(({ attributes, html }, index) => ({
    attributes,
    html: (part.cells?.[index]?.html ?? "") + before + html,
  }));
}

function contentOf(row: Row): string {
  const { text, prefix, kind, align, role } = row;
  if (isUnstyled(row) && kind !== "verbatim" && prefix === "") return escapeHtml(text);
  const said = role === "heading" ? { bold: false } : role === "code" ? { code: false } : undefined;
  const parts = styledRuns(row).map((run) =>
    runElement(said ? { ...run, ...said } : run, { isVerbatim: kind === "verbatim" })
  );
  if (align !== "left" && prefix !== "") parts[0] = `<span class="prefix">${parts[0]}</span>`;
  return parts.join("");
}

function runElement(run: StyledRun, { isVerbatim = false } = {}): string {
  const text = escapeHtml(run.text);
  const html = STYLES.reduceRight(
    (html, style) => run[style] ? styleElement(html, { style, address: run.link }) : html,
    isVerbatim ? text.replace(WIDE, '<span class="wide">$&</span>') : text,
  );
  const { color, background } = run;
  if (!color && !background) return html;
  const style = [color && `color: ${color}`, background && `background: ${background}`].filter(
    Boolean,
  );
  return `<span style="${style.join("; ")}">${html}</span>`;
}
