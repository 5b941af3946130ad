import { InputError } from "../../../core/for_formats.ts";
import { oneLine } from "../../sheet/captions.ts";
import { readFile } from "../files.ts";
import { Font } from "./font.ts";
import { subsetOf } from "./subset.ts";
import { rangesOf, tablesIn } from "./tables.ts";

/** Loads the user's font, and tries all that will be asked of it, so that it fails before any page. */
export function loadFont(path: string): Font {
  try {
    const bytes = readFile(path);
    const font = new Font(bytes);
    const ranges = rangesOf(tablesIn(bytes));
    const sample = ranges.slice(0, 64).map(([first]) => font.glyphOf(first)).filter(Boolean);
    if (sample.length === 0) throw new Error("it has no characters of Unicode");
    if (!subsetOf(font, sample)) throw new Error("it is damaged");
    return font;
  } catch (error) {
    const isDamaged = error instanceof RangeError || error instanceof WebAssembly.RuntimeError;
    const cause = isDamaged ? "it is damaged" : (error as Error).message;
    throw new InputError(`cannot use font ${oneLine(path)}: ${cause}`);
  }
}
