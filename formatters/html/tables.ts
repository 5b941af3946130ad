// The cells of a table's rows. Each holds as many lines as the engine has given the row.

import { displayWidth, type Row } from "../../core/mod.ts";
import { alignmentOf, type Part } from "../shared/elements/blocks.ts";
import { groupsOf } from "../shared/groups.ts";
import type { Pictures } from "./pictures.ts";
import { prefixOf, runElement } from "./runs.ts";

/** Adds a line to each cell of a table's row. Any prefix has a cell of its own. */
export function addCells(
  part: Part,
  { row, before, pictures }: { row: Row; before: string; pictures: Pictures },
): void {
  const { prefix, ornament, height: rows = 1 } = row;
  let end = 0;
  const cells = row.cells!.map(({ start, width, align, runs }) => {
    const style = `width: ${width}ch; padding-inline-start: ${start - end}ch`;
    // The rule under a head is drawn by the style sheet, in the room that its row leaves.
    const own = (ornament ? [] : runs).map((run) =>
      runElement({ ...run, bold: run.bold && !part.block.table!.isHead }, {
        pictures,
        room: { width, rows },
      })
    );
    end = start + width;
    return {
      attributes: `${alignmentOf({ align })} style="${style}"`,
      html: `<span class="row">${own.join("")}</span>`,
    };
  });
  if (prefix !== "") {
    const attributes = ` aria-hidden="true" style="width: ${displayWidth(prefix)}ch"`;
    cells.unshift({ attributes, html: `<span class="row">${prefixOf(row)}</span>` });
  }
  if (ornament) part.rowClass = "head";
  else if (part.cells && !part.block.table!.isHead) part.rowClass = "wrapped";
  part.cells = cells.map(({ attributes, html }, index) => ({
    attributes,
    html: (part.cells?.[index]?.html ?? "") + before + html,
  }));
}

/** Where any of a table's rows wraps, every other one is shaded, so that they can be told apart. */
export function shadeRows(parts: Part[]): void {
  const rows = parts.filter(({ cells, block }) => cells && !block.table!.isHead);
  for (const table of groupsOf(rows, (last, next) => last.block.group === next.block.group)) {
    if (table.every(({ rowClass }) => rowClass === undefined)) continue;
    for (const row of table) row.rowClass = row.block.table!.index % 2 === 0 ? "shaded" : undefined;
  }
}
