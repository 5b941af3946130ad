// What a PDF's fonts could not do, told once at its end.

import type { Typecase } from "./typecase.ts";

/** A warning names so many of the characters that no font has. */
const MOST_NAMED = 3;

export function* fontWarnings(typecases: Typecase[], missing: Set<number>): Generator<string> {
  const scripts = [...new Set(typecases.flatMap(({ unshaped }) => [...unshaped]))].join(" or ");
  if (scripts !== "") {
    yield `\`font\` has no OpenType rules to shape ${scripts}, so it is not used for that`;
  }
  if (missing.size === 0) return;
  const named = [...missing].slice(0, MOST_NAMED).map((codePoint) =>
    `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`
  );
  const more = missing.size > MOST_NAMED ? ` and ${missing.size - MOST_NAMED} more` : "";
  yield `no installed font has ${named.join(", ")}${more}; a box stands for each`;
}
