import type { Fragments, Measure } from "./fragments.ts";
import { AT_HYPHEN } from "./span_row.ts";

/** Gives each row in turn as much as fits. */
export function breakGreedily(
  fragments: Fragments,
  { width, longestRun, run, foot }: Measure,
): number[] {
  const { count, endings, lefts } = fragments, breaks: number[] = [];
  for (let from = 0; from < count;) {
    let last = from + 1, lastWithoutHyphen = 0;
    // A later boundary may fit where an earlier one's hyphen did not.
    for (let to = from + 1; to <= count && lefts[to] - lefts[from] <= width + 1; to++) {
      if (fragments.width(from, to) > width) continue;
      last = to;
      if (endings[to] !== AT_HYPHEN) lastWithoutHyphen = to;
    }
    const avoidsHyphen = run >= longestRun || breaks.length + 1 === foot;
    from = avoidsHyphen && lastWithoutHyphen ? lastWithoutHyphen : last;
    run = endings[from] === AT_HYPHEN ? run + 1 : 0;
    breaks.push(from);
  }
  return breaks;
}
