import { TERMINAL_CELLS } from "../../core/for_formats.ts";
import type { Layout, Measure } from "../../core/mod.ts";
import { withPictures } from "../shared/pictures/measure.ts";
import { roomAround } from "../shared/sheet/grid.ts";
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
  if (isInCells(layout, options.font)) {
    return withPictures({ ...TERMINAL_CELLS }, { layout, options, grid: MONOSPACED, prepare });
  }
  const typecase = await Typecase.of(options.font);
  typecase.suit(roomAround(layout, { options, grid: PROPORTIONAL }));
  return withPictures(typecase, { layout, options, grid: PROPORTIONAL, prepare });
}
