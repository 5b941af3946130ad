// Verse whose lines are so long that they might have been wrapped.

import type { Line } from "./line.ts";
import { endsClause, endsSentence, isInCapitals, isWordy, openingOf } from "./signs.ts";
import type { Memory } from "./stanza.ts";

/** Such a word has its capital wherever it stands. */
const ACRONYM = /^\p{Lu}{2}/u;

/** A line of verse that was too long for its page goes on further in. */
export function isTurnover(line: Line, before: Line | undefined): boolean {
  return before !== undefined && before.width >= 56 && line.indent > before.indent &&
    openingOf(line.bare) === "lower";
}

/**
 * Whether lines start and end as verse does. A margin falls anywhere in a sentence, so few lines of
 * prose start with a capital, and few end in punctuation.
 */
export function scansAsVerse(run: readonly Line[], memory: Memory): boolean {
  let joints = 0;
  let capitals = 0;
  let pauses = 0;
  let stops = 0;
  let head = run[0];
  for (let index = 1; index < run.length; index++) {
    const line = run[index];
    const before = run[index - 1];
    if (before.isPadded) return false;
    if (isTurnover(line, before) || head !== before && line.indent === before.indent) continue;
    head = line;
    joints++;
    if (openingOf(line.bare) === "upper" && !ACRONYM.test(line.bare)) capitals++;
    if (endsSentence(before.bare)) stops++;
    else if (endsClause(before.bare)) pauses++;
    // Most prose is known by its first few lines.
    if (joints - capitals > 0.15 * run.length && pauses + stops < joints) return false;
  }
  if (joints === 0 || run.every(({ bare }) => isInCapitals(bare))) return false;
  const isEndStopped = pauses > 0 && pauses + stops === joints;
  const isLongEnough = joints >= 5 || joints >= 3 && isSetOff(run, memory);
  if (isEndStopped && isLongEnough && run.every(({ bare }) => isWordy(bare))) return true;
  if (capitals < 0.85 * joints || openingOf(run[0].bare) !== "upper") return false;
  if (joints >= 4 || joints === 3 && pauses + stops > 0) return true;
  // A few capitals may be chance, above all after a full stop or where sentences end within the lines.
  if (!isEven(run) || run.some(({ bare }) => /\w\. +\p{Lu}/u.test(bare))) return false;
  return isSetOff(run, memory)
    ? pauses > 0 || joints >= 2 && stops < joints
    : joints === 2 && isEndStopped;
}

/** Whether lines follow verse, or are further in than the text around. */
function isSetOff(run: readonly Line[], { followsVerse, indents }: Memory): boolean {
  return followsVerse || run.every(({ indent }) => indent > (indents.at(-1) ?? 0));
}

/** A paragraph's last line is mostly short, and a stanza's is as long as the others. */
function isEven(run: readonly Line[]): boolean {
  return run.at(-1)!.width > 0.7 * run[0].width;
}
