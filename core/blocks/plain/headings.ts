// Headings, the lines under them, and the rules and centred lines of a title page.

import { HEADING, RAGGED, type Shape } from "../shape.ts";
import { figureEnd } from "./figures.ts";
import { noteIndent } from "./indents.ts";
import { lengthOf, type Line, without } from "./line.ts";
import { isLoneField } from "./lone_lines.ts";
import { startsItem } from "./lists.ts";
import { endsClause, endsSentence, isInCapitals, looksLikeCode, openingOf } from "./signs.ts";
import type { Rule, Stanza } from "./stanza.ts";

const LONGEST_HEADING = 68;
const MOST_WORDS = 9;
/** A centred line is indented at least this far, on a page of about these widths. */
const CENTRED_INDENT = 12;
const NARROWEST_PAGE = 56;
const WIDEST_PAGE = 84;

const SOLID_RULE = /^([-=~_*^#+─═━])\1{2,}$/;
const SPACED_RULE = /^([-*=~•·])( +\1){2,}$/;
const HASHES = /^#{1,6} +(?=\S)/;
/** Project Gutenberg's books open with this line, above their title. */
const CREDIT = /^(Produced|Transcribed|E-?text prepared) (by|from) /;
const NUMERAL = "(?:\\d+(?:\\.\\d+)*|[IVXLCDM]+)";
/** `IV.`, `CHAPTER 2`, `Глава 3. Море`, `2. Kapitel` or `第三章`. */
const NUMBERED = new RegExp(
  `^(?:${NUMERAL}\\.?$|\\p{Lu}\\p{L}+ ${NUMERAL}(?:\\.?$|[.:] +\\p{Lu}| ?[-—–]+ ?\\p{Lu})|${NUMERAL}\\. \\p{Lu}\\p{L}+\\.$|第.{1,6}[章回节節部卷])`,
  "u",
);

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

/** Whether a line that is set apart reads as a title, and not as a short sentence. */
function readsAsTitle(line: Line, { blanksBefore, memory }: Stanza): boolean {
  const { bare } = line;
  if (isPlainlyHeading(line)) return true;
  if (CREDIT.test(bare)) return false;
  const isAside = line.indent >= (memory.indents[0] ?? 0) + 4 && !isCentred([line]);
  if (
    isAside || !/^[\p{Lu}\p{Lo}\d]/u.test(bare) || looksLikeCode(bare) || / {3}|:\/\/|@/.test(bare)
  ) return false;
  const words = bare.split(" ");
  const isTitleCase = words.length > 1 &&
    words.every((word) => word.length < 5 || openingOf(word) !== "lower");
  const isFarApart = blanksBefore > 1 && blanksBefore < Infinity;
  if (endsClause(bare) || bare.endsWith(":")) return false;
  if (endsSentence(bare)) {
    return isTitleCase && (isFarApart && !/[.!?] /.test(bare) || /^(\d+\.)+ [^.]+\.$/.test(bare));
  }
  return isTitleCase ||
    words.length <= MOST_WORDS && lengthOf(line) <= (words.length > 1 ? 50 : 30);
}

/** Whether a line's number goes on from another's, as `2.1.` does from `2.` */
function isSubsection({ bare }: Line, section: Line): boolean {
  const number = /^(\d+\.)+/.exec(section.bare)?.[0];
  return number !== undefined && bare.startsWith(`${number}1`);
}

function isCentred(lines: readonly Line[]): boolean {
  const pages = lines.map(({ indent, width }) => indent + width);
  const isOnPage = (page: number): boolean =>
    page >= NARROWEST_PAGE && page <= WIDEST_PAGE && Math.abs(page - pages[0]) <= 4;
  return pages.every(isOnPage) &&
    lines.every((line) => line.indent >= CENTRED_INDENT && !/[{}=|$]/.test(line.bare)) &&
    (lines.length === 1 || lines.some(({ indent }) => indent !== lines[0].indent)) &&
    openingOf(lines[0].bare) !== "lower";
}

export const setHeading: Rule = (stanza, at) =>
  at +
  (setHashHeading(stanza, at) || setUnderlined(stanza, at) || (at === 0 ? setApart(stanza) : 0));

/** Each of these returns how many lines it has set. */
function setHashHeading(stanza: Stanza, at: number): number {
  const { lines, setter } = stanza;
  const line = lines[at];
  if (!isHashHeading(line) || figureEnd(stanza, at) > at) return 0;
  const [firstPrefix] = HASHES.exec(line.bare)!;
  const restPrefix = " ".repeat(firstPrefix.length);
  const shape = { ...HEADING, level: firstPrefix.trim().length, firstPrefix, restPrefix };
  setter.begin(line, { shape, text: without(line.text, { first: firstPrefix.length }) });
  setter.close();
  return 1;
}

function setUnderlined(stanza: Stanza, at: number): number {
  const { lines, setter, memory } = stanza;
  const line = lines[at];
  const under = lines[at + 1];
  if (!under || !SOLID_RULE.test(under.bare) || isRule(line) || /\S {3,}\S/.test(line.bare)) {
    return 0;
  }
  if (lengthOf(line) > 2 * LONGEST_HEADING || figureEnd(stanza, at) > at + 2 && line.hasWideGap) {
    return 0;
  }
  const heading = { ...HEADING, level: under.bare[0] === "=" ? 1 : 2 };
  noteIndent(memory, line);
  setter.begin(line, { shape: heading });
  const underline: Shape = { ...heading, role: "rule", setting: "rule" };
  setter.keep({ ...under, indent: 0 }, underline);
  return 2;
}

function setApart(stanza: Stanza): number {
  const { lines, next, setter, memory, blanksBefore, isInner } = stanza;
  const [first, second] = lines;
  if (blanksBefore === 0 || isInner || lines.length > 6) return 0;
  // A short line in deeply indented text is in the middle of the page only by chance.
  const isCentredHere = first.indent >= CENTRED_INDENT &&
    !memory.indents.slice(1).includes(first.indent) && isCentred(lines);
  if (!isCentredHere && (!next || stanza.isListed)) return 0;
  const isList = startsItem(first, { isInList: true }) &&
    (second !== undefined || memory.items.some(({ start }) => start === first.indent) ||
      !/^\d/.test(first.bare) ||
      !!next && startsItem(next, { isInList: true }) && !isSubsection(next, first));
  // Of several lines, the first must be plain about it: `CHAPTER II`, and the chapter's name below.
  const isHeading = !stanza.isListed && next !== undefined && !isList &&
    (!second || isPlainlyHeading(first)) &&
    lines.every((line) => readsAsTitle(line, stanza)) && !isLoneField(stanza);
  if (!isHeading && !isCentredHere) return 0;
  if (!isPlainlyHeading(first) && !isCentredHere && figureEnd(stanza, 0) > 0) return 0;
  const level = memory.hasText || NUMBERED.test(first.bare) ? 2 : 1;
  const shape: Shape = {
    ...isHeading ? { ...HEADING, level } : { ...RAGGED, role: "verse" },
    isCentred: isCentredHere,
  };
  if (!isCentredHere) noteIndent(memory, first);
  memory.items = [];
  for (const line of lines) setter.begin(line, { shape });
  setter.close();
  return lines.length;
}

/** A line of one sign. A solid one is cut to the column, and spaced stars are centred in it. */
export const setRule: Rule = ({ lines, setter }, at) => {
  const line = lines[at];
  if (!isRule(line)) return at;
  if (SOLID_RULE.test(line.bare)) {
    setter.keep({ ...line, indent: 0 }, { ...RAGGED, role: "rule", setting: "rule" });
  } else setter.begin(line, { shape: { ...RAGGED, role: "rule", isCentred: true } });
  setter.close();
  return at + 1;
};
