import { TERMINAL_CELLS } from "../../core/for_formats.ts";
import type { Layout, Measure } from "../../core/mod.ts";
import { withPictures } from "../shared/pictures/measure.ts";
import { isInCells, MONOSPACED, PROPORTIONAL } from "./grids.ts";
import type { PdfOptions } from "./options.ts";
import { prepareImage as prepare } from "./pictures/prepare.ts";
import { Typecase } from "./typecase.ts";

/** Type that is in cells needs a measure only for the pictures among it. */
export async function measureOf(
  options: PdfOptions,
  layout: Readonly<Layout>,
): Promise<Measure | undefined> {
  if (layout.paragraphs === "verbatim") return undefined;
  const [measure, grid] = isInCells(layout, options.font)
    ? [{ ...TERMINAL_CELLS }, MONOSPACED]
    : [await Typecase.of(options.font), PROPORTIONAL];
  return withPictures(measure, { layout, options, grid, prepare });
}
