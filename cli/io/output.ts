import { encode } from "../../core/text/bytes.ts";
import { Replacement } from "./replacement.ts";
import { causeOf, ClosedPipe, OutputError, writeAll } from "./system.ts";

const BUFFER_SIZE = 1 << 18;

const BYTES_BETWEEN_BREAKS = 1 << 24;

const encoder = new TextEncoder();

interface Target {
  writeSync(bytes: Uint8Array): number;
  isTerminal(): boolean;
}

/** Where pages go. It gathers small pieces into large writes. */
export class Output {
  readonly name: string;
  /** Whether finishing would replace a file that was there before. */
  readonly replacesFile: boolean = false;
  readonly #target: Target;
  readonly #replacement: Replacement | undefined;
  readonly #buffer = new Uint8Array(BUFFER_SIZE);
  #length = 0;
  #sinceBreak = 0;
  #gathers = true;

  /** `-` is standard output. A regular file is replaced at the end; anything else is written to. */
  constructor(path = "-") {
    const isStandard = path === "-" || path === "/dev/stdout";
    this.name = isStandard ? "standard output" : path;
    if (isStandard || path === "/dev/stderr") {
      this.#target = isStandard ? Deno.stdout : Deno.stderr;
      return;
    }
    try {
      const old = statIfThere(path);
      if (old && !old.isFile) this.#target = Deno.openSync(path, { write: true });
      else this.#target = (this.#replacement = new Replacement(path, old)).file;
      this.replacesFile = old?.isFile ?? false;
    } catch (error) {
      throw this.#failure(error);
    }
  }

  get isTerminal(): boolean {
    return this.#target.isTerminal();
  }

  write(piece: string | Uint8Array): void {
    const room = BUFFER_SIZE - this.#length;
    if (typeof piece === "string") {
      if (3 * piece.length > room) return this.write(encode(piece));
      this.#length += encoder.encodeInto(piece, this.#buffer.subarray(this.#length)).written;
    } else {
      if (piece.length > room) this.flush();
      if (piece.length >= BUFFER_SIZE) return this.#send(piece);
      this.#buffer.set(piece, this.#length);
      this.#length += piece.length;
    }
    if (!this.#gathers) this.flush();
  }

  /** Writes everything at once from now on, as more input may be long in coming. */
  stopGathering(): void {
    this.#gathers = false;
    this.flush();
  }

  gather(): void {
    this.#gathers = true;
  }

  /** Writes each piece of a formatter's output. */
  async pour(pieces: AsyncIterable<string | Uint8Array>): Promise<void> {
    for await (const piece of pieces) {
      this.write(piece);
      if (this.isDueABreak) await this.takeBreak();
    }
  }

  /** Signal listeners and timers run only between tasks, so a long stretch of writing takes breaks. */
  get isDueABreak(): boolean {
    return this.#sinceBreak >= BYTES_BETWEEN_BREAKS;
  }

  takeBreak(): Promise<void> {
    this.#sinceBreak = 0;
    return new Promise((resolve) => setTimeout(resolve));
  }

  flush(): void {
    const length = this.#length;
    this.#length = 0;
    this.#send(this.#buffer.subarray(0, length));
  }

  finish(): void {
    this.flush();
    try {
      this.#replacement?.commit();
    } catch (error) {
      throw this.#failure(error);
    }
  }

  /** Ends after a failure. An old file stays as it was, and a stream gets the pages made so far. */
  abandon(): void {
    if (this.#replacement) return this.#replacement.discard();
    try {
      this.flush();
    } catch {
      // The first failure is the one to report.
    }
  }

  #send(bytes: Uint8Array): void {
    try {
      writeAll(this.#target, bytes);
      this.#sinceBreak += bytes.length;
    } catch (error) {
      throw this.#failure(error);
    }
  }

  #failure(error: unknown): Error {
    if (error instanceof Deno.errors.BrokenPipe) return new ClosedPipe();
    const what = this.#target === Deno.stdout ? "write error" : `cannot write ${this.name}`;
    return new OutputError(`${what}: ${causeOf(error)}`);
  }
}

function statIfThere(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound && path !== "") return undefined;
    throw error;
  }
}
