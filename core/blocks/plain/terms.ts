// Terms with their explanation indented below them, as in a manual or a glossary.

import { isPlainlyHeading } from "./heading_signs.ts";
import { STEP } from "./indents.ts";
import { endOfRun, lengthOf, type Line } from "./line.ts";
import { marginOf } from "./line_ends.ts";
import { endsClause, endsSentence, isWordy, looksLikeCode, openingOf } from "./signs.ts";
import type { Memory } from "./stanza.ts";

const MOST_TERMS = 6;
const MOST_WORDS = 8;

/** How many of some lines are terms that share the explanation after them. It may be none. */
export function countTerms(run: readonly Line[], memory: Memory): number {
  const [first] = run;
  if (run.length === 1) return 0;
  const count = endOfRun(run, 1, ({ indent }) => indent === first.indent);
  const end = endOfRun(run, count, ({ indent }) => indent >= first.indent + STEP);
  if (end === count || count > MOST_TERMS) return 0;
  const terms = run.slice(0, count);
  const explanation = run.slice(count, end);
  const opening = openingOf(explanation[0].bare);
  const isSentence = opening === "upper" &&
    explanation.some(({ bare }) => endsSentence(bare) || bare.includes(". "));
  if (isSentence && terms.every(isName)) return count;

  // Verse goes in and out too, but by less, and has capitals on both sides.
  if (
    count > 1 || end < run.length && (endsSentence(first.bare) || lengthOf(explanation[0]) <= 50)
  ) return 0;
  if (explanation[0].indent < first.indent + 3) return 0;
  const margin = Math.max(marginOf(explanation), memory.margin ?? 60);
  const isShort = first.width < 0.7 * margin;
  return Number(
    isShort &&
      (isPlainlyHeading(first) || openingOf(first.bare) !== "upper" || opening !== "upper" ||
        lengthOf(explanation[0]) > 50),
  );
}

/** Whether a line names an option, a variable or a function, and is no part of a sentence. */
function isName({ bare, isPadded }: Line): boolean {
  if (isPadded || bare.split(" ").length > MOST_WORDS && isWordy(bare) && !bare.includes(", -")) {
    return false;
  }
  return /^(-+\w|`)/.test(bare) || !endsSentence(bare) && (looksLikeCode(bare) || !isWordy(bare)) ||
    openingOf(bare) === "lower" && !endsClause(bare) && !endsSentence(bare) &&
      bare.split(" ").length <= 4;
}
