// What marks a line as a heading or a rule, whatever stands around it.

import { lengthOf, type Line } from "./line.ts";
import { endsClause, isInCapitals, looksLikeCode, openingOf } from "./signs.ts";

export const LONGEST_HEADING = 68;

export const SOLID_RULE = /^([-=~_*^#+─═━])\1{2,}$/;
const SPACED_RULE = /^([-*=~•·])( +\1){2,}$/;
export const HASHES = /^#{1,6} +(?=\S)/;
const NUMERAL = "(?:\\d+(?:\\.\\d+)*|[IVXLCDM]+)";
/** `IV.`, `CHAPTER 2`, `Глава 3. Море`, `2. Kapitel` or `第三章`. */
export const NUMBERED = new RegExp(
  `^(?:${NUMERAL}\\.?$|\\p{Lu}\\p{L}+ ${NUMERAL}(?:\\.?$|[.:] +\\p{Lu}| ?[-—–]+ ?\\p{Lu})|${NUMERAL}\\. \\p{Lu}\\p{L}+\\.$|第.{1,6}[章回节節部卷])`,
  "u",
);

/** Project Gutenberg's books open with this line, above their title. */
export const CREDIT = /^(Produced|Transcribed|E-?text prepared) (by|from) /;

export function isRule({ bare }: Line): boolean {
  return SOLID_RULE.test(bare) || SPACED_RULE.test(bare);
}

/** One `#` also starts a comment, which is more likely to be long or a sentence. */
export function isHashHeading(line: Line): boolean {
  const hashes = line.indent === 0 ? HASHES.exec(line.bare)?.[0] : undefined;
  if (!hashes) return false;
  const title = line.bare.slice(hashes.length);
  return hashes[1] === "#" || title.includes("](") ||
    line.width <= LONGEST_HEADING && !/[.,;:]$/.test(title) && openingOf(title) !== "lower";
}

export function isMarkedHeading(line: Line): boolean {
  return line.bare.startsWith("##") && isHashHeading(line);
}

/** Whether a stanza is short enough that what follows it decides whether it is a heading. */
export function mayBeHeading(lines: readonly Line[]): boolean {
  return lines.length > 0 && lines.length <= 3 &&
    lines.every((line) => lengthOf(line) <= LONGEST_HEADING);
}

/** Whether a line's words make a heading even with no blank line around it. */
export function isPlainlyHeading(line: Line): boolean {
  const { bare } = line;
  if (lengthOf(line) > LONGEST_HEADING || endsClause(bare) || /^["“]/.test(bare)) return false;
  return NUMBERED.test(bare) ||
    isInCapitals(bare) && /^[\p{L}\d].*\p{L}{2}/u.test(bare) && !/[:!?]$|  +\d+$/.test(bare) &&
      !looksLikeCode(bare);
}
