// The engine puts every row on one grid. Text stays on it, but three things are drawn a little off.

import type { Row } from "../../../core/mod.ts";

/** In rows: how far a heading moves towards its text, and a table's head towards its rule. */
const HEADING_DROP = 0.4;
export const HEAD_DROP = 0.45;

/** How far the top of each row of a column is from the column's own, in rows. */
export function depthsOf(rows: readonly Row[]): number[] {
  const depths = rows.map((_, place) => place);
  /** The place of the row below this one that is not blank. Rows are placed from the foot up. */
  let below = rows.length;
  let isInNotes = true;
  for (let place = rows.length - 1; place >= 0; place--) {
    const row = rows[place];
    if (row.kind === "blank") continue;
    const { block } = row;
    const next: Row | undefined = rows[below];
    isInNotes &&= block?.within[0]?.kind === "note" || isRuleOfNotes(row);
    if (isInNotes && next) {
      // Notes are as close as their smaller type asks, and end at the foot.
      depths[place] = depths[below] - (below - place) * (next.height ? 1 : next.fit?.scale ?? 1);
    } else if (block?.kind === "heading" && block.level !== 0 && next) {
      const goesOn = next.role === "heading" && below - place === Math.ceil(next.height ?? 1);
      const hasGap = below - place > Math.ceil(next.height ?? 1);
      depths[place] = goesOn
        ? depths[below] - (next.height ?? 1)
        : place + (hasGap ? HEADING_DROP : 0);
    } else if (block?.table?.isHead && !row.ornament && next?.block?.table?.isHead) {
      depths[place] += HEAD_DROP;
    }
    below = place;
  }
  return depths;
}

export function isRuleOfNotes({ block, ornament }: Row): boolean {
  return ornament !== undefined && block?.kind === "rule";
}
