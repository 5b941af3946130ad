// The sizes of type, and the measure that tells the engine of them. All of it is monospaced.

import { TERMINAL_CELLS } from "../../core/for_formats.ts";
import type { Layout, Measure } from "../../core/mod.ts";
import { withPictures } from "../shared/pictures/measure.ts";
import { roomAround } from "../shared/sheet/grid.ts";
import type { HtmlOptions } from "./options.ts";
import { gridOf } from "./paper.ts";
import { prepareImage as prepare } from "./pictures.ts";

/** Beside the usual size: that of the headline, and of the first three levels. */
const HEADING_SCALES = [1.8, 1.5, 1.25, 1.1];
/** Type that is no larger stays within one row. */
const LARGEST_IN_A_ROW = 1.25;
const NOTE_SCALE = 0.85;
/** In points, for a wide table or listing. */
const SMALLEST_SIZE = 7;

export function measureOf(options: HtmlOptions, layout: Readonly<Layout>): Measure {
  const grid = gridOf(layout);
  const { size, spare } = roomAround(layout, { options, grid });
  const measure: Measure = {
    ...TERMINAL_CELLS,
    headingScale,
    headlineHeight: headingScale(0),
    height: ({ role, level = 2 }) =>
      role === "heading" && headingScale(level) > LARGEST_IN_A_ROW ? headingScale(level) : 1,
    overhang: spare,
    smallestScale: () => Math.min(1, SMALLEST_SIZE / size),
    noteScale: NOTE_SCALE,
    shiftsText: true,
  };
  return withPictures(measure, { layout, options, grid, prepare });
}

function headingScale(level: number): number {
  return HEADING_SCALES[level] ?? 1;
}
