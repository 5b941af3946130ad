import { OptionError } from "../../../core/for_formats.ts";
import type { Layout } from "../../../core/mod.ts";
import { MILLIMETRE, readLength, readPaper, type SheetOptions } from "./options.ts";

/** The height that a header or a footer takes, and the part of it that parts it from the text. */
export const CAPTION_ROOM = 10 * MILLIMETRE;
export const CAPTION_GAP = 4 * MILLIMETRE;
/** The size of their type. */
export const CAPTION_SIZE = 8;

/** What the margin at a binding has more than the others, as has that at the foot of such a page. */
const BINDING = 6 * MILLIMETRE;
const SMALLEST_AREA = 10 * MILLIMETRE;

/** A rectangle, in points from the sheet's top left corner. */
export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A sheet of paper. Its header and footer are inside its margin. */
export interface Sheet {
  width: number;
  height: number;
  margin: number;
  /** What is left for the columns. */
  text: Area;
}

/** The sheet for a layout. A listing in several columns always lies on its side. */
export function sheetOf(options: SheetOptions, { listing, columns = 1 }: Partial<Layout>): Sheet {
  const upright = readPaper(options.paper)!;
  const isLandscape = options.landscape || listing && columns > 1;
  const [width, height] = isLandscape ? upright.toReversed() : upright;
  const margin = readLength(options.margin)!;
  const top = margin + (options.noHeader ? 0 : CAPTION_ROOM);
  const bottom = margin + (options.footer ? CAPTION_ROOM : options.twoSided ? BINDING : 0);
  const left = margin + (options.twoSided ? BINDING : 0);
  const text = { left, top, width: width - left - margin, height: height - top - bottom };
  if (Math.min(text.width, text.height) < SMALLEST_AREA) {
    const given = JSON.stringify(options.margin);
    throw new OptionError(
      `invalid \`margin\` ${given}: expected one that leaves room for text on ${options.paper}`,
    );
  }
  return { width, height, margin, text };
}
