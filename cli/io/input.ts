import { InputError, type Source } from "../../core/for_commands.ts";
import { systemPath } from "./paths.ts";
import { causeOf, OpenError } from "./system.ts";

const CHUNK_SIZE = 1 << 18;
/** A file that says it is smaller may be one of the system's, whose size is not its length. */
const SMALLEST_CHUNK = 1 << 12;
const STANDARD_INPUT = /^(-|\/dev\/stdin|\/dev\/fd\/0)$/;

/** What an input tells the run as it is read. */
interface InputListener {
  /** Is called before a read that may take long, from a pipe or a terminal. */
  willWait(): void;
  didRead(bytes: number): Promise<void> | undefined;
}

/** A source whose text is read from a file or from standard input. */
export interface FileSource extends Source {
  text: AsyncGenerator<Uint8Array>;
}

type Reader = Pick<Deno.FsFile, "read" | "readSync" | "close">;

/** Opens a file, or standard input for `-`, until its text is read. Messages `quote` its name. */
export async function openInput(
  path: string,
  { listener, quote = String }: { listener: InputListener; quote?: (name: string) => string },
): Promise<FileSource> {
  if (STANDARD_INPUT.test(path)) {
    return { name: "", text: readChunks(Deno.stdin, { name: quote("standard input"), listener }) };
  }
  const name = quote(path);
  let file: Deno.FsFile;
  try {
    file = await open(systemPath(path), listener);
  } catch (error) {
    // By the time that a program sees such a name, its bytes have become U+FFFD.
    const isGarbled = error instanceof Deno.errors.NotFound && path.includes("\ufffd");
    const cause = isGarbled
      ? "Deno cannot open a file whose name is not UTF-8; redirect from it instead"
      : causeOf(error, path);
    throw new OpenError(`${name}: ${cause}`);
  }
  const { isFile, isDirectory, mtime, size } = file.statSync();
  if (isDirectory) {
    file.close();
    throw new InputError(`${name}: Is a directory`);
  }
  const text = readChunks(file, { name, listener, size: isFile ? size : undefined });
  return { name: path, modified: mtime ?? undefined, text };
}

/** Opening a FIFO waits for its writer, and must not keep a signal's listener from running. */
function open(path: string, listener: InputListener): Deno.FsFile | Promise<Deno.FsFile> {
  if (!Deno.statSync(path).isFifo) return Deno.openSync(path);
  listener.willWait();
  return Deno.open(path);
}

/** Each chunk is valid until the next is asked for. Only a regular file has a `size`. */
async function* readChunks(
  file: Reader,
  { name, listener, size }: { name: string; listener: InputListener; size?: number },
): AsyncGenerator<Uint8Array> {
  const mayWait = size === undefined;
  const buffer = new Uint8Array(Math.min(Math.max(size ?? Infinity, SMALLEST_CHUNK), CHUNK_SIZE));
  try {
    for (let length: number | null;;) {
      if (mayWait) listener.willWait();
      try {
        // A regular file never makes us wait, and a read on this thread is the cheaper kind.
        length = mayWait ? await readWhenReady(file, buffer) : file.readSync(buffer);
      } catch (error) {
        throw new InputError(`${name}: ${causeOf(error)}`);
      }
      await listener.didRead(length ?? 0);
      if (length === null) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    if (file !== Deno.stdin) file.close();
  }
}

/** Waits out an empty pipe that another program has made non-blocking. */
async function readWhenReady(file: Reader, buffer: Uint8Array): Promise<number | null> {
  while (true) {
    try {
      return await file.read(buffer);
    } catch (error) {
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }
}
