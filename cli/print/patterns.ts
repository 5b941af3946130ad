// Multics's two pattern languages, as regular expressions.

import { UsageError } from "../command.ts";

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** A string to look for, which the engine is not to read as a pattern of its own kind. */
export function literalPattern(text: string): RegExp {
  return new RegExp(literal(text));
}

/** A pattern of the qedx editor, without its slashes. */
export function qedxPattern(pattern: string): RegExp {
  const refuse = (problem: string): never => {
    throw new UsageError(`invalid pattern /${pattern}/: ${problem}`);
  };
  if (pattern === "") refuse("it is empty");
  if (/^\^?\*/.test(pattern)) refuse("nothing comes before *");
  const parts = [""];
  for (const { 0: token, index } of pattern.matchAll(/\\c.?|\.?\*+|./gsu)) {
    if (token === "\\c") refuse("nothing follows \\c");
    const isSpecial = token === "." || token === "^" && index === 0 ||
      token === "$" && index === pattern.length - 1;
    if (token.startsWith(".*")) parts.push("");
    else if (token[0] === "*") parts[parts.length - 1] += "*?";
    else parts[parts.length - 1] += isSpecial ? token : literal(token.replace(/^\\c/, ""));
  }
  return new RegExp(parts.length > 1 ? inOrder(parts) : parts[0], "su");
}

/**
 * Joins the parts of a pattern that had `.*` between them. The earliest match of each is as good as
 * any, and a lookahead is never gone back into, so each `.*` does not multiply the time.
 */
function inOrder(parts: string[]): string {
  return `^${parts.map((part, index) => `(?=(.*?${part}))(?:\\${index + 1})`).join("")}`;
}

export function isStarName(name: string): boolean {
  return /[*?]/.test(name);
}

/**
 * A test for the names that a star name matches. Dots divide a name into components: `?` and `*`
 * stay within one, and `**` stands for any number of them, none included.
 */
export function starName(pattern: string): (name: string) => boolean {
  const within = (token: string): string =>
    token === "?" ? "[^./]" : token === "*" ? "[^./]*" : token[0] === "*" ? ".*" : literal(token);
  // With a dot after every component, the name's too, a missing component leaves no dot behind.
  const source = pattern.split(".")
    .map((part) => part === "**" ? "(?:.*\\.)?" : `${part.replace(/\*+|./gsu, within)}\\.`);
  const expression = new RegExp(`^${source.join("")}$`, "su");
  return (name) => expression.test(`${name}.`);
}
