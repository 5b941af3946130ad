import { runsIn } from "../../core/for_formats.ts";
import type { Row, StyledRun } from "../../core/mod.ts";

/** The runs that follow a row's prefix. */
export function bodyOf({ runs, text, prefix = "" }: Row): readonly StyledRun[] {
  return runs ?? runsIn(text.slice(prefix.length));
}

/** Whether a row has no style, of the input's or of Paperize's. */
export function isUnstyled({ runs, text }: Row): boolean {
  return runs === undefined && !text.includes("\x1b");
}
