// Stretches that stay verbatim from a sign to their end, blank lines and all: fences and diffs.

import { type Shape, VERBATIM } from "../shape.ts";
import type { Line } from "./line.ts";
import type { LineSetter } from "./line_setter.ts";

/** Says of each later line whether it is in the stretch, is its last, or comes after it. */
export type Fence<Read = Line> = (line: Read) => "inside" | "last" | "after";

const CODE: Shape = { ...VERBATIM, role: "code" };
export const DIFF_START = /^(diff -\S+ \S+ \S|@@ -\d)/;
const DIFF_LINE = /^([-+@\\]|(diff|index|new|old|deleted|similarity|rename|copy|Binary) )/;

/** The stretch that a line opens, if it opens one. `isFirst` says that no text comes just before. */
export function fenceOpenedBy(
  { bare, lead }: Line,
  { isFirst }: { isFirst: boolean },
): Fence | undefined {
  const first = bare[0];
  if (first !== "`" && first !== "~" && first !== "d" && first !== "@") return undefined;
  if (lead === "" && DIFF_START.test(bare)) {
    return (line) => line.lead !== "" || DIFF_LINE.test(line.bare) ? "inside" : "after";
  }
  // Tildes may as well be an underline or a rule.
  const sign = /^`{3,}(?=[^`]*$)/.exec(bare)?.[0] ??
    (isFirst && /^~~~(?!~)/.test(bare) ? "~~~" : undefined);
  if (!sign) return undefined;
  return (line) => line.bare.startsWith(sign) && /^(`+|~+)$/.test(line.bare) ? "last" : "inside";
}

export function setFenced(line: Line, setter: LineSetter): void {
  if (line.bare === "" && line.outer !== "") setter.blank(line);
  else setter.keep(line.bare === "" ? { ...line, indent: 0 } : line, CODE);
}
