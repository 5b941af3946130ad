import { AT_HYPHEN, type Breaker, type Fragments, type Rules } from "./fragments.ts";

/** Gives each row in turn as much as fits. */
export const GREEDY: Breaker = {
  looksAhead: false,
  breaks(fragments: Fragments, rules: Rules): number[] {
    const breaks: number[] = [];
    let { run } = rules;
    for (let from = 0; from < fragments.count; from = breaks.at(-1)!) {
      const avoidsHyphen = run >= rules.longestRun || breaks.length + 1 === rules.foot;
      const to = lastThatFits(fragments, { from, rules, avoidsHyphen });
      run = fragments.endings[to] === AT_HYPHEN ? run + 1 : 0;
      breaks.push(to);
    }
    return breaks;
  },
};

function lastThatFits(
  fragments: Fragments,
  { from, rules, avoidsHyphen }: { from: number; rules: Rules; avoidsHyphen: boolean },
): number {
  let last = from + 1;
  let lastWithoutHyphen = 0;
  // A later boundary may fit where an earlier one's hyphen did not.
  for (
    let to = from + 1;
    to <= fragments.count && !fragments.isBeyondReach(from, to, rules);
    to++
  ) {
    if (!fragments.fits(from, to, rules)) continue;
    last = to;
    if (fragments.endings[to] !== AT_HYPHEN) lastWithoutHyphen = to;
  }
  return avoidsHyphen && lastWithoutHyphen ? lastWithoutHyphen : last;
}
