import { ByteWriter, LF } from "../../core/for_commands.ts";
import { systemPath } from "./paths.ts";
import { Replacement } from "./replacement.ts";
import { dueBreak } from "./signals.ts";
import { causeOf, ClosedPipe, OutputError } from "./system.ts";
import { writeAll, type Writer } from "./write.ts";

const BUFFER_SIZE = 1 << 17;

/** The standard stream that a path stands for. Deno would refuse to open any of these by name. */
function streamAt(path: string): Writer | undefined {
  if (/^(-|\/dev\/stdout|\/dev\/fd\/1)$/.test(path)) return Deno.stdout;
  if (/^(\/dev\/stderr|\/dev\/fd\/2)$/.test(path)) return Deno.stderr;
  if (path === "/dev/tty") return [Deno.stdout, Deno.stderr].find((stream) => stream.isTerminal());
}

/** Where pages go. It gathers small pieces into large writes. */
export class Output {
  readonly name: string;
  readonly buffer: ByteWriter = new ByteWriter();
  /** Whether finishing would replace a file that was there before. */
  readonly replacesFile: boolean = false;
  readonly #target: Writer;
  readonly #replacement: Replacement | undefined;
  #gathers = true;

  /** `-` is standard output. A regular file is replaced at the end; anything else is written to. */
  constructor(path = "-") {
    const stream = streamAt(path);
    this.name = stream === Deno.stdout ? "standard output" : path;
    if (stream) {
      this.#target = stream;
      return;
    }
    try {
      const real = systemPath(path);
      const old = statIfThere(real);
      if (old && !old.isFile) this.#target = Deno.openSync(real, { write: true });
      else this.#target = (this.#replacement = new Replacement(real, old)).file;
      this.replacesFile = old?.isFile ?? false;
    } catch (error) {
      throw this.#failure(error);
    }
  }

  get isTerminal(): boolean {
    return this.#target.isTerminal();
  }

  write(piece: string | Uint8Array): void {
    if (typeof piece === "string") this.buffer.text(piece);
    else if (piece.length < BUFFER_SIZE) this.buffer.append(piece);
    else {
      this.flush();
      this.#send(piece);
    }
    this.drain();
  }

  /** Writes the buffer out if it is time to. Whoever fills it directly calls this now and then. */
  drain(): void {
    if (this.buffer.length >= BUFFER_SIZE || !this.#gathers) this.flush();
  }

  /** Writes so many newlines, which may be more than memory holds. */
  newlines(count: number): void {
    for (; count > BUFFER_SIZE; count -= BUFFER_SIZE) {
      this.buffer.repeat(LF, BUFFER_SIZE);
      this.flush();
    }
    this.buffer.repeat(LF, count);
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
      const pause = dueBreak();
      if (pause) await pause;
    }
  }

  flush(): void {
    const bytes = this.buffer.take();
    this.buffer.recycle();
    this.#send(bytes);
  }

  async finish(): Promise<void> {
    this.flush();
    try {
      await this.#replacement?.commit();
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
    } catch (error) {
      throw this.#failure(error);
    }
  }

  #failure(error: unknown): Error {
    if (error instanceof Deno.errors.BrokenPipe) return new ClosedPipe();
    const what = this.#target === Deno.stdout ? "write error" : `cannot write ${this.name}`;
    return new OutputError(`${what}: ${causeOf(error, this.name)}`);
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
