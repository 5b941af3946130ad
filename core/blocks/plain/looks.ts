// What each line of a stanza looks like, beside its neighbours. `figures.ts` judges the whole by that.

import { hasAnyLeader, isContents, isSpacedContents } from "./contents.ts";
import { isMarkedHeading, isRule } from "./heading_signs.ts";
import { lengthOf, type Line } from "./line.ts";
import { marginOf, widthWithWord } from "./line_ends.ts";
import { textColumnOf } from "./lists.ts";
import { isBarred } from "./prefixes.ts";
import { endsSentence, isCode, isDrawing, isWordy, looksLikeCode, openingOf } from "./signs.ts";
import type { Look, Remark, Stanza } from "./stanza.ts";
import { cellStartsOf, isDrawnRow, linesUp } from "./tables.ts";
import { tagOf } from "./tags.ts";

/** A line of prose that was wrapped is at least so long, and reaches so near the margin. */
const SHORTEST_WRAPPED = 36;
const FULL = 0.85;
const BRIM_FULL = 0.95;
const DEEPEST_FIRST_LINE = 8;
/** The rows of a table may be parted by so many lines of continued cells. */
const TALLEST_ROW = 6;
const CELL_HANG = 4;

const COMMENT = /^(#+|\/\/[/!]?|;+|--|%+)( |\t|$)|^\/\*|^\*\//;

export function looksOf(stanza: Stanza): readonly Look[] {
  const { lines } = stanza;
  if (stanza.looks) return stanza.looks;
  if (isSpacedContents(lines) || isBarred(lines)) return stanza.looks = lines.map(() => "text");
  const reading = new Reading(stanza);
  return stanza.looks = lines.map((_, at) => reading.lookAt(at));
}

/** Goes down a stanza, and keeps in mind what the lines above have left open. */
class Reading {
  readonly #stanza: Stanza;
  readonly #margin: number;
  #remark: Remark | undefined;
  /** After a prompt or an open bracket, all is code that is indented at least so far. */
  #codeFrom = Infinity;
  /** Where the cells of the last row start, but for the first. */
  #columns: number[] = [];
  #isWrapping = false;

  constructor(stanza: Stanza) {
    this.#stanza = stanza;
    this.#margin = Math.max(marginOf(stanza.lines), stanza.memory.margin ?? 60);
    this.#remark = stanza.memory.code?.remark;
  }

  lookAt(at: number): Look {
    const stanza = this.#stanza;
    const line = stanza.lines[at];
    const next = stanza.lines[at + 1];
    const goesOn = this.#isWrapping;
    this.#isWrapping = false;

    const isInRemark = this.#remark !== undefined && line.indent >= this.#remark.indent;
    this.#remark = remarkAfter(line, isInRemark ? this.#remark : undefined);
    if (isInRemark) return "aside";
    if (line.indent >= this.#codeFrom) return "code";
    this.#codeFrom = !goesOn && isPrompt(line, stanza.lines) ? line.indent : Infinity;
    if (this.#codeFrom < Infinity) return "code";

    if (looksLikeRow(stanza, at)) {
      if (line.hasWideGap) this.#columns = cellStartsOf(line);
      return "row";
    }
    // A first cell may be so wide that only the rest of the second shows the line to be a row.
    if (!goesOn && (this.#isInCell(line) || next && this.#isInCell(next))) return "aside";
    this.#columns = [];

    this.#isWrapping = wraps(line, { next, margin: this.#margin });
    if (goesOn || this.#isWrapping || isMarkedText(stanza, at)) return "text";
    if (COMMENT.test(line.bare)) return "aside";
    if (!isCode(line.bare)) return "plain";
    if (line.bare.split("(").length > line.bare.split(")").length) this.#codeFrom = line.indent + 1;
    return "code";
  }

  #isInCell({ indent }: Line): boolean {
    return indent > this.#columns[0] - 2 &&
      this.#columns.some((start) => Math.abs(indent - start) <= CELL_HANG);
  }
}

/** The remark that is open after a line, given the one that was before it. */
export function remarkAfter({ bare, indent }: Line, open: Remark | undefined): Remark | undefined {
  if (open) return bare.includes(open.closer) ? undefined : open;
  const opener = /^(\/\*|r?""")/.exec(bare)?.[0];
  const closer = opener === "/*" ? "*/" : '"""';
  return opener && !bare.includes(closer, opener.length) ? { indent, closer } : undefined;
}

/** At the margin, `>>>` may as well be a quote of a quote of a quote. */
function isPrompt({ bare, indent }: Line, lines: readonly Line[]): boolean {
  if (!bare.startsWith(">>> ")) return /^\$ [a-z./~]/.test(bare);
  return indent > 0 || isCode(bare.slice(4)) && !lines.some(({ bare }) => /^>>? /.test(bare));
}

/** Whether a line is one of prose that ran out of room, so that the next goes on with it. */
function wraps(line: Line, { next, margin }: { next?: Line; margin: number }): boolean {
  if (!next || COMMENT.test(line.bare)) return false;
  if (line.isPadded) return true;
  const text = line.bare.slice(tagOf(line, next)?.length ?? 0);
  if (text.includes("    ")) return false;
  // Before a capital, a line that stops a little short was probably ended.
  const least = openingOf(next.bare) === "upper" ? BRIM_FULL : FULL;
  const isFull = lengthOf(line) >= SHORTEST_WRAPPED && widthWithWord(line, next) > least * margin;
  if (!isFull || next.indent < line.indent - DEEPEST_FIRST_LINE || isCode(text)) return false;
  if (isWordy(line.bare)) {
    return !(isCode(next.bare) && (endsSentence(line.bare) || /^[})]/.test(next.bare)));
  }
  // A line of names is prose if a sentence goes on from it.
  return next.indent === line.indent && openingOf(next.bare) === "lower" && isWordy(next.bare) &&
    !looksLikeCode(next.bare) && lengthOf(next) >= SHORTEST_WRAPPED;
}

/** Whether a line starts a block of words by its sign. */
function isMarkedText(stanza: Stanza, at: number): boolean {
  const line = stanza.lines[at];
  const next = stanza.lines[at + 1];
  const isUnderlined = next !== undefined && isRule(next) &&
    Math.abs(lengthOf(next) - lengthOf(line)) <= 2;
  return textColumnOf(line) !== undefined || line.bare[0] === ">" || isUnderlined ||
    isMarkedHeading(line) || isSectionName(line, next) || hasAnyLeader(line) && isContents(stanza);
}

/** A manual names a section in capitals at the margin, and indents what is in it. */
function isSectionName({ bare, indent }: Line, next: Line | undefined): boolean {
  return indent === 0 && next !== undefined && next.indent > 0 &&
    /^\p{Lu}{4,}( \p{Lu}+)*$/u.test(bare);
}

function looksLikeRow(stanza: Stanza, at: number): boolean {
  const { lines } = stanza;
  const line = lines[at];
  if (line.isPadded || line.bare[0] === ">") return false;
  if (hasAnyLeader(line)) return !isContents(stanza);
  if (COMMENT.test(line.bare) && !isDrawnRow(line)) return false;
  if (isDrawnRow(line)) return true;
  if (isRule(line)) return false;
  if (isDrawing(line.bare)) return true;
  if (!line.hasWideGap && !line.bare.includes(" | ")) return false;
  const near = lines.slice(Math.max(0, at - TALLEST_ROW), at + TALLEST_ROW + 1);
  if (near.some((other) => other !== line && linesUp(line, other))) return true;
  const starts = cellStartsOf(line);
  if (tagOf(line, lines[at + 1]) && starts.length === 1) return false;
  // With nothing to line up with, it takes gaps that no typist leaves by chance.
  return starts.length > 1 && line.bare.split(/ {3,}|\t/).length > 2;
}
