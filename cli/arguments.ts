// The one reader of command lines. Its messages are worded as GNU's, which `pr` has to match.

import { expectation, isAllowed, show, typeOf } from "../core/for_commands.ts";
import { type Command, type Flag, flagsOf, takesValue, UsageError } from "./command.ts";

/** A flag or an operand. */
export interface Argument {
  /** The flag's key in the command's table. An operand has none. */
  key?: string;
  /** The flag as it is spelt in full. */
  name: string;
  /** The operand, or the flag's value if it was given one. */
  text?: string;
  /** Whether the flag came as `--no-FLAG`. */
  isNegated?: boolean;
  /** Whether the operand came after `--`, and so has no special meaning. */
  isLiteral?: boolean;
}

/** A flag that the command does not have. */
export class UnknownFlag extends UsageError {
  constructor(readonly flag: string, message: string) {
    super(message);
  }
}

/** Yields the flags and operands of a command line in order. If lenient, it skips bad flags. */
export function* readArguments(
  args: readonly string[],
  command: Command,
  { isLenient = false } = {},
): Generator<Argument> {
  const reader = new ArgumentReader(args, command);
  let isLiteral = false;
  for (let word; (word = reader.next()) !== undefined;) {
    if (isLiteral || word === "-" || !word.startsWith("-")) {
      yield { name: word, text: word, isLiteral };
    } else if (word === "--") isLiteral = true;
    else {
      try {
        if (word.startsWith("--") || command.hasWordFlags) yield reader.readLong(word);
        else yield* reader.readBundle(word);
      } catch (error) {
        if (!(isLenient && error instanceof UsageError)) throw error;
      }
    }
  }
}

class ArgumentReader {
  readonly #args: Iterator<string, undefined>;
  readonly #command: Command;
  readonly #byName = new Map<string, { key: string; flag: Flag }>();

  constructor(args: readonly string[], command: Command) {
    this.#args = args.values();
    this.#command = command;
    for (const [key, flag] of Object.entries(flagsOf(command))) {
      for (const name of [...flag.names, ...flag.aliases ?? []]) {
        this.#byName.set(name, { key, flag });
      }
    }
  }

  next(): string | undefined {
    return this.#args.next().value;
  }

  readLong(word: string): Argument {
    const equals = word.startsWith("--") ? word.indexOf("=") : -1;
    const typed = equals < 0 ? word : word.slice(0, equals);
    const name = this.#complete(typed, word);
    const isNegated = !this.#byName.has(name) && this.#command.negates && name.startsWith("--no-");
    const { key, flag } = this.#byName.get(isNegated ? name.replace("no-", "") : name) ?? {};
    if (!flag || isNegated && takesValue(flag)) {
      throw new UnknownFlag(typed, `unrecognized option '${word}'`);
    }
    if (equals >= 0 && !takesValue(flag)) {
      throw new UsageError(`option '${name}' doesn't allow an argument`);
    }
    if (equals >= 0) return { key, name, text: word.slice(equals + 1) };
    if (!takesValue(flag) || flag.isValueOptional) return { key, name, isNegated };
    return { key, name, text: this.#value(`option '${name}' requires an argument`) };
  }

  *readBundle(word: string): Generator<Argument> {
    const letters = [...word];
    for (let at = 1; at < letters.length; at++) {
      const name = `-${letters[at]}`;
      const { key, flag } = this.#byName.get(name) ?? {};
      if (!flag) throw new UnknownFlag(word, `invalid option -- '${letters[at]}'`);
      if (!takesValue(flag)) yield { key, name };
      else {
        const text = letters.slice(at + 1).join("") ||
          (flag.isValueOptional
            ? undefined
            : this.#value(`option requires an argument -- '${letters[at]}'`));
        return yield { key, name, text };
      }
    }
  }

  #value(complaint: string): string {
    const text = this.next();
    if (text === undefined) throw new UsageError(complaint);
    return text;
  }

  /** The one flag that starts as `typed` does, if the command allows that. */
  #complete(typed: string, word: string): string {
    if (!this.#command.abbreviates || this.#byName.has(typed)) return typed;
    const starting = [...this.#byName].filter(([name]) => name.startsWith(typed));
    const listed = starting.filter(([name, { flag }]) =>
      flag.names.includes(name) && !flag.isExtra
    );
    const found = listed.length > 0 ? listed : starting;
    if (new Set(found.map(([, { key }]) => key)).size <= 1) return found[0]?.[0] ?? typed;
    const names = found.map(([name]) => `'${name}'`).join(" ");
    throw new UsageError(`option '${word}' is ambiguous; possibilities: ${names}`);
  }
}

/** The choice that a text names, in capitals or not. Any other text is left as it is. */
export function choiceOf(text: string, choices: readonly string[] = []): string {
  if (choices.includes(text)) return text;
  return choices.find((choice) => String(choice).toLowerCase() === text.toLowerCase()) ?? text;
}

/** The value that an argument gives its flag, checked against the flag's table entry. */
function valueOf({ name, text, isNegated }: Argument, flag: Flag): unknown {
  if (text === undefined) return !isNegated;
  const isNumber = typeOf(flag) !== "string" && /^[-+]?(\d+\.?\d*|\.\d+)$/.test(text);
  const value = flag.read
    ? flag.read(text)
    : isNumber
    ? Number(text)
    : choiceOf(text, flag.choices);
  if (isAllowed(flag, value)) return value;
  const spelt = name.length > 2 ? name : flag.names.at(-1);
  throw new UsageError(`invalid ${spelt} ${show(text)}: expected ${expectation(flag, value)}`);
}

/** The values of some flags by key. The last one given wins, unless the flag repeats. */
export function valuesOf(args: Iterable<Argument>, command: Command): Record<string, unknown> {
  const flags = flagsOf(command);
  const values: Record<string, unknown> = Object.create(null);
  for (const argument of args) {
    const { key } = argument;
    if (key === undefined) continue;
    const value = valueOf(argument, flags[key]);
    values[key] = flags[key].repeats ? [...values[key] as unknown[] ?? [], value] : value;
  }
  return values;
}
