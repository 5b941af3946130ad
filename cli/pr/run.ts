import {
  heightOf,
  layOut,
  MOST_CELLS,
  resolveLayout,
  type Settings,
  type Source,
  type StoredPage,
} from "../../core/for_drop_ins.ts";
import { UsageError } from "../command.ts";
import type { Output } from "../io/output.ts";
import { OpenError } from "../io/system.ts";
import { Run } from "../run.ts";
import { PR_COMMAND } from "./command.ts";
import { ignoreFormFeedsAtColumnTops } from "./form_feeds.ts";
import { checkLocale, headingOf } from "./heading.ts";
import { LineConverter } from "./lines.ts";
import { Numbering } from "./numbering.ts";
import { makePlan, type Plan, refuseConflicts } from "./plan.ts";
import { Printer } from "./printer.ts";
import { quoteName } from "./quoting.ts";
import { readRequest, type Request } from "./request.ts";

const OVERFLOWS = { keep: "overhang", truncate: "truncate", wrap: "split" } as const;

interface Job {
  run: Run;
  request: Request;
  output: Output;
  /** Is called before each page that is printed. */
  pause?(): Promise<void>;
}

/** Runs `paperize pr`, and returns its exit status. */
export function runPr(args: string[]): Promise<number> {
  const run = new Run(PR_COMMAND, { program: "pr", faultStatus: 1, quoteName });
  return run.perform(async () => {
    const request = readRequest(args);
    const { has, files } = request;
    for (const key of has) if (await run.answer(key)) return;
    refuseConflicts(request);
    checkLocale(request);

    const paths = files.length > 0 ? files : ["-"];
    const isMerged = has.has("merge") && files.length > 0;
    if (isMerged && paths.indexOf("-") !== paths.lastIndexOf("-")) {
      throw new UsageError("-m can read standard input for only one column");
    }
    settingsOf(makePlan(request, isMerged ? paths.length : undefined), { run, request });
    const output = run.openOutput("-");
    const job: Job = { run, request, output };
    if (output.isTerminal) {
      run.reporter.hold();
      job.pause = pauser(job);
    }
    run.showProgress(paths);
    for (const group of isMerged ? [paths] : paths.map((path) => [path])) {
      const sources: Source[] = [];
      for (const path of group) {
        try {
          sources.push(await run.openInput(path));
        } catch (error) {
          const isSilent = error instanceof OpenError && has.has("noFileWarnings");
          run.skipInput(error, { isSilent });
        }
      }
      if (sources.length === 0) continue;
      // GNU leaves room even for a file that it could not open.
      const plan = makePlan(
        request,
        isMerged ? (has.has("bsd") ? sources : paths).length : undefined,
      );
      await run.attempt(() => printDocument(sources, plan, job));
    }
    await output.finish();
  });
}

/** `-p` waits before every page, and BSD's `-f` before the first. */
function pauser({ run, request: { has }, output }: Job): Job["pause"] {
  let pauses = has.has("pause") ? Infinity : has.has("bsd") && has.has("formFeedAndPause") ? 1 : 0;
  return async () => {
    if (pauses-- <= 0) return;
    output.flush();
    run.reporter.write("\x07");
    await (await import("../io/terminal.ts")).waitForLine();
  };
}

function settingsOf(
  plan: Plan,
  { run, request }: Pick<Job, "run" | "request">,
  sources = 1,
): Settings {
  const { order, columns, rows, columnWidth, numberCellsInRow } = plan;
  const width = Math.max(1, columnWidth - numberCellsInRow);
  const layout = resolveLayout({
    columns: order === "merge" ? undefined : columns,
    rows,
    width: Math.min(width, MOST_CELLS),
    paragraphs: "verbatim",
    align: "left",
    across: order === "across",
    merge: order === "merge",
    balance: true,
    encoding: request.encoding ?? (plan.controls === "keep" ? undefined : "raw"),
    pages: request.lastPage === undefined ? undefined : `:${request.lastPage}`,
  }, { sources });
  const converter = new LineConverter(plan);
  return {
    // Nothing is padded to a width beyond the layout's limit, but a line may be cut to it.
    layout: { ...layout, width },
    warn: run.warn,
    inParts: order === "single",
    dialect: {
      passBinary: true,
      keepsControls: true,
      convertLine: (line) => converter.convert(line),
      unconverted: converter.unconverted,
      overflow: OVERFLOWS[plan.longLines],
      formFeedIsNewline: plan.isBsd,
      beforePage: plan.isBsd || order === "single" || order === "merge"
        ? undefined
        : ignoreFormFeedsAtColumnTops(plan, request.firstPage),
      shortLastColumn: plan.isBsd,
      keepStylesOpen: columns === 1,
    },
  };
}

/** Prints one file, or the merged ones. Pages before the first are laid out only to be counted. */
async function printDocument(sources: Source[], plan: Plan, job: Job): Promise<void> {
  const { run, request, output, pause } = job;
  const { firstPage, firstNumber } = request;
  const heading = plan.hasHeader
    ? await headingOf(plan.order === "merge" ? { name: "" } : sources[0], request)
    : { date: "", title: "" };
  const printer = new Printer(plan, { heading, output });
  const numbering = new Numbering(plan);
  let last: StoredPage | undefined;
  for await (const page of layOut(sources, settingsOf(plan, job, sources.length))) {
    const isPrinted = page.number >= firstPage;
    if (isPrinted && !last?.isPartial) {
      if (page.number === firstPage) numbering.next = firstNumber ?? numbering.next;
      if (pause) await pause();
      printer.startPage(page.number);
    }
    const numberAt = plan.number
      ? numbering.count(page, { height: heightOf(page.columns), isPrinted })
      : () => undefined;
    if (isPrinted) printer.printRows(page, numberAt);
    if (isPrinted && !page.isPartial) printer.endPage(page);
    printer.pass(page);
    last = page;
  }
  // GNU counts the page on which it meets the end of the file, even if that page is empty.
  const count = !last ? 1 : last.number + (last.stops.every((stop) => stop === "end") ? 0 : 1);
  if (count < firstPage && !plan.isBsd) {
    output.flush();
    run.reporter.note(`starting page number ${firstPage} exceeds page count ${count}`);
  }
}
