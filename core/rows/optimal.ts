// Knuth and Plass's method: the breaks of least total cost, found by dynamic programming.

import type { Fragments, Measure } from "./fragments.ts";
import { AT_HYPHEN } from "./span_row.ts";

/** The cost of any gap of three or more spaces. */
const HOLE = 60;
/** The cost of a row that ends in an added hyphen, as the first of a run and as a later one. */
const HYPHEN = 4, REPEATED_HYPHEN = 8;
/** The cost of too long a run, or of a hyphen at the foot: more than any other way out. */
const FORBIDDEN = 1e12;

/** How many starts are tried for a row, the fullest first. This keeps wide columns linear. */
const MOST_STARTS = 64;
/** A boundary is reached after a run of 0, 1, or 2 and more hyphens, each with its own best way. */
const RUNS = 3;

/** A double space is hardly seen. From three on, a gap is a hole, and worse the wider it is. */
function gapCost(added: number): number {
  return added < 2 ? added : HOLE + 2 * added * added;
}

/**
 * What it costs to leave `slack` cells of a row unfilled. Ragged, that is the square. Justified,
 * each gap pays for the spaces added to it: 3 cells over 3 gaps cost 3, and over one gap 78.
 */
export function slackCost(slack: number, gaps: number, isJustified: boolean): number {
  if (!isJustified) return slack * slack;
  if (gaps === 0) return slack < 2 ? slack : HOLE + slack * slack * slack; // A hole at the margin.
  const added = slack / gaps | 0, wider = slack - added * gaps;
  return (gaps - wider) * gapCost(added) + wider * gapCost(added + 1);
}

/** What it costs to end a row in a hyphen after `run` rows that did. */
export function hyphenCost(run: number, longestRun: number): number {
  return run >= longestRun ? FORBIDDEN : run > 0 ? REPEATED_HYPHEN : HYPHEN;
}

/** For each boundary and run: the least cost so far, the state before, and the row count. */
let totals = new Float64Array(0), previous = new Int32Array(0), depths = new Int32Array(0);

/** Chooses the breaks that cost least in all. The last row costs nothing. */
export function breakOptimally(fragments: Fragments, measure: Measure): number[] {
  const { count, endings } = fragments, { width, isJustified, longestRun, foot } = measure;
  if (totals.length < RUNS * (count + 1)) {
    totals = new Float64Array(2 * RUNS * (count + 1));
    previous = new Int32Array(totals.length);
    depths = new Int32Array(totals.length);
  }
  depths.fill(0, 0, RUNS);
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
        const before = RUNS * from + run,
          state = RUNS * to + (isHyphen ? Math.min(run + 1, RUNS - 1) : 0);
        let total = totals[before] + cost;
        if (isHyphen) {
          total += depths[before] + 1 === foot ? FORBIDDEN : hyphenCost(run, longestRun);
        }
        if (total > totals[state]) continue;
        totals[state] = total;
        previous[state] = before;
        depths[state] = depths[before] + 1;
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
