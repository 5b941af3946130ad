import { eachRow, RowView } from "../../core/for_formats.ts";
import { type Column, type Row, type StyledRun, styledRuns } from "../../core/mod.ts";
import type { Direction } from "../direction.ts";
import { inlineHtml } from "../inline_html.ts";
import { escapeHtml } from "../markup.ts";

/** Chinese, Japanese and Korean, whose glyphs are narrower than the two cells they count for. */
const WIDE = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60]+/g;

/**
 * The elements of a column's rows. Those of one heading share an element around them. A row
 * that goes from left to right in a document that does too has no direction of its own.
 */
export function* rowElements(
  column: Column,
  directionOf: (row: Row) => Direction | undefined,
): Generator<string> {
  let heading: string | undefined;
  for (const row of eachRow(column)) {
    const direction = directionOf(row);
    if (row.role === "heading" && !heading) {
      heading = `h${Math.max(1, RowView.noteOf(row)?.shape.level ?? 2)}`;
      yield `<${heading}>`;
    }
    yield rowElement(row, { tag: heading ? "span" : "div", direction });
    if (!heading || !row.endsParagraph) continue;
    yield `</${heading}>\n`;
    heading = undefined;
  }
  if (heading) yield `</${heading}>\n`;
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
  const { text, prefix, kind, align } = row;
  const isUnstyled = !text.includes("\x1b") && RowView.noteOf(row)?.marked === undefined;
  if (isUnstyled && kind !== "verbatim" && prefix === "") return escapeHtml(text);
  const parts = styledRuns(row).map((run) => runElement(run, { isVerbatim: kind === "verbatim" }));
  if (align !== "left" && prefix !== "") parts[0] = `<span class="prefix">${parts[0]}</span>`;
  return parts.join("");
}

function runElement(run: StyledRun, { isVerbatim }: { isVerbatim: boolean }): string {
  const text = escapeHtml(run.text);
  const html = inlineHtml(
    run,
    isVerbatim ? text.replace(WIDE, '<span class="wide">$&</span>') : text,
  );
  const { color, background } = run;
  if (!color && !background) return html;
  const style = [color && `color: ${color}`, background && `background: ${background}`].filter(
    Boolean,
  );
  return `<span style="${style.join("; ")}">${html}</span>`;
}
