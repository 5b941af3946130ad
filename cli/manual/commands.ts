import type { AnyFormatter } from "../../core/for_commands.ts";
import { loadBuiltIns } from "../../formatters/registry.ts";
import type { Command } from "../command.ts";
import { formatGroup, mainCommand } from "../main/command.ts";
import { PR_COMMAND } from "../pr/command.ts";
import { PRINT_COMMAND } from "../print/command.ts";

/** The three commands. The main one comes first, and has the flags of every built-in format. */
export async function allCommands(): Promise<Command[]> {
  const main = mainCommand();
  const formatters: AnyFormatter[] = await loadBuiltIns();
  return [
    { ...main, groups: Object.assign(main.groups, ...formatters.map(formatGroup)) },
    PR_COMMAND,
    PRINT_COMMAND,
  ];
}
