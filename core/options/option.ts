import { OptionError } from "../errors.ts";

/** One option of a formatter. On the command line, `dateFormat` becomes `--date-format`. */
export interface OptionSpec {
  /** What the value is. If left out, the type of `default`, or else a string. */
  type?: "boolean" | "string" | "number" | "integer";
  /** One line for `--help`. */
  description?: string;
  /** The value when the option is not given. */
  default?: boolean | string | number;
  /** The only strings allowed. */
  choices?: readonly string[];
  /** The smallest number allowed. */
  min?: number;
  /** The largest number allowed. */
  max?: number;
  /** What `--help` calls the value, such as `TEXT`. */
  placeholder?: string;
}

/** An option of the engine, whose values may be richer than a formatter's. */
export interface Option extends OptionSpec {
  /** What is allowed, in words that follow "expected". */
  expected?: string;
  accepts?(value: unknown): boolean;
  /** Turns a command line's text into a value, which is then checked like any other. */
  read?(text: string): unknown;
  /** Whether the value may be a list, made by giving the flag again. */
  repeats?: boolean;
}

export function typeOf(option: OptionSpec): NonNullable<OptionSpec["type"]> {
  const inferred = typeof option.default;
  return option.type ?? (inferred === "boolean" || inferred === "number" ? inferred : "string");
}

/** Whether an option may have this value. */
export function isAllowed(option: Option, value: unknown): boolean {
  if (option.accepts) return option.accepts(value);
  if (option.choices) return option.choices.includes(value as string);
  const type = typeOf(option);
  if (type === "boolean") return value === true || value === false;
  if (type === "string") return typeof value === "string";
  const { min = -Infinity, max = Infinity } = option;
  const isNumber = type === "integer" ? Number.isSafeInteger(value) : Number.isFinite(value);
  return isNumber && (value as number) >= min && (value as number) <= max;
}

/** What an option allows in place of a bad value, in words that follow "expected". */
export function expectation(option: Option, value: unknown): string {
  if (option.expected) return option.expected;
  if (option.choices) return `one of ${option.choices.join(", ")}`;
  const type = typeOf(option);
  const isHuge = type === "integer" && Number(value) > 2 ** 53 - 1;
  const { min, max = isHuge ? Number.MAX_SAFE_INTEGER : undefined } = option;
  if (type === "boolean") return "true or false";
  if (type === "string") return "a string";
  const noun = type === "integer" ? "a whole number" : "a number";
  if (max === undefined) return min === undefined ? noun : `${noun} of ${min} or more`;
  return min === undefined ? `${noun} up to ${max}` : `${noun} from ${min} to ${max}`;
}

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  const isOpaque = typeof value === "object" && value !== null && !(value instanceof RegExp);
  return typeof value === "function" ? "a function" : isOpaque ? "an object" : String(value);
}

/** Whether `for await` can loop over a value. */
export function isIterable(value: unknown): boolean {
  const holder = Object(value);
  return Symbol.iterator in holder || Symbol.asyncIterator in holder;
}

export function checkIsObject(options: unknown): void {
  if (typeof options === "object" && options !== null) return;
  throw new OptionError(`invalid options ${show(options)}: expected an object`);
}

/** Checks values against a table of options, and returns those that are not `undefined`. */
export function checkOptions<T extends object>(values: T, table: Record<string, Option>): T {
  checkIsObject(values);
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(table, name)) {
      const known = Object.keys(table).join(", ");
      const allowed = known ? `one of ${known}` : "no options";
      const what = `${show(name)}, set to ${show(value)}`;
      throw new OptionError(`unknown option ${what}: expected ${allowed}`);
    }
    const option = table[name];
    for (const item of option.repeats && Array.isArray(value) ? value : [value]) {
      if (isAllowed(option, item)) continue;
      const allowed = expectation(option, item);
      throw new OptionError(`invalid \`${name}\` ${show(item)}: expected ${allowed}`);
    }
  }
  return Object.fromEntries(given) as T;
}

/** The defaults that a table of options declares. */
export function defaultsOf(table: Record<string, OptionSpec>): Record<string, unknown> {
  const values = Object.entries(table).map(([name, option]) => [
    name,
    option.default ?? (option.type === "boolean" ? false : undefined),
  ]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}
