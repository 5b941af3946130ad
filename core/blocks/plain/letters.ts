// In a letter, a block on the right stays there.

import { RAGGED } from "../shape.ts";
import type { Rule } from "./stanza.ts";

/** A block this far in is on the right. */
const LEAST_INDENT = 24;
/** It goes no further in than this, which leaves it a third of a usual column. */
const MOST_INDENT = 52;

export const setRightBlock: Rule = ({ lines, options, setter }, at) => {
  if (!options.isLetter || at > 0 || lines.some(({ indent }) => indent < LEAST_INDENT)) return at;
  const excess = Math.max(0, ...lines.map(({ indent }) => indent - MOST_INDENT));
  for (const line of lines) {
    const prefix = " ".repeat(Math.max(0, line.indent - excess));
    setter.begin(line, {
      shape: { ...RAGGED, role: "verse", firstPrefix: prefix, restPrefix: prefix },
    });
  }
  return lines.length;
};
