import {
  InputError,
  lineOf,
  OptionError,
  type Remark,
  SourceError,
  WorkerError,
} from "../core/for_commands.ts";
import { UnknownFlag } from "./arguments.ts";
import { type Command, flagsOf, UsageError } from "./command.ts";
import { type FileSource, openInput } from "./io/input.ts";
import { Output } from "./io/output.ts";
import { showProgress } from "./io/progress.ts";
import { Reporter } from "./io/reporter.ts";
import { dueBreak } from "./io/signals.ts";
import { ClosedPipe, messageOf } from "./io/system.ts";
import { VERSION } from "./version.ts";

/** How a command reports. */
interface Manners {
  /** The name at the start of each message. */
  program: string;
  /** The exit status for a fault of input or output. That for a mistake in usage is always 1. */
  faultStatus: number;
  quoteName?(path: string): string;
}

/** One run of a command: its inputs, output and messages, and the status that they come to. */
export class Run {
  readonly reporter: Reporter;
  /** The command, for help and for spelling options in messages. */
  command: Command;
  /** Whether an input has been read without a fault. */
  hasGoodInput = false;
  /** Whether an input has failed. The others are still laid out. */
  #hasFailedInput = false;
  #output: Output | undefined;
  #bytesRead = 0;
  #stopProgress = (): void => {};
  readonly #faultStatus: number;
  readonly #quoteName: Manners["quoteName"];

  constructor(command: Command, { program, faultStatus, quoteName }: Manners) {
    this.#quoteName = quoteName;
    this.command = command;
    this.reporter = new Reporter(program);
    this.#faultStatus = faultStatus;
  }

  /** Does a command's work, and turns whatever goes wrong into one line and an exit status. */
  async perform(work: () => Promise<void>): Promise<number> {
    let status: number;
    try {
      await work();
      status = this.#hasFailedInput ? this.#faultStatus : 0;
    } catch (error) {
      this.#output?.abandon();
      status = await this.#report(error);
    }
    this.#stopProgress();
    this.reporter.release();
    return status;
  }

  async #report(error: unknown): Promise<number> {
    if (error instanceof ClosedPipe) return this.#hasFailedInput ? this.#faultStatus : 0;
    let message = this.#messageOf(error);
    if (error instanceof UnknownFlag) {
      const meant = (await import("./suggest.ts")).suggestFlag(error.flag, this.command);
      message += meant ? `; did you mean ${meant}?` : `; see ${this.command.name} --help`;
    }
    this.reporter.error(message);
    if (error instanceof UsageError && error.pointsToHelp) {
      this.reporter.write(`Try '${this.reporter.program} --help' for more information.\n`);
    }
    return error instanceof UsageError || error instanceof OptionError ? 1 : this.#faultStatus;
  }

  /** Only the engine's own words are respelt, and never a name that the user gave. */
  #messageOf(error: unknown): string {
    if (error instanceof SourceError) return this.#respell(error.remark);
    const namesOptions = error instanceof OptionError || error instanceof WorkerError;
    return namesOptions ? this.#respell({ text: error.message }) : messageOf(error);
  }

  /** Spells the options that the engine names as this command's flags. Quoted values stay. */
  #respell({ source, text }: Remark): string {
    const flags = flagsOf(this.command);
    const spell = (whole: string, key = ""): string =>
      Object.hasOwn(flags, key) ? longestName(flags[key].names) : whole;
    return lineOf({ source, text: text.replace(/"(?:[^"\\]|\\.)*"|`(\w+)`/g, spell) });
  }

  /** Whether any input has failed. */
  get hasFailedInput(): boolean {
    return this.#hasFailedInput;
  }

  warn = (remark: Remark): void => this.reporter.note(this.#respell(remark));

  /** Writes help, a version or the like to standard output. */
  print(text: string): void {
    const output = this.openOutput("-");
    output.write(text);
    output.flush();
  }

  /** Answers `--help` and `--version`. Returns whether `key` was one of them. */
  async answer(key: string | undefined): Promise<boolean> {
    if (key === "help") this.print((await import("./manual/help.ts")).helpText(this.command));
    if (key === "version") this.print(`paperize ${VERSION}\n`);
    return key === "help" || key === "version";
  }

  openOutput(path: string): Output {
    return this.#output = new Output(path);
  }

  /**
   * Puts an output file in place, and returns whether it did. After a failed input, what the others
   * gave is worth a new file, but not the loss of an old one.
   */
  async finishOutput(): Promise<boolean> {
    const output = this.#output!;
    if (!this.#hasFailedInput || this.hasGoodInput && !output.replacesFile) {
      await output.finish();
      return true;
    }
    output.abandon();
    if (this.hasGoodInput) this.reporter.error(`${output.name} is left as it was`);
    return false;
  }

  /** Opens a file. Pages that are ready are written before it waits for more of a pipe. */
  openInput(path: string): Promise<FileSource> {
    const listener = {
      willWait: (): void => this.#output?.stopGathering(),
      didRead: (bytes: number): Promise<void> | undefined => {
        this.#bytesRead += bytes;
        this.#output?.gather();
        return dueBreak();
      },
    };
    return openInput(path, { listener, quote: this.#quoteName });
  }

  /** Reports an input's failure so that the run can go on. Any other error is thrown again. */
  skipInput(error: unknown, { isSilent = false } = {}): void {
    if (!(error instanceof InputError)) throw error;
    this.#hasFailedInput = true;
    this.#output?.flush();
    if (!isSilent) this.reporter.error(this.#messageOf(error));
  }

  /** Does the work for one input, whose failure does not stop the run. */
  attempt(work: () => Promise<void>): Promise<void> {
    return work().catch((error) => this.skipInput(error));
  }

  /** Shows progress through these files, unless it would get in the way of pages or typing. */
  showProgress(paths: string[]): void {
    if (this.reporter.isQuiet || !Deno.stderr.isTerminal() || this.#output?.isTerminal) return;
    if (paths.includes("-") && Deno.stdin.isTerminal()) return;
    this.#stopProgress = showProgress(this.reporter, { paths, bytesRead: () => this.#bytesRead });
  }
}

function longestName(names: string[]): string {
  return names.reduce((longest, name) => name.length > longest.length ? name : longest);
}
