// A short path for most stanzas of a text whose lines are all to be joined. It gives the blocks that
// the other rules would, in half the time.

import { PROSE } from "../shape.ts";
import { isPlainlyHeading } from "./headings.ts";
import { noteIndent } from "./indents.ts";
import { endOfPlainLines, isOrdinary } from "./interruptions.ts";
import { isMarkedEnd, noteMargin } from "./line_ends.ts";
import type { Line } from "./line.ts";
import { isField, isStatement } from "./signs.ts";
import { MOST_LINES, type Rule, type Stanza } from "./stanza.ts";

export const setSimpleProse: Rule = (stanza, at) => {
  if (at > 0 || !isSimpleProse(stanza)) return at;
  const { lines, setter, memory } = stanza;
  noteIndent(memory, lines[0]);
  noteMargin(memory, lines);
  memory.items.length = 0;
  setter.setSimple(lines, PROSE);
  return lines.length;
};

function isSimpleProse(stanza: Stanza): boolean {
  const { lines, options, goesOn } = stanza;
  if (!options.joinsAllLines || goesOn || lines.length < 2 || lines.length > MOST_LINES) {
    return false;
  }
  const [first, second] = lines;
  return lines.every(isJoinedBySpace) && isOrdinary(first) && !isPlainlyHeading(first) &&
    !isStatement(first.bare) &&
    !isStatement(second.bare) && !isField(second.bare) &&
    endOfPlainLines(stanza, 0) === lines.length;
}

function isJoinedBySpace(line: Line, index: number, lines: readonly Line[]): boolean {
  return line.isSimple && line.bare[line.width - 1] !== "-" &&
    (index === 0 || !isMarkedEnd(lines[index - 1], line));
}
