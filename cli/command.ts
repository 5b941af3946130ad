import { type Option, typeOf } from "../core/for_commands.ts";

/** An option as a command line spells it. */
export interface Flag extends Option {
  /** Its spellings with their dashes, such as `-c` and `--columns`. */
  names: string[];
  /** More spellings, which the help leaves out. */
  aliases?: string[];
  /** Whether its value may be left out. Such a value must be attached, as in `-s:`. */
  isValueOptional?: boolean;
  /** Whether the program that the command stands in for lacks it. It then yields abbreviations. */
  isExtra?: boolean;
  /** Whether its value is a file's path, for completion. */
  isPath?: boolean;
}

/** One description of a command gives its parsing, help, completions and manual page. */
export interface Command {
  /** As it is typed, such as `paperize pr`. */
  name: string;
  summary: string;
  /** What follows the name. */
  usage: string;
  /** Pairs of a command line and what it does. */
  examples: [string, string][];
  /** Flags by their key, under a heading. */
  groups: Record<string, Record<string, Flag>>;
  /** Paragraphs that follow the flags. */
  notes: string[];
  /** Whether a flag is a whole word after one dash, as on Multics, and is never bundled. */
  hasWordFlags?: boolean;
  /** Whether a long flag may be cut to any unique start. */
  abbreviates?: boolean;
  /** Whether `--no-FLAG` turns a flag off. */
  negates?: boolean;
}

/** A mistake in a command line. */
export class UsageError extends Error {
  /** Whether a second line should point to `--help`, as GNU's programs do for some mistakes. */
  readonly pointsToHelp: boolean;

  constructor(message: string, { pointsToHelp = false } = {}) {
    super(message);
    this.pointsToHelp = pointsToHelp;
  }
}

export function flagsOf(command: Command): Record<string, Flag> {
  return Object.assign({}, ...Object.values(command.groups));
}

export function takesValue(flag: Flag): boolean {
  return typeOf(flag) !== "boolean";
}

/** `pageWidth` becomes `--page-width`. */
export function longName(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A flag without a value. */
export function toggle(names: string[], description?: string): Flag {
  return { names, type: "boolean", description };
}
