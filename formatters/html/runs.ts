// The elements within a row: its prefix, and its text in its styles.

import { displayWidth, type Quote, type Row, type StyledRun, styledRuns } from "../../core/mod.ts";
import { styleElement, STYLES } from "../shared/elements/inline.ts";
import { escapeHtml } from "../shared/markup.ts";
import { isUnstyled } from "../shared/runs.ts";
import { rounded } from "./paper.ts";
import type { Pictures, Room } from "./pictures.ts";

/** Chinese, Japanese and Korean, whose glyphs are narrower than the two cells they count for. */
const WIDE = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff60]+/g;
const SHIFTS = { up: "sup", down: "sub" };

/** All that a row holds, in a column of some `width`. */
export function contentOf(
  row: Row,
  { width, pictures }: { width: number; pictures: Pictures },
): string {
  const { text, prefix, kind, align, role, fit, height = 1 } = row;
  if (isUnstyled(row) && kind !== "verbatim" && prefix === "") return escapeHtml(text);
  const said = role === "heading" ? { bold: false } : role === "code" ? { code: false } : undefined;
  const cells = fit ? fit.width / fit.scale : width;
  const room = { width: Math.max(1, cells - displayWidth(prefix)), rows: height };
  const options = { isVerbatim: kind === "verbatim", pictures, room };
  const parts = styledRuns(row).map((run) => runElement(said ? { ...run, ...said } : run, options));
  if (row.signs || row.number && fit) parts[0] = prefixOf(row);
  if (align !== "left" && prefix !== "") parts[0] = `<span class="prefix">${parts[0]}</span>`;
  return parts.join("");
}

/** The sign of a quote is drawn as a bar, and the number of a note is raised as its reference is. */
export function prefixOf({ prefix, number = "", signs = [], block, height, fit }: Row): string {
  const quotes = block?.within.filter(({ kind }) => kind === "quote") as Quote[];
  let html = escapeHtml(number);
  // Numbers stay in line, whatever the size of the type after them.
  if (fit && html) html = `<span style="font-size: ${rounded(1 / fit.scale)}em">${html}</span>`;
  let from = number.length;
  for (const { kind, text } of signs) {
    const at = prefix.indexOf(text, from);
    if (at < 0) continue;
    let sign = escapeHtml(text);
    if (kind === "quote") {
      const alert = quotes.shift()?.alert;
      const style = height ? ` style="--rows: ${Math.ceil(height)}"` : "";
      sign = `<span class="bar${alert ? ` ${escapeHtml(alert)}` : ""}"${style}>${sign}</span>`;
    } else if (kind === "note" && /^\d+$/.test(text)) {
      sign = `<span class="mark" style="width: ${text.length}ch"><sup>${sign}</sup></span>`;
    }
    html += escapeHtml(prefix.slice(from, at)) + sign;
    from = at + text.length;
  }
  return html + escapeHtml(prefix.slice(from));
}

export function runElement(
  run: StyledRun,
  { isVerbatim = false, pictures, room }: { isVerbatim?: boolean; pictures: Pictures; room: Room },
): string {
  const { color, background, shift, picture } = run;
  let text = picture ? pictures.elementOf(run, room) : escapeHtml(run.text);
  if (isVerbatim && !picture) text = text.replace(WIDE, '<span class="wide">$&</span>');
  if (shift) text = `<${SHIFTS[shift]}>${text}</${SHIFTS[shift]}>`;
  const html = STYLES.reduceRight(
    (html, style) => run[style] ? styleElement(html, { style, address: run.link }) : html,
    text,
  );
  if (!color && !background) return html;
  const style = [color && `color: ${color}`, background && `background: ${background}`].filter(
    Boolean,
  );
  return `<span style="${style.join("; ")}">${html}</span>`;
}
