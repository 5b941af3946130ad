import { formatDocuments, type Source } from "../../core/for_commands.ts";
import { isPluginPath } from "../../formatters/registry.ts";
import { setLocalZone } from "../../formatters/shared/dates/local_zone.ts";
import { allowOwnFolders } from "../../formatters/shared/pictures/own_folders.ts";
import { UsageError } from "../command.ts";
import { environment } from "../io/system.ts";
import { Run } from "../run.ts";
import { mainCommand } from "./command.ts";
import { foreignFileWarning } from "./foreign_files.ts";
import { FAULT_STATUS, SCREEN_FORMATS } from "./format.ts";
import { readRequest, type Request } from "./request.ts";
import { settingsOf } from "./settings.ts";

const DEFAULT_OUTPUT = "output.txt";

/** Runs `paperize`, and returns its exit status. */
export function runMain(args: string[]): Promise<number> {
  const run = new Run(mainCommand(), { program: "paperize", faultStatus: FAULT_STATUS });
  return run.perform(async () => {
    const request = await readRequest(args, run);
    if (request) await layOutFiles(request, run);
  });
}

async function layOutFiles(request: Request, run: Run): Promise<void> {
  const { format, formatter, options, layout, flags, operands } = request;
  const paths = operands.length > 0 ? operands : ["-"];
  run.reporter.isQuiet = flags.quiet ?? false;
  setLocalZone(environment("TZ"));
  allowOwnFolders();
  const settings = await settingsOf(request, { run, paths });
  if (operands.length === 0 && Deno.stdin.isTerminal()) {
    run.reporter.note("reading standard input until Ctrl-D; see paperize --help");
  }

  const isDefaultFile = flags.output === undefined && format === "paperize" && !flags.fit &&
    !layout.reflow && !layout.pack && !layout.table && paths.some((path) => path !== "-");
  const output = run.openOutput(isDefaultFile ? DEFAULT_OUTPUT : flags.output ?? "-");
  if (formatter.isBinary && output.isTerminal) {
    throw new UsageError(`${formatter.name} output is not for a terminal; name a file with -o`);
  }
  if (flags.output && format === "paperize" && flags.format === undefined) {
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
