import { eachRow, RowView, runsIn, type Shape } from "../../core/for_formats.ts";
import type { Column, Row, StyledRun } from "../../core/mod.ts";
import { markUpCell } from "./cell_markup.ts";
import { bodyOf, extendLast } from "./row_runs.ts";
import { hasMarkup } from "./spans.ts";

/** Finds the cells of a pipe table that need markup, for one text that flows on its own. */
export class StyledCells {
  /** Whether the last row ended inside the text that stands for a picture. */
  #isInPicture = false;

  /** The Markdown of each of a column's rows that has styles. */
  of(column: Column, { isAcross }: { isAcross: boolean }): (string | undefined)[] {
    const cells: (StyledRun[] | undefined)[] = [];
    /** The cell that ends in that picture, if this column has it, and what the break took away. */
    let picture: { cell: StyledRun[]; joint: string } | undefined;
    for (const row of eachRow(column)) {
      const note = RowView.detailOf(row);
      if (note?.marked === undefined && !row.text.includes("\x1b")) {
        cells.push(undefined);
        continue;
      }
      const { runs, space } = bodyOf(row, { keepsHyphen: true });
      const needsMarkup = runs.some(hasMarkup);
      // A picture shows once, where it starts, and takes the rest of its text along if it can.
      if (this.#isInPicture && runs[0]?.image !== undefined) {
        if (picture) extendLast(picture.cell, picture.joint + runs.shift()!.text);
        else runs[0] = { ...runs[0], image: undefined };
      }
      const cell = withFixedSpaces([...runsIn(row.prefix), ...runs], row);
      this.#isInPicture = space.image !== undefined && !row.endsParagraph && !isAcross;
      if (runs.length > 0) {
        const endsInPicture = this.#isInPicture && runs.at(-1)!.image !== undefined;
        picture = endsInPicture ? { cell, joint: "" } : undefined;
      }
      if (picture && this.#isInPicture) picture.joint = mend(picture.cell, row);
      cells.push(needsMarkup ? cell : undefined);
    }
    return cells.map((cell) => cell && markUpCell(cell).replace(/(?<! ) +$/, ""));
  }
}

/** Takes an added hyphen off the end of a picture's text. Returns what joins that to the next row. */
function mend(cell: StyledRun[], { ending }: Row): string {
  const last = cell.at(-1)!;
  if (ending === "hyphen") cell[cell.length - 1] = { ...last, text: last.text.slice(0, -1) };
  return ending === "space" ? " " : "";
}

/** Whether the spaces that indent a row, or line it up, are part of what its reader found. */
export function hasStructure(shape: Shape | undefined): boolean {
  return shape?.within !== undefined || shape?.group !== undefined;
}

/** A browser makes one space of many, and drops those at the start of a cell. */
export function fixSpaces(text: string): string {
  return text.replace(/^ +| {2,}/g, (spaces) => "\u00a0".repeat(spaces.length));
}

function withFixedSpaces(runs: StyledRun[], row: Row): StyledRun[] {
  if (!hasStructure(RowView.detailOf(row)?.shape)) return runs;
  return runs.map((run, index) => {
    const isLayout = !run.code && (index === 0 || run.text.includes("  ") || row.role === "code");
    return isLayout ? { ...run, text: fixSpaces(run.text) } : run;
  });
}
