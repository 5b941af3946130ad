import type { RenderContext } from "../../../core/mod.ts";
import type { SheetOptions } from "./options.ts";

/** In points. */
const SMALLEST_LEGIBLE = 4;

/** A check of each page's size of type. It warns once if fitting a page has made that too small. */
export function smallTypeCheck(
  { fontSize = Infinity }: SheetOptions,
  { warn }: RenderContext,
): (size: number) => void {
  let hasWarned = false;
  return (size) => {
    if (hasWarned || size >= Math.min(SMALLEST_LEGIBLE, 0.99 * fontSize)) return;
    hasWarned = true;
    const points = Number(size.toPrecision(2));
    warn(
      `to fit the sheet, the type is ${points} points, which is too small to read; ` +
        "give fewer `rows` or a smaller `width`",
    );
  };
}
