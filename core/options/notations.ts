// The small notations of options: /RE/, A:B and the names of encodings.

/** The only flag is `i`, as with more of them a path such as `/var/img` would be a pattern. */
const SLASHED = /^\/(.+)\/(i?)$/s;

/** A pattern of a command's own language, which a layout takes wherever it takes a `RegExp`. */
export class LineTest {
  constructor(readonly test: (line: string) => boolean) {}
}

/** Whether a value is meant as a regular expression. */
export function isRegExp(value: unknown): boolean {
  return typeof value === "string" ? SLASHED.test(value) : isPattern(value);
}

/** Whether a value is a plain string or a valid regular expression. */
export function isPattern(value: unknown): boolean {
  if (typeof value !== "string") return value instanceof RegExp || value instanceof LineTest;
  try {
    matcher(value);
    return true;
  } catch {
    return false;
  }
}

/** A test for lines that hold a string, or match a `RegExp` or `/RE/`. */
export function matcher(pattern: string | RegExp | LineTest): (line: string) => boolean {
  if (pattern instanceof LineTest) return pattern.test;
  if (typeof pattern === "string" && !SLASHED.test(pattern)) {
    return (line) => line.includes(pattern);
  }
  const expression = typeof pattern === "string"
    ? compile(pattern)
    : new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, "")); // These would keep state.
  return (line) => expression.test(line);
}

/** Unicode mode gives `.` and `\p` their full meaning, but refuses harmless escapes like `\-`. */
function compile(pattern: string): RegExp {
  const [, source, flags] = SLASHED.exec(pattern)!;
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    return new RegExp(source, flags);
  }
}

/** Reads `A:B`, `A:`, `:B`, or `A` for that one alone. Returns `undefined` for anything else. */
export function readRange(text: string): [number, number] | undefined {
  const [, from, colon, to] = /^(\d*)(:?)(\d*)$/.exec(text) ?? [];
  if (!from && !to) return undefined;
  const first = Number(from || 1);
  const last = !colon ? first : to ? Number(to) : Infinity;
  return first >= 1 && first <= last && Number.isSafeInteger(first) ? [first, last] : undefined;
}

/** The usual name of an encoding, or `undefined` if Paperize cannot read it. */
export function canonicalName(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  if (/^(raw|utf-32[lb]e)$/.test(name)) return name;
  if (name === "utf-32") return "utf-32le";
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

export function isEncoding(label: string): boolean {
  return canonicalName(label) !== undefined;
}
