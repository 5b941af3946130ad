import { align, type Column, displayWidth, type Page } from "../../core/mod.ts";
import { visible } from "../markup.ts";
import { withoutShortcuts } from "./shortcuts.ts";

/**
 * What has a meaning inside a cell. The last two would start an automatic link, in which the
 * backslashes before other characters would show.
 */
const SPECIAL = /[\\`*_[\]<>&|~$@]|:(?=\/\/)|(?<=www)\./gi;
/** Spaces beyond ASCII at a cell's edge, which parsers trim, and the separators of lines. */
const FRAGILE = /[^\S ](?:(?<=^ *[^])|(?= *$))|[\u2028\u2029]/g;

function escapeCell(text: string): string {
  const escaped = withoutShortcuts(visible(text).replace(SPECIAL, "\\$&"));
  return !/[^\S ]/.test(escaped)
    ? escaped
    : escaped.replace(FRAGILE, (space) => `&#${space.charCodeAt(0)};`);
}

/** A column's cells, all as wide as the one that escaping made the widest. */
function cellsOf({ rows, width }: Column): { cells: string[]; width: number } {
  const texts = rows.map((row) => escapeCell(align(row, width).replace(/(?<! ) +$/, "")));
  const widths = texts.map(displayWidth);
  const widest = widths.reduce((a, b) => Math.max(a, b), Math.max(width, 3));
  return { cells: texts.map((text, at) => text + " ".repeat(widest - widths[at])), width: widest };
}

/** A page as a table with an empty header, which reads as columns both raw and rendered. */
export function* pipeTable({ columns, layout }: Page): Generator<string> {
  const table = columns.map(cellsOf);
  const line = (cell: (column: typeof table[number]) => string | undefined): string =>
    `| ${table.map((column) => cell(column) ?? " ".repeat(column.width)).join(" | ")} |\n`;
  const left = layout.align === "center" ? ":" : "-";
  const right = layout.align === "center" || layout.align === "right" ? ":" : "-";

  yield line(() => undefined);
  yield line(({ width }) => left + "-".repeat(width - 2) + right);
  const height = Math.max(...columns.map(({ rows }) => rows.length));
  for (let at = 0; at < height; at++) yield line(({ cells }) => cells[at]);
}
