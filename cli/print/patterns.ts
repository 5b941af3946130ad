// Multics's two pattern languages.

import { LineTest } from "../../core/for_drop_ins.ts";
import { UsageError } from "../command.ts";
import { ANYTHING, exactly, matchesWhole, type Step } from "./matching.ts";

/** A string to look for, which the engine is not to read as a pattern of its own kind. */
export function literalPattern(text: string): LineTest {
  return new LineTest((line) => line.includes(text));
}

/** A pattern of the qedx editor, without its slashes. */
export function qedxPattern(pattern: string): LineTest {
  const refuse = (problem: string): never => {
    throw new UsageError(`invalid pattern /${pattern}/: ${problem}`);
  };
  if (pattern === "") refuse("it is empty");
  if (/^\^?\*/.test(pattern)) refuse("nothing comes before *");
  const tokens = pattern.match(/(?:\\c.?|.)\**/gsu)!;
  if (tokens.at(-1) === "\\c") refuse("nothing follows \\c");
  const isAtStart = tokens[0] === "^";
  const isAtEnd = tokens.at(-1) === "$";

  const steps: Step[] = [];
  /** The runs of ordinary characters. A line that lacks one is soon put aside. */
  const needed = [""];
  for (const token of tokens.slice(isAtStart ? 1 : 0, isAtEnd ? -1 : undefined)) {
    const [character, star] = token.replace(/^\\c/, "");
    const isAny = token[0] === ".";
    steps.push({ ...isAny ? ANYTHING : exactly(character), repeats: star !== undefined });
    if (isAny || star) needed.push("");
    else needed[needed.length - 1] += character;
  }
  if (needed.length === 1 && !isAtStart && !isAtEnd) return literalPattern(needed[0]);
  if (!isAtStart) steps.unshift(ANYTHING);
  if (!isAtEnd) steps.push(ANYTHING);
  return new LineTest((line) =>
    needed.every((text) => line.includes(text)) && matchesWhole(steps, line)
  );
}

export function isStarName(name: string): boolean {
  return /[*?]/.test(name);
}

const DOT = exactly(".");
const IN_COMPONENT: Step = { accepts: (codePoint) => codePoint !== 0x2e && codePoint !== 0x2f };

/**
 * A test for the names that a star name matches. Dots divide a name into components: `?` and `*`
 * stay within one, and `**` stands for any number of them, none included.
 */
export function starName(pattern: string): (name: string) => boolean {
  // With a dot after every component, the name's too, a missing component leaves no dot behind.
  const steps = pattern.split(".").flatMap((component) =>
    component === "**"
      ? [{ skips: 2 }, ANYTHING, DOT]
      : [...(component.match(/\*+|./gsu) ?? []).map(starStep), DOT]
  );
  return (name) => matchesWhole(steps, `${name}.`);
}

function starStep(token: string): Step {
  if (token === "?") return IN_COMPONENT;
  if (token === "*") return { ...IN_COMPONENT, repeats: true };
  return token.startsWith("*") ? ANYTHING : exactly(token);
}
