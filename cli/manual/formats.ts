import type { AnyFormatter } from "../../core/for_commands.ts";

/** The text of `--list-formats`. */
export function listFormats(formatters: AnyFormatter[]): string {
  const width = Math.max(...formatters.map(({ name }) => name.length)) + 2;
  return formatters.map(({ name, description }) => `${name.padEnd(width)}${description}\n`).join(
    "",
  );
}
