// Unicode's bidirectional algorithm, UAX #9, in its two steps: for a paragraph, and then for a row.

import bidiFactory from "npm:bidi-js@1.1.0";
import { hasRightToLeft } from "../../shared/direction.ts";

type Bidi = ReturnType<typeof bidiFactory.default>;

let loaded: Bidi | undefined;

function bidi(): Bidi {
  // The package's types describe an ES module, but it is CommonJS.
  return loaded ??= (bidiFactory as unknown as () => Bidi)();
}

/** The level of each code unit of a paragraph. Those that go from right to left are odd. */
export function levelsOf(paragraph: string, isRightToLeft: boolean): Uint8Array {
  return bidi().getEmbeddingLevels(inUnits(paragraph), isRightToLeft ? "rtl" : "ltr").levels;
}

/** The places of a row's code units from left to right, given their levels in its paragraph. */
export function visualOrder(
  row: string,
  { levels, isRightToLeft }: { levels: Uint8Array; isRightToLeft: boolean },
): number[] {
  const paragraphs = [{ start: 0, end: row.length - 1, level: Number(isRightToLeft) }];
  return bidi().getReorderedIndices(inUnits(row), { levels, paragraphs });
}

/** The library reads code units, so a character that has two is given as two of the same class. */
function inUnits(text: string): string {
  return text.replace(
    /[^\0-\uffff]/gu,
    (character) =>
      (hasRightToLeft(character) ? "א" : /[\p{L}\p{N}]/u.test(character) ? "a" : "*").repeat(2),
  );
}
