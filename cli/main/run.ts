import {
  type AnyFormatter,
  defaultLayout,
  formatDocuments,
  type Layout,
  LAYOUT_OPTIONS,
  type Settings,
  settle,
  type Source,
} from "../../core/for_commands.ts";
import {
  findFormatter,
  formatOfFile,
  FORMATS,
  isPluginPath,
  loadBuiltIns,
} from "../../formatters/registry.ts";
import { setLocalZone } from "../../formatters/shared/dates/local_zone.ts";
import { type Argument, choiceOf, readArguments, UnknownFlag, valuesOf } from "../arguments.ts";
import { longName, UsageError } from "../command.ts";
import { environment } from "../io/system.ts";
import { Run } from "../run.ts";
import { mainCommand, type SHELLS } from "./command.ts";
import { foreignFileWarning } from "./foreign_files.ts";

const FAULT_STATUS = 3;
const DEFAULT_OUTPUT = "output.txt";
/** The formats that are read on a terminal, and so may have its escapes. */
const SCREEN_FORMATS = ["paperize", "pr"];

/** The flags that belong neither to the layout nor to a format. */
interface Flags {
  output?: string;
  fit?: boolean;
  quiet?: boolean;
  listFormats?: boolean;
  completions?: typeof SHELLS[number];
}

/** Runs `paperize`, and returns its exit status. */
export function runMain(args: string[]): Promise<number> {
  const run = new Run(mainCommand(), { program: "paperize", faultStatus: FAULT_STATUS });
  return run.perform(async () => {
    // The format has to be known first, as it adds flags of its own.
    const early = [...readArguments(args, run.command, { isLenient: true })];
    const format = chooseFormat(early);
    const formatter = await loadFormat(format, run);
    run.command = mainCommand(formatter);
    const given = await readStrictly(args, run);
    const own = given.filter(({ key = "" }) => Object.hasOwn(formatter.options ?? {}, key));
    const options = valuesOf(own, run.command);
    // Only the help shows the default layout.
    if (given.some(({ key }) => key === "help")) {
      run.command = mainCommand(formatter, defaultLayout(formatter, { options, given: {} }));
    }
    for (const { key } of given) if (await run.answer(key)) return;

    const values = valuesOf(given, run.command);
    const flags = values as Flags;
    if (flags.listFormats) {
      return run.print((await import("../manual/formats.ts")).listFormats(await loadBuiltIns()));
    }
    if (flags.completions) {
      return run.print(
        await (await import("../manual/completions.ts")).completions(flags.completions),
      );
    }
    run.reporter.isQuiet = flags.quiet ?? false;
    setLocalZone(environment("TZ"));

    const operands = given.filter(({ key }) => key === undefined).map(({ name }) => name);
    const paths = operands.length > 0 ? operands : ["-"];
    let layout: Partial<Layout> = layoutIn(values, formatter);
    if (layout.pack && (flags.fit || SCREEN_FORMATS.includes(format))) {
      layout = (await import("./fit.ts")).packToScreen(layout);
    }
    if (flags.fit) {
      layout = (await import("./fit.ts")).fitToScreen(layout, {
        format,
        defaults: formatter.defaults ?? {},
        hasFooter: options.footer !== undefined,
        sources: paths.length,
      });
    }
    const defaults = defaultLayout(formatter, { options, given: layout });
    const settings = settingsOf(layout, { run, defaults, paths });
    if (operands.length === 0 && Deno.stdin.isTerminal()) {
      run.reporter.note("reading standard input until Ctrl-D; see paperize --help");
    }

    const isDefaultFile = flags.output === undefined && format === "paperize" && !flags.fit &&
      !layout.reflow && !layout.pack && paths.some((path) => path !== "-");
    const output = run.openOutput(isDefaultFile ? DEFAULT_OUTPUT : flags.output ?? "-");
    if (formatter.isBinary && output.isTerminal) {
      throw new UsageError(`${formatter.name} output is not for a terminal; name a file with -o`);
    }
    if (flags.output && format === "paperize" && values.format === undefined) {
      const warning = foreignFileWarning(flags.output, paths);
      if (warning) run.reporter.note(warning);
    }
    const isForScreen = (flags.fit || output.isTerminal) && SCREEN_FORMATS.includes(format);
    if (isForScreen && settings.layout.color === "auto" && !environment("NO_COLOR")) {
      settings.layout = Object.freeze({ ...settings.layout, color: "always" });
    }
    if (!flags.fit) run.showProgress(paths);
    const documents = documentsOf(paths, { run, isMerged: settings.layout.merge });
    const pieces = await formatDocuments(documents, {
      formatter,
      options,
      settings,
      isBuiltIn: !isPluginPath(format),
      // A file that fails is reported, and does not stop the others.
      onEnd: (failure) => failure ? run.skipInput(failure.error) : run.hasGoodInput = true,
    });
    await output.pour(pieces);
    if (await run.finishOutput() && isDefaultFile) {
      run.reporter.note(`wrote ${DEFAULT_OUTPUT}; -o - prints to the screen`);
    }
  });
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

/** The value of a format's own flag may look like `-f`, so `--format` in full is believed first. */
function chooseFormat(args: Argument[]): string {
  const output = args.findLast(({ key }) => key === "output")?.text;
  const flag = args.findLast(({ name, key }) => key && name === "--format") ??
    args.find(({ key }) => key === "format");
  const ofFile = formatOfFile(output ?? "");
  // Markdown that is reflowed into a file is still that document, and is no table of its lines.
  const staysText = ofFile === "markdown" && args.some(({ name }) => name === "--reflow");
  if (flag?.text !== undefined) return choiceOf(flag.text, Object.keys(FORMATS));
  return (staysText ? undefined : ofFile) ?? "paperize";
}

async function loadFormat(format: string, run: Run): Promise<AnyFormatter> {
  if (!isPluginPath(format)) return await findFormatter(format);
  return await (await import("./plugin.ts")).loadPlugin(format, {
    onStrayError({ message }): void {
      run.reporter.error(message);
      Deno.exit(FAULT_STATUS);
    },
  });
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

function settingsOf(
  layout: Partial<Layout>,
  { run, defaults, paths }: { run: Run; defaults: Partial<Layout>; paths: string[] },
): Settings {
  const settings = settle(layout, { defaults, sources: paths.length, warn: run.warn });
  if (settings.layout.merge && paths.indexOf("-") !== paths.lastIndexOf("-")) {
    throw new UsageError("--merge can read standard input for only one column");
  }
  if (settings.layout.paragraphs === "line" && !layout.paragraphs && !run.reporter.isQuiet) {
    let isFirst = true;
    settings.onHardWrapped = (): void => {
      if (isFirst) {
        run.reporter.note("the text looks hard-wrapped; --paragraphs blank would rejoin its lines");
      }
      isFirst = false;
    };
  }
  return settings;
}

/** Opens each file in its turn, or all at once if they are merged. */
async function* documentsOf(
  paths: string[],
  { run, isMerged }: { run: Run; isMerged: boolean },
): AsyncGenerator<Source[]> {
  for (const group of isMerged ? [paths] : paths.map((path) => [path])) {
    const sources: Source[] = [];
    for (const path of group) {
      try {
        sources.push(await run.openInput(path));
      } catch (error) {
        run.skipInput(error);
        sources.push({ name: path, text: "" });
      }
    }
    if (sources.some(({ text }) => text !== "")) yield sources;
  }
}
