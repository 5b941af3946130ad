import {
  layOut,
  type Missing,
  MOST_ROWS,
  resolveLayout,
  type Settings,
} from "../../core/for_drop_ins.ts";
import { UsageError } from "../command.ts";
import type { Output } from "../io/output.ts";
import { waitForLine } from "../io/terminal.ts";
import { Run } from "../run.ts";
import { PRINT_COMMAND } from "./command.ts";
import { lineConverter } from "./conversion.ts";
import { type Document, documentsOf } from "./documents.ts";
import { headerOf } from "./header.ts";
import { Printer } from "./printer.ts";
import { readRequest, type Request } from "./request.ts";
import { targetsOf } from "./targets.ts";

const SWITCHES = new Map([["user_output", "-"], ["error_output", "/dev/stderr"]]);

interface Job {
  request: Request;
  settings: Settings;
  output: Output;
  /** How many more pages are to be waited for. */
  pauses: number;
  hasPrinted: boolean;
}

/** Runs `paperize print`, and returns its exit status. */
export function runPrint(args: string[]): Promise<number> {
  const run = new Run(PRINT_COMMAND, { program: "print", faultStatus: 1 });
  return run.perform(async () => {
    const request = readRequest(args);
    const { help, version, outputSwitch = "user_output" } = request;
    if (await run.answer(help ? "help" : version ? "version" : undefined)) return;
    const missing = new Set<Missing>();
    const settings = {
      ...settingsOf(request, run),
      onMissing: (what: Missing) => missing.add(what),
    };
    if (request.paths.length === 0 && Deno.stdin.isTerminal()) {
      throw new UsageError("no path is given; see paperize print --help");
    }
    const output = run.openOutput(SWITCHES.get(outputSwitch) ?? outputSwitch);
    const job = {
      request,
      settings,
      output,
      pauses: request.stop ? Infinity : request.wait ? 1 : 0,
      hasPrinted: false,
    };
    const paths = request.paths.length > 0 ? request.paths : [{ text: "-", isLiteral: false }];
    if (job.pauses === 0) run.showProgress(paths.map(({ text }) => text));
    for (const path of paths) {
      await run.attempt(async () => {
        for (const target of targetsOf(path, request)) {
          await run.attempt(async () => {
            for await (const document of documentsOf(target, { run, request })) {
              await print(document, job);
            }
            run.hasGoodInput = true;
          });
        }
      });
    }
    if (!job.hasPrinted && !run.hasFailedInput) run.reporter.note(whyNothing(request, missing));
    await run.finishOutput();
  });
}

function whyNothing({ from, pages }: Request, missing: Set<Missing>): string {
  if (missing.has("from")) {
    return from!.startsWith("/") ? `${from} not matched.` : `Line ${from} not found.`;
  }
  return missing.has("page") ? `Page ${pages} not found.` : "No lines selected.";
}

function settingsOf(request: Request, { warn }: Run): Settings {
  const { lineLength: width = 1024, leftCol = 1, rightCol } = request;
  const layout = resolveLayout({
    ...request.selection,
    columns: 1,
    rows: request.pageLength ?? MOST_ROWS,
    width,
    paragraphs: "verbatim",
    align: "left",
  });
  return {
    layout,
    warn,
    inParts: true,
    dialect: {
      passBinary: true,
      keepsControls: true,
      convertLine: lineConverter(request, width),
      unconverted: leftCol > 1 || rightCol !== undefined ? "none" : "plain",
      overflow: "chop",
      formFeedIsNewline: true,
      keepStylesOpen: true,
    },
  };
}

async function print(document: Document, job: Job): Promise<void> {
  const { request, settings, output } = job;
  const printer = new Printer(request, output);
  let page = 0;
  for await (const { number, columns: [column] } of layOut([document.source], settings)) {
    if (number !== page && job.pauses-- > 0) {
      output.flush();
      await waitForLine();
    }
    // The header waits for a first line, so that a file with none selected leaves no trace.
    if (page === 0 && request.hasHeaders) output.write(await headerOf(document));
    page = number;
    job.hasPrinted ||= column.count > 0;
    if (!printer.print(column)) break;
  }
  printer.end();
}
