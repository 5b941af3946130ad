// Knuth and Plass's method: the breaks of least total cost, found by dynamic programming.

import { FORBIDDEN, hyphenCost, mostBefore, scrapCost, slackCost } from "./costs.ts";
import { AT_HYPHEN, type Breaker, type Fragments, type Rules } from "./fragments.ts";

/** How many starts are tried, fullest first, for any row but the last. This keeps time linear. */
const MOST_STARTS = 64;
/** A boundary is reached after a run of 0, 1, or 2 and more hyphens, each with its own best way. */
const RUNS = 3;

/**
 * Chooses the breaks that cost least in all. The last row costs nothing, unless it has to shrink.
 * A state is a boundary and a run, numbered `RUNS * boundary + run`.
 */
export class OptimalBreaker implements Breaker {
  readonly looksAhead = true;
  /** For each state: the least cost so far, the state before it, and how many rows lead to it. */
  #totals = new Float64Array(0);
  #previous = new Int32Array(0);
  #depths = new Int32Array(0);

  breaks(fragments: Fragments, rules: Rules): number[] {
    const { count } = fragments;
    this.#prepare(RUNS * (count + 1));
    this.#totals[Math.min(rules.run, RUNS - 1)] = 0;
    let earliest = 0;
    for (let to = 1; to <= count; to++) {
      while (fragments.isBeyondReach(earliest, to, rules)) earliest++;
      const latest = to === count ? to : Math.min(to, earliest + MOST_STARTS);
      const next = to < count ? fragments.width(to, to + 1) : 0;
      for (let from = earliest; from < latest; from++) {
        if (fragments.fits(from, to, rules)) this.#tryRow(fragments, from, to, next, rules);
      }
    }
    return this.#cheapestWayTo(count);
  }

  #prepare(states: number): void {
    if (this.#totals.length < states) {
      this.#totals = new Float64Array(2 * states);
      this.#previous = new Int32Array(2 * states);
      this.#depths = new Int32Array(2 * states);
    }
    this.#depths.fill(0, 0, RUNS);
    this.#totals.fill(Infinity, 0, states);
  }

  /**
   * Takes a row between two boundaries as the way to the second, if no cheaper one is known. `next`
   * is the width of the fragment after it.
   */
  #tryRow(fragments: Fragments, from: number, to: number, next: number, rules: Rules): void {
    const totals = this.#totals;
    const depths = this.#depths;
    const slack = rules.width - fragments.width(from, to);
    const isFree = to === fragments.count && slack >= 0 && !rules.isEven;
    const gaps = fragments.gaps(from, to);
    const isScrap = to === fragments.count && gaps === 0 && fragments.endings[from] === AT_HYPHEN;
    let cost = isScrap ? scrapCost(rules) : isFree ? 0 : slackCost(slack, gaps, rules);
    if (next > slack) cost = Math.min(cost, mostBefore(next, rules));
    const isHyphen = fragments.endings[to] === AT_HYPHEN;
    const longest = from === 0 || fragments.endings[from] === AT_HYPHEN ? RUNS - 1 : 0;
    for (let run = 0; run <= longest; run++) {
      const before = RUNS * from + run;
      const state = RUNS * to + (isHyphen ? Math.min(run + 1, RUNS - 1) : 0);
      let total = totals[before] + cost;
      if (isHyphen) {
        total += depths[before] + 1 === rules.foot ? FORBIDDEN : hyphenCost(run, rules.longestRun);
      }
      if (total > totals[state]) continue;
      totals[state] = total;
      depths[state] = depths[before] + 1;
      this.#previous[state] = before;
    }
  }

  #cheapestWayTo(boundary: number): number[] {
    let state = RUNS * boundary;
    for (let other = state + 1; other < RUNS * (boundary + 1); other++) {
      if (this.#totals[other] < this.#totals[state]) state = other;
    }
    const breaks: number[] = [];
    for (; state >= RUNS; state = this.#previous[state]) breaks.push(state / RUNS | 0);
    return breaks.reverse();
  }
}
