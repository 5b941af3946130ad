import { InputError } from "../../core/errors.ts";
import type { Source } from "../../core/input/source.ts";
import { causeOf, OpenError } from "./system.ts";

const CHUNK_SIZE = 1 << 18;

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

/** Opens a file, or standard input for `-`, until its text is read. Messages `quote` its name. */
export function openInput(
  path: string,
  { listener, quote = String }: { listener: InputListener; quote?: (name: string) => string },
): FileSource {
  const isStandard = path === "-" || path === "/dev/stdin";
  const name = quote(isStandard ? "standard input" : path);
  if (isStandard) {
    return { name: "", text: readChunks(Deno.stdin, { name, listener, mayWait: true }) };
  }
  let file: Deno.FsFile;
  try {
    file = Deno.openSync(path);
  } catch (error) {
    // By the time that a program sees such a name, its bytes have become U+FFFD.
    const isGarbled = error instanceof Deno.errors.NotFound && path.includes("\ufffd");
    const cause = isGarbled
      ? "Deno cannot open a file whose name is not UTF-8; redirect from it instead"
      : causeOf(error);
    throw new OpenError(`${name}: ${cause}`);
  }
  const { isFile, isDirectory, mtime } = file.statSync();
  if (isDirectory) {
    file.close();
    throw new InputError(`${name}: Is a directory`);
  }
  const text = readChunks(file, { name, listener, mayWait: !isFile });
  return { name: path, modified: mtime ?? undefined, text };
}

/** Each chunk is valid until the next is asked for. */
async function* readChunks(
  file: Pick<Deno.FsFile, "read" | "readSync" | "close">,
  { name, listener, mayWait }: { name: string; listener: InputListener; mayWait: boolean },
): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_SIZE);
  try {
    for (let length: number | null;;) {
      if (mayWait) listener.willWait();
      try {
        // A regular file never makes us wait, and a read on this thread is the cheaper kind.
        length = mayWait ? await file.read(buffer) : file.readSync(buffer);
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
