import { escapeHtml } from "../formatters/shared/markup.ts";
import { displayWidth, paginate, type Row, styledRuns } from "../mod.ts";

/** In pixels. */
const CELL = { width: 8.4, height: 18 };
const MARGIN = 16;

/** What a terminal would show of some text with escapes, as SVG. */
export async function terminalPicture(
  screen: string,
  { columns, lines }: { columns: number; lines: number },
): Promise<string> {
  const layout = { columns: 1, rows: lines, width: columns, paragraphs: "verbatim" } as const;
  const [page] = await Array.fromAsync(paginate(screen, layout));
  const width = Math.ceil(columns * CELL.width) + 2 * MARGIN;
  const height = lines * CELL.height + 2 * MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">`,
    `<rect width="${width}" height="${height}" rx="8" fill="#1d2127"/>`,
    '<g fill="#d9dde3" font-size="14" font-family="Menlo, Consolas, DejaVu Sans Mono, monospace">',
    ...page.columns[0].rows.map(lineOf).filter((line) => line !== ""),
    "</g>\n</svg>\n",
  ].join("\n");
}

/** Each word is put in its cell, so that the columns line up in whatever font the viewer has. */
function lineOf(row: Row, index: number): string {
  let cells = 0;
  let words = "";
  for (const { text, bold, italic } of styledRuns(row)) {
    const style = (bold ? ' font-weight="bold" fill="#fff"' : "") +
      (italic ? ' font-style="italic"' : "");
    for (const { 0: word, index } of text.matchAll(/\S+/g)) {
      const x = MARGIN + CELL.width * (cells + displayWidth(text.slice(0, index)));
      words += `<tspan x="${x.toFixed(1)}"${style}>${escapeHtml(word)}</tspan>`;
    }
    cells += displayWidth(text);
  }
  return words && `<text y="${MARGIN + (index + 0.75) * CELL.height}">${words}</text>`;
}
