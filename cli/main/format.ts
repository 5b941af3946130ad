// Which format a command line asks for.

import type { AnyFormatter } from "../../core/for_commands.ts";
import { findFormatter, formatOfFile, FORMATS, isPluginPath } from "../../formatters/registry.ts";
import { type Argument, choiceOf } from "../arguments.ts";
import type { Run } from "../run.ts";

/** The status after a fault that is not the user's. */
export const FAULT_STATUS = 3;
/** The formats that are read on a terminal, and so may have its escapes. */
export const SCREEN_FORMATS: readonly string[] = ["paperize", "pr"];

/** The value of a format's own flag may look like `-f`, so `--format` in full is believed first. */
export function chooseFormat(args: Argument[]): string {
  const output = args.findLast(({ key }) => key === "output")?.text;
  const flag = args.findLast(({ name, key }) => key && name === "--format") ??
    args.find(({ key }) => key === "format");
  const ofFile = formatOfFile(output ?? "");
  // Markdown that is reflowed into a file is still that document, and is no table of its lines.
  const staysText = ofFile === "markdown" && args.some(({ name }) => name === "--reflow");
  if (flag?.text !== undefined) return choiceOf(flag.text, Object.keys(FORMATS));
  return (staysText ? undefined : ofFile) ?? "paperize";
}

export async function loadFormat(format: string, run: Run): Promise<AnyFormatter> {
  if (!isPluginPath(format)) return await findFormatter(format);
  return await (await import("./plugin.ts")).loadPlugin(format, {
    onStrayError({ message }): void {
      run.reporter.error(message);
      Deno.exit(FAULT_STATUS);
    },
  });
}
