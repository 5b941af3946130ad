// Reads the main command's line, and answers what it asks that needs no text, such as `--help`.

import {
  type AnyFormatter,
  defaultLayout,
  type Layout,
  LAYOUT_OPTIONS,
} from "../../core/for_commands.ts";
import { loadBuiltIns } from "../../formatters/registry.ts";
import { type Argument, readArguments, UnknownFlag, valuesOf } from "../arguments.ts";
import { longName, UsageError } from "../command.ts";
import type { Run } from "../run.ts";
import { mainCommand, type SHELLS } from "./command.ts";
import { chooseFormat, loadFormat } from "./format.ts";

/** The flags that belong neither to the layout nor to a format. */
interface Flags {
  format?: string;
  output?: string;
  fit?: boolean;
  quiet?: boolean;
  listFormats?: boolean;
  completions?: typeof SHELLS[number];
}

/** What is to be laid out, and how. */
export interface Request {
  /** A name or a path, what that stands for, and its own options. */
  format: string;
  formatter: AnyFormatter;
  options: Record<string, unknown>;
  layout: Partial<Layout>;
  flags: Flags;
  /** The files that were named, if any were. */
  operands: string[];
}

/** The request of a command line, unless that has been answered already. */
export async function readRequest(args: string[], run: Run): Promise<Request | undefined> {
  // The format has to be known first, as it adds flags of its own.
  const early = [...readArguments(args, run.command, { isLenient: true })];
  const format = chooseFormat(early);
  const formatter = await loadFormat(format, run);
  run.command = mainCommand(formatter);
  const given = await readStrictly(args, run);
  const own = given.filter(({ key = "" }) => Object.hasOwn(formatter.options ?? {}, key));
  const options = valuesOf(own, run.command);
  const asked = given.find(({ key = "" }) => ["help", "helpAll", "version"].includes(key))?.key;
  if (asked === "help" || asked === "helpAll" && !own.some(({ key }) => key === asked)) {
    // Only the help shows the default layout.
    const command = mainCommand(formatter, defaultLayout(formatter, { options, given: {} }));
    const { mainHelp } = await import("../manual/main_help.ts");
    const chosen = format === "paperize" ? undefined : formatter;
    return void run.print(
      await mainHelp(command, { formatter: chosen, isAll: asked === "helpAll" }),
    );
  }
  for (const { key } of given) if (await run.answer(key)) return;

  const values = valuesOf(given, run.command);
  const flags = values as Flags;
  if (flags.listFormats) {
    const { listFormats } = await import("../manual/formats.ts");
    return void await run.print(listFormats(await loadBuiltIns()));
  }
  if (flags.completions) {
    const { completions } = await import("../manual/completions.ts");
    return void await run.print(await completions(flags.completions));
  }
  const operands = given.filter(({ key }) => key === undefined).map(({ name }) => name);
  return { format, formatter, options, layout: layoutIn(values, formatter), flags, operands };
}

function layoutIn(
  values: Record<string, unknown>,
  { options = {} }: AnyFormatter,
): Partial<Layout> {
  const fields = Object.entries(values).filter(([key]) =>
    Object.hasOwn(LAYOUT_OPTIONS, key) && !Object.hasOwn(options, key)
  );
  return Object.fromEntries(fields);
}

/** Reads the command line, and says so if an unknown flag belongs to another format. */
async function readStrictly(args: string[], run: Run): Promise<Argument[]> {
  try {
    return [...readArguments(args, run.command)];
  } catch (error) {
    if (!(error instanceof UnknownFlag)) throw error;
    const owner = (await loadBuiltIns())
      .find(({ options = {} }) => Object.keys(options).map(longName).includes(error.flag));
    throw owner ? new UsageError(`option '${error.flag}' needs --format ${owner.name}`) : error;
  }
}
