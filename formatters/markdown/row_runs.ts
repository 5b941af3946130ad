import { RowView, runsIn } from "../../core/for_formats.ts";
import type { Row, StyledRun } from "../../core/mod.ts";

const [PLAIN_SPACE] = runsIn(" ");

/** What follows a row's prefix. */
export interface Body {
  runs: StyledRun[];
  /** A space in the style that is in force at its end. If that is a picture's, the picture goes on. */
  space: StyledRun;
}

export function bodyOf(row: Row, { keepsHyphen }: { keepsHyphen: boolean }): Body {
  const given = RowView.detailOf(row)?.marked ?? row.text.slice(row.prefix.length);
  const text = row.ending === "hyphen" && !keepsHyphen ? given.replace(/-(?=[^-]*$)/, "") : given;
  if (!text.includes("\x1b")) return { runs: runsIn(text), space: PLAIN_SPACE };
  const runs = runsIn(`${text} `);
  const last = runs.pop()!;
  if (last.text !== " ") runs.push({ ...last, text: last.text.slice(0, -1) });
  return { runs, space: { ...last, text: " " } };
}

/** Adds text to the last of some runs, in that run's style. */
export function extendLast(runs: StyledRun[], text: string): void {
  const last = runs.pop()!;
  runs.push({ ...last, text: last.text + text });
}
