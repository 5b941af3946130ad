// The runs of a text whose rows are being joined up again.

import { plainRun } from "../../core/for_formats.ts";
import { displayWidth, type Row, type StyledRun } from "../../core/mod.ts";
import { visible } from "../shared/markup.ts";
import { STYLES } from "../shared/elements/inline.ts";

/** No more than this is carried from one column to the next. */
export const LONGEST_CARRY = 4096;

/** How a row, or a cell's line, was broken from the next. */
export type Joint = Pick<Row, "ending" | "spaces">;

/** Adds the runs of a row, and undoes the break that came before it. */
export function addRuns(runs: StyledRun[], more: readonly StyledRun[], joint?: Joint): void {
  const last = runs.at(-1);
  if (last && joint?.ending === "hyphen") setLastText(runs, last.text.replace(/-$/, ""));
  const space = joint?.ending === "space" ? " ".repeat(joint.spaces ?? 1) : "";
  const [first] = more;
  const goesOn = last?.goesOn && first?.image !== undefined;
  if (goesOn) {
    runs[runs.length - 1] = { ...first, text: runs.at(-1)!.text + space + first.text };
  } else if (last && space !== "") runs.push(spaceBetween(last, first, space));
  for (let index = goesOn ? 1 : 0; index < more.length; index++) runs.push(more[index]);
}

/** A space has the styles that are on both sides of it. */
function spaceBetween(last: StyledRun, next: StyledRun | undefined, text: string): StyledRun {
  const shared = STYLES.filter((style) => last[style] && last[style] === next?.[style]);
  return { ...plainRun(text), ...Object.fromEntries(shared.map((style) => [style, last[style]])) };
}

function setLastText(runs: StyledRun[], text: string): void {
  runs.push({ ...runs.pop()!, text });
}

export function lengthOf(runs: readonly StyledRun[]): number {
  return runs.reduce((sum, { text }) => sum + text.length, 0);
}

/** Removes and returns the end of some runs, if a break has divided it: a picture's text, or a word. */
export function takeDivided(runs: StyledRun[], { ending }: Joint): StyledRun[] {
  const last = runs.at(-1);
  if (last?.goesOn) return runs.splice(-1);
  // A break between wide characters is an ordinary one in Chinese and Japanese.
  const dividesWord = ending === "hyphen" ||
    ending === "cut" && displayWidth([...visible(last?.text ?? "")].at(-1) ?? "") < 2;
  return dividesWord ? takeLastWord(runs) : [];
}

/** It takes none that is too long to be a word at all. */
function takeLastWord(runs: StyledRun[]): StyledRun[] {
  const index = runs.findLastIndex(({ text, image }) => image !== undefined || text.includes(" "));
  if (lengthOf(runs.slice(index + 1)) > LONGEST_CARRY) return [];
  const word = runs.splice(index + 1);
  if (index < 0 || runs[index].image !== undefined) return word;
  const run = runs.at(-1)!;
  const start = run.text.lastIndexOf(" ") + 1;
  setLastText(runs, run.text.slice(0, start));
  return [{ ...run, text: run.text.slice(start) }, ...word];
}
