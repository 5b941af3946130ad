// Knuth and Plass's method: the breaks whose rows have the least total cost, by dynamic programming.

import type { Fragments, Measure } from "./fragments.ts";
import { AT_HYPHEN } from "./span_row.ts";

/** The cost of a row that ends in an added hyphen, as the first of a run and as a later one. */
const HYPHEN = 4, REPEATED_HYPHEN = 8;
/** The cost of a run longer than `longestRun`: more than any other way out. */
const FORBIDDEN = 1e15;

/** How many starts are tried for a row, the fullest first. This keeps wide columns linear. */
const MOST_STARTS = 64;
/** A boundary is reached after a run of 0, 1, or 2 and more hyphens, each with its own best way. */
const RUNS = 3;

/**
 * What it costs to leave `slack` cells of a row unfilled. Justified, each gap costs the cube of the
 * spaces added to it: 3 cells over 3 gaps cost 3, and over one gap 27. Ragged, it is the square.
 */
export function slackCost(slack: number, gaps: number, isJustified: boolean): number {
  if (!isJustified) return slack * slack;
  if (gaps === 0) return slack * slack * slack;
  const added = slack / gaps | 0, wider = slack - added * gaps;
  return (gaps - wider) * added * added * added + wider * (added + 1) * (added + 1) * (added + 1);
}

/** What it costs to end a row in a hyphen after `run` rows that did. */
export function hyphenCost(run: number, longestRun: number): number {
  return run >= longestRun ? FORBIDDEN : run > 0 ? REPEATED_HYPHEN : HYPHEN;
}

/** For each boundary and run: the least cost of getting there, and the state it is reached from. */
let totals = new Float64Array(0), previous = new Int32Array(0);

/** Chooses the breaks that cost least in all. The last row costs nothing. */
export function breakOptimally(fragments: Fragments, measure: Measure): number[] {
  const { count, endings } = fragments, { width, isJustified, longestRun } = measure;
  if (totals.length < RUNS * (count + 1)) {
    totals = new Float64Array(2 * RUNS * (count + 1));
    previous = new Int32Array(totals.length);
  }
  totals.fill(Infinity, 0, RUNS * (count + 1));
  totals[Math.min(measure.run, RUNS - 1)] = 0;

  for (let to = 1, earliest = 0; to <= count; to++) {
    const isHyphen = endings[to] === AT_HYPHEN;
    while (fragments.width(earliest, to) > width + 1) earliest++;
    for (let from = earliest; from < to && from < earliest + MOST_STARTS; from++) {
      const slack = width - fragments.width(from, to);
      if (slack < 0) continue;
      const cost = to === count ? 0 : slackCost(slack, fragments.gaps(from, to), isJustified);
      const longest = from === 0 || endings[from] === AT_HYPHEN ? RUNS - 1 : 0;
      for (let run = 0; run <= longest; run++) {
        const state = RUNS * to + (isHyphen ? Math.min(run + 1, RUNS - 1) : 0);
        const total = totals[RUNS * from + run] + cost +
          (isHyphen ? hyphenCost(run, longestRun) : 0);
        if (total > totals[state]) continue;
        totals[state] = total;
        previous[state] = RUNS * from + run;
      }
    }
  }

  let state = RUNS * count;
  for (let run = 1; run < RUNS; run++) {
    if (totals[RUNS * count + run] < totals[state]) state = RUNS * count + run;
  }
  const breaks: number[] = [];
  for (; state >= RUNS; state = previous[state]) breaks.push(state / RUNS | 0);
  return breaks.reverse();
}
