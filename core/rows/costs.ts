// What the optimal breaker thinks of a row. The unit is one space added to one gap.

import type { Rules } from "./fragments.ts";

/** The cost of any gap of three or more spaces. */
const HOLE = 60;
/** The cost of a row that ends in an added hyphen, as the first of a run and as a later one. */
const HYPHEN = 4;
const REPEATED_HYPHEN = 8;
/** The cost of a row whose smooth spaces have used all their stretch, and the share that is a hole. */
const FULL_STRETCH = 2;
const TOLERANCE = 2;
/**
 * A row without spaces, as in Chinese, gives between its letters as much as so many spaces would. One
 * that is shorter by more cells than this is a word alone, and gives nothing.
 */
const GAPS_OF_UNSPACED = 8;
/** The share of a row that a word takes, which no breaks can make room for. */
const LONG_WORD = 0.4;
const SCRAP = 1e6;
/** The cost of too long a run, or of a hyphen at the foot: more than any other way out. */
export const FORBIDDEN = 1e12;

/**
 * What it costs to leave `slack` of a row unfilled. Ragged, that is the square. Justified in cells,
 * each gap pays for the spaces added to it: 3 cells over 3 gaps cost 3, and over one gap 78.
 */
export function slackCost(slack: number, gaps: number, rules: Rules): number {
  if (rules.filling === "ragged") return slack * slack;
  if (rules.filling === "smooth") {
    return smoothCost(slack / (gaps || (slack > GAPS_OF_UNSPACED ? 1 : GAPS_OF_UNSPACED)), rules);
  }
  if (gaps === 0) return slack < 2 ? slack : HOLE + slack * slack * slack; // A hole at the margin.
  const added = slack / gaps | 0;
  const wider = slack - added * gaps;
  return (gaps - wider) * gapCost(added) + wider * gapCost(added + 1);
}

/** A double space is hardly seen. From three on, a gap is a hole, and worse the wider it is. */
function gapCost(added: number): number {
  return added < 2 ? added : HOLE + 2 * added * added;
}

/**
 * Knuth's badness: the cube of the share of their stretch or shrink that the spaces have used. Past
 * twice their stretch they are holes, and two hyphens or several rows a little loose are better.
 */
function smoothCost(added: number, { stretch, shrink }: Rules): number {
  const share = added < 0 ? -added / (shrink || 1) : added / (stretch || 1e-3);
  return FULL_STRETCH * share * share * share + (share > TOLERANCE ? HOLE : 0);
}

/**
 * The most that a row costs before a word of some width. Before an address, one short row is better
 * than several loose ones, and a format with smooth spaces sets it flush left.
 */
export function mostBefore(word: number, { filling, width }: Rules): number {
  return filling === "smooth" && word > LONG_WORD * width ? HOLE : Infinity;
}

/** What it costs to end a paragraph with only the rest of a hyphenated word. In cells, nothing. */
export function scrapCost({ filling }: Rules): number {
  return filling === "smooth" ? SCRAP : 0;
}

/** What it costs to end a row in a hyphen after `run` rows that did. */
export function hyphenCost(run: number, longestRun: number): number {
  return run >= longestRun ? FORBIDDEN : run > 0 ? REPEATED_HYPHEN : HYPHEN;
}
