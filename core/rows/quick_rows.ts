import { SPACE } from "../text/bytes.ts";
import { narrowCells } from "../text/narrow.ts";
import { advance, cellsOf, clusterAt } from "../text/ruler.ts";
import {
  CELLS,
  DICTIONARY,
  ESCAPE,
  IDEOGRAPHIC,
  INTRICATE,
  OTHER_SPACE,
  SOFT_HYPHEN,
} from "../text/traits.ts";
import { codePointAt, previousCodePoint } from "../text/utf8.ts";
import { AT_CUT, AT_END, AT_SPACE } from "./fragments.ts";
import { type Glue, isGlued, isGlueUnknown } from "./glue.ts";
import { mayBreakBetween } from "./ideographs.ts";
import type { Passage } from "./passage.ts";

/**
 * Greedy breaking without fragments: go to the margin, and step back to a place to break. It gives
 * the rows that the greedy breaker would, at a fraction of the cost. It returns false at a row that
 * it cannot do, as with an escape or an overlong word, and true once the table has
 * `wanted` rows or the text has run out.
 */
export function addQuickRows(
  passage: Passage,
  { wanted, glue }: { wanted: number; glue?: Glue },
): boolean {
  if (passage.hasPaths || passage.room !== passage.laterRoom) return false;
  return (passage.isPlain ? addPlainRows : addMeasuredRows)(passage, wanted, glue);
}

function addPlainRows(passage: Passage, wanted: number, glue?: Glue): boolean {
  const { slab: { bytes }, end, isOpen, rows } = passage;
  const { room } = passage;
  while (rows.count < wanted) {
    const { start } = passage;
    let cut = start + room;
    if (cut >= end - (isOpen ? 1 : 0)) {
      if (!isOpen) passage.cut(end, end, end - start, AT_END);
      break;
    }
    while (cut > start && bytes[cut] !== SPACE) cut--;
    if (glue) cut = lastLooseSpace(passage, { at: cut, glue });
    if (cut === start) return false;
    passage.cut(cut, cut + 1, cut - start, AT_SPACE);
  }
  return true;
}

function addMeasuredRows(passage: Passage, wanted: number, glue?: Glue): boolean {
  const { slab, end, isOpen, rows } = passage;
  const { bytes } = slab;
  while (rows.count < wanted) {
    const { start } = passage;
    const { end: stop, cells, traits } = advance({ slab, start, end }, passage.room);
    const hasIdeographs = (traits & IDEOGRAPHIC) !== 0;
    if (
      traits & (ESCAPE | SOFT_HYPHEN | OTHER_SPACE | DICTIONARY) ||
      hasIdeographs && traits & INTRICATE
    ) return false;
    const isNarrow = (traits & (INTRICATE | CELLS)) === 1;
    if (stop === end) {
      if (isOpen) break;
      const row = passage.cut(end, end, cells, AT_END);
      if (isNarrow) rows.setNarrow(row, cells);
      break;
    }
    // The cluster at the margin decides the row, so it must be whole.
    if (isOpen && clusterAt(bytes, stop, end).end === end) break;

    let cut = hasIdeographs ? lastBreak(passage, stop) : stop;
    while (!hasIdeographs && cut > start && bytes[cut] !== SPACE) cut--;
    const mayBeGlued = glue && bytes[cut] === SPACE;
    if (cut === start || mayBeGlued && lastLooseSpace(passage, { at: cut, glue }) < cut) {
      return false;
    }
    const behind = isNarrow
      ? narrowCells(slab, cut, stop)
      : cellsOf({ slab, start: cut, end: stop });
    const row = bytes[cut] === SPACE
      ? passage.cut(cut, cut + 1, cells - behind, AT_SPACE)
      : passage.cut(cut, cut, cells - behind, AT_CUT);
    if (isNarrow) rows.setNarrow(row, cells - behind);
  }
  return true;
}

/** Steps back from a space for as long as it is glued. Returns the row's start if that is no use. */
function lastLooseSpace(passage: Passage, { at, glue }: { at: number; glue: Glue }): number {
  const { slab: { bytes }, start, isOpen } = passage;
  if (isOpen && isGlueUnknown(passage, at)) return start;
  while (at > start && isGlued(passage, { at, glue, room: Infinity })) {
    if (!isGlued(passage, { at, glue, room: passage.room })) return start;
    do at--; while (at > start && bytes[at] !== SPACE);
  }
  return at;
}

/** The last space or break between characters, from `at` back to the row's start. */
function lastBreak({ slab: { bytes }, start, end }: Passage, at: number): number {
  while (at > start && bytes[at] !== SPACE) {
    const before = previousCodePoint(bytes, start, at);
    if (bytes[before] === SPACE) return before;
    if (mayBreakBetween(codePointAt(bytes, before, end), codePointAt(bytes, at, end))) break;
    at = before;
  }
  return at;
}
