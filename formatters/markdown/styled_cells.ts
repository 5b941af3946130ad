import { eachRow, plainRun } from "../../core/for_formats.ts";
import type { Column, Row, StyledRun } from "../../core/mod.ts";
import { bodyOf, isUnstyled } from "../shared/runs.ts";
import { markUpCell } from "./cell_markup.ts";
import { addRuns, type Joint } from "./joined_runs.ts";
import { hasMarkup } from "./spans.ts";

/** Finds the cells of a pipe table that need markup, for one text that flows on its own. */
export class StyledCells {
  /** Whether the last row ended inside the text that stands for a picture. */
  #isInPicture = false;

  /** The Markdown of each of a column's rows that has styles. */
  of(column: Column, { isAcross }: { isAcross: boolean }): (string | undefined)[] {
    const cells: (StyledRun[] | undefined)[] = [];
    /** The cell that ends in that picture, if this column has it, and how its text was broken. */
    let picture: { cell: StyledRun[]; joint: Joint } | undefined;
    for (const row of eachRow(column)) {
      if (isUnstyled(row)) {
        cells.push(undefined);
        continue;
      }
      const runs = [...bodyOf(row)];
      const needsMarkup = runs.some(hasMarkup);
      const goesOn = runs.at(-1)?.goesOn === true && !isAcross;
      // A picture shows once, where it starts, and takes the rest of its text along if it can.
      if (this.#isInPicture && runs[0]?.image !== undefined) {
        if (picture) addRuns(picture.cell, runs.splice(0, 1), picture.joint);
        else runs[0] = { ...runs[0], image: undefined };
      }
      const cell = withFixedSpaces(row.prefix ? [plainRun(row.prefix), ...runs] : runs, row);
      const joint = { ending: row.ending };
      if (runs.length === 0) picture &&= { ...picture, joint };
      else picture = goesOn && runs.at(-1)!.image !== undefined ? { cell, joint } : undefined;
      this.#isInPicture = goesOn;
      cells.push(needsMarkup ? cell : undefined);
    }
    return cells.map((cell) => cell && markUpCell(cell).replace(/(?<! ) +$/, ""));
  }
}

/** Whether the spaces that indent a row, or line it up, are part of what its reader found. */
export function hasStructure({ block }: Row): boolean {
  return block !== undefined && (block.within.length > 0 || block.group !== undefined);
}

/** A browser makes one space of many, and drops those at the start of a cell. */
export function fixSpaces(text: string): string {
  return text.replace(/^ +| {2,}/g, (spaces) => "\u00a0".repeat(spaces.length));
}

function withFixedSpaces(runs: StyledRun[], row: Row): StyledRun[] {
  if (!hasStructure(row)) return runs;
  return runs.map((run, index) => {
    const isLayout = !run.code && (index === 0 || run.text.includes("  ") || row.role === "code");
    return isLayout ? { ...run, text: fixSpaces(run.text) } : run;
  });
}
