import { eachRow, PIECE_SIZE, RowView, type Shape } from "../../core/for_formats.ts";
import { type Column, type Row, type StyledRun, styledRuns } from "../../core/mod.ts";
import type { Direction } from "../direction.ts";
import { styleElement, STYLES } from "../inline_html.ts";
import { escapeHtml } from "../markup.ts";
import { Nesting, type Position } from "../nesting.ts";

/** Chinese, Japanese and Korean, whose glyphs are narrower than the two cells they count for. */
const WIDE = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60]+/g;

/**
 * The elements of a column's rows. Those of one heading or listing share an element around them, as
 * do those of a quote or an item. A row that goes from left to right in a document that does too
 * has no direction of its own.
 */
export function* rowElements(
  column: Column,
  directionOf: (row: Row) => Direction | undefined,
): Generator<string> {
  const nesting = new Nesting();
  let html = "";
  let around: string | undefined;
  for (const row of eachRow(column)) {
    if (html.length >= PIECE_SIZE) {
      yield html;
      html = "";
    }
    const direction = directionOf(row);
    const note = RowView.detailOf(row);
    // A blank row ends no list, and belongs to whatever is open.
    const tags = row.kind === "blank" ? "" : nesting.moveTo(positionOf(note));
    const wanted = elementAround(row, note?.shape);
    const isHeadingsGap = row.kind === "blank" && around !== "pre";
    if (around && (tags !== "" || wanted !== around && !isHeadingsGap)) {
      html += `</${around}>\n`;
      around = undefined;
    }
    html += tags;
    if (wanted && !around) html += `<${around = wanted}>`;
    html += rowElement(row, { tag: around ? "span" : "div", direction });
    if (row.role !== "heading" || !row.endsParagraph) continue;
    html += `</${around}>\n`;
    around = undefined;
  }
  if (around) html += `</${around}>\n`;
  yield html + nesting.end();
}

function positionOf(note: { shape: Shape; isFirst?: boolean } | undefined): Position {
  return { within: note?.shape.within ?? [], opens: note?.isFirst ? note.shape.opens ?? 0 : 0 };
}

function elementAround({ role }: Row, shape: Shape | undefined): string | undefined {
  if (role === "heading") return `h${Math.max(1, shape?.level ?? 2)}`;
  return role === "code" && shape?.group !== undefined ? "pre" : undefined;
}

function rowElement(
  row: Row,
  { tag, direction }: { tag: string; direction: Direction | undefined },
): string {
  const { align, kind, prefix, role } = row;
  if (role === "rule" && kind === "verbatim" && prefix === "") {
    return `<hr style="width: ${row.width}ch">\n`;
  }
  const attributes = (align === "left" ? "" : ` class="${align}"`) +
    (direction && kind !== "blank" ? ` dir="${direction}"` : "");
  return `<${tag}${attributes}>${contentOf(row)}</${tag}>\n`;
}

function contentOf(row: Row): string {
  const { text, prefix, kind, align, role } = row;
  const isUnstyled = !text.includes("\x1b") && RowView.detailOf(row)?.marked === undefined;
  if (isUnstyled && kind !== "verbatim" && prefix === "") return escapeHtml(text);
  const parts = styledRuns(row).map((run) =>
    runElement(role === "heading" ? { ...run, bold: false } : run, {
      isVerbatim: kind === "verbatim",
    })
  );
  if (align !== "left" && prefix !== "") parts[0] = `<span class="prefix">${parts[0]}</span>`;
  return parts.join("");
}

function runElement(run: StyledRun, { isVerbatim }: { isVerbatim: boolean }): string {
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
