// Multics's two pattern languages, as regular expressions.

import { UsageError } from "../command.ts";

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** A pattern of the qedx editor, without its slashes. */
export function qedxPattern(pattern: string): RegExp {
  const refuse = (problem: string): never => {
    throw new UsageError(`invalid pattern /${pattern}/: ${problem}`);
  };
  if (pattern === "") refuse("it is empty");
  const source = pattern.replace(/\\c.?|\*+|./gsu, (token, at: number) => {
    if (token === "\\c") refuse("nothing follows \\c");
    if (token.startsWith("\\c")) return literal(token.slice(2));
    if (token[0] === "*") {
      return /^\^?$/.test(pattern.slice(0, at)) ? refuse("nothing comes before *") : "*";
    }
    const isSpecial = token === "." || token === "^" && at === 0 ||
      token === "$" && at === pattern.length - 1;
    return isSpecial ? token : literal(token);
  });
  return new RegExp(source, "su");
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
