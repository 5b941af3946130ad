// A heading's words where they stand without their styles: in a header, a bookmark or the contents.

import { splitAtEscapes } from "./escapes.ts";
import { isMark, type Marked, PICTURE, type Picture, readMark, shiftOf } from "./marks.ts";
import { spelledOut } from "./shifts.ts";

/** A stretch of a heading in one style. A row's `StyledRun` is one. */
export interface TitleRun {
  readonly text: string;
  readonly shift?: "up" | "down";
  readonly note?: number;
  readonly image?: string;
  readonly picture?: Picture;
}

/** It cites no note, `10³` does not become `103`, and a picture counts only if there are no words. */
export function titleOfRuns(runs: readonly TitleRun[]): string {
  const own = runs.filter(({ note, text, shift }, at) => {
    const partsReferences = text === "," && shift && runs[at + 1]?.note;
    return !note && !partsReferences;
  });
  return wordsOf(own.filter(({ image, picture }) => !image && !picture)) || wordsOf(own);
}

/** The same, of a text with escapes and marks. */
export function titleOfMarked(text: string): string {
  if (!text.includes("\x1b")) return text.replaceAll(PICTURE, "").trim();
  const runs: TitleRun[] = [];
  let marked: Marked = {};
  for (const [index, part] of splitAtEscapes(text).entries()) {
    if (index % 2 === 0) {
      if (part !== "") runs.push({ ...marked, text: part, shift: shiftOf(marked) });
    } else if (isMark(part)) marked = readMark(part);
  }
  return titleOfRuns(runs);
}

function wordsOf(runs: readonly TitleRun[]): string {
  let words = "";
  let stretch = "";
  for (const [at, { text, picture, shift }] of runs.entries()) {
    stretch += picture?.text ?? text;
    if (shift && shift === runs[at + 1]?.shift) continue;
    words += shift ? spelledOut([stretch], shift === "up" ? "raised" : "lowered")[0] : stretch;
    stretch = "";
  }
  return words.replaceAll(PICTURE, "").replace(/ {2,}/g, " ").trim();
}
