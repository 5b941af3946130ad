// The main command has too many flags for one screen, and so has two helps.

import type { AnyFormatter } from "../../core/for_commands.ts";
import { loadBuiltIns } from "../../formatters/registry.ts";
import { type Command, flagsOf } from "../command.ts";
import { formatGroup } from "../main/command.ts";
import { helpText } from "./help.ts";

/** The keys of the flags that most jobs need, by their heading. */
const COMMON = {
  "Common flags": "output format typeset columns rows width paragraphs align number lang pages",
  "For a PDF": "book contents paper margin fontSize font title",
};
const LAST_NOTE = "--help-all shows every flag, and --format NAME --help those of one format. " +
  "paperize pr and paperize print have helps of their own.";

/** `formatter` is given if the command line has chosen one. */
export async function mainHelp(
  command: Command,
  { formatter, isAll }: { formatter: AnyFormatter | undefined; isAll: boolean },
): Promise<string> {
  const formatters = formatter ? [] : await loadBuiltIns();
  const all = {
    ...command,
    groups: Object.assign({}, command.groups, ...formatters.map(formatGroup)),
  };
  if (isAll) return helpText(all);
  const flags = flagsOf(all);
  const common = Object.entries(COMMON).map(([title, keys]) => [
    title,
    Object.fromEntries(keys.split(" ").map((key) => [key, flags[key]])),
  ]);
  const groups = formatter
    ? { ...formatGroup(formatter), Size: command.groups.Size }
    : Object.fromEntries(common);
  return helpText({ ...command, groups, notes: [LAST_NOTE] });
}
