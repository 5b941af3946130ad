// Headings, the lines under them, and the rules and centred lines of a title page.

import { HEADING, RAGGED, type Shape } from "../shape.ts";
import { figureEnd } from "./figures.ts";
import {
  CREDIT,
  HASHES,
  isHashHeading,
  isPlainlyHeading,
  isRule,
  LONGEST_HEADING,
  NUMBERED,
  SOLID_RULE,
} from "./heading_signs.ts";
import { noteIndent } from "./indents.ts";
import { lengthOf, type Line, without } from "./line.ts";
import { isLoneField } from "./lone_lines.ts";
import { startsItem } from "./lists.ts";
import { endsClause, endsSentence, looksLikeCode, openingOf } from "./signs.ts";
import type { Rule, Stanza } from "./stanza.ts";

const MOST_WORDS = 9;
/** A centred line is indented at least this far, on a page of about these widths. */
const CENTRED_INDENT = 12;
const NARROWEST_PAGE = 56;
const WIDEST_PAGE = 84;

const CAPTION = /^(Figure|Fig\.|Table|Listing) \d/;

/** Whether a line that is set apart reads as a title, and not as a short sentence. */
function readsAsTitle(line: Line, { blanksBefore, memory }: Stanza): boolean {
  const { bare } = line;
  if (CAPTION.test(bare) && isCentred([line])) return false;
  if (isPlainlyHeading(line)) return true;
  if (CREDIT.test(bare)) return false;
  // A section of a standard may be named after code.
  if (line.indent === 0 && /^(\d+\.){2,} {2}\p{Lu}/u.test(bare) && !endsSentence(bare)) return true;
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

/** A section such as `2.1.` is a level below `2.`, which is below the title. */
function levelOf({ bare }: Line): number {
  const number = /^(?:\d+|[A-Z])((?:\.\d+)+)\.? /.exec(bare)?.[1] ?? "";
  return Math.min(6, 1 + number.split(".").length);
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
  const shape = {
    ...HEADING,
    level: firstPrefix.trim().length,
    sign: firstPrefix.trim(),
    firstPrefix,
    restPrefix,
  };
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
  const level = memory.hasText || NUMBERED.test(first.bare) ? levelOf(first) : 1;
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
