// The kinds of block in plain text, in the order in which they are tried. To add one, write a `Rule`
// and list it here. If it can interrupt a paragraph, add its sign to `interruptions.ts` too.

import { setCode } from "./code.ts";
import { setContents } from "./contents.ts";
import { setFigure } from "./figures.ts";
import { setHeading, setRule } from "./headings.ts";
import { endOfPlainLines } from "./interruptions.ts";
import { setRightBlock } from "./letters.ts";
import { setItem } from "./lists.ts";
import { setPlainLines } from "./paragraphs.ts";
import type { Rule, Stanza } from "./stanza.ts";
import { setTable } from "./tables.ts";

const RULES: Rule[] = [
  setRightBlock,
  setHeading,
  setContents,
  setFigure,
  setRule,
  setTable,
  setCode,
  (stanza, at) => setItem(stanza, at, () => endOfPlainLines(stanza, at)),
  (stanza, at) => setPlainLines(stanza, at, endOfPlainLines(stanza, at)),
];

/** Sets the block that starts at a line, and returns the index after it. */
export function setBlock(stanza: Stanza, at: number): number {
  for (const rule of RULES) {
    const end = rule(stanza, at);
    if (end === at) continue;
    if (rule !== setCode && rule !== setFigure) stanza.memory.code = undefined;
    return end;
  }
  throw new Error("The last rule takes any line.");
}
