import { InputError } from "../../core/errors.ts";
import type { Source } from "../../core/input/source.ts";
import { causeOf, OpenError } from "./system.ts";

const CHUNK_SIZE = 1 << 18;

/** What an input tells the run as it is read. */
export interface InputListener {
  /** Is called before a read that may take long, from a pipe or a terminal. */
  willWait(): void;
  didRead(bytes: number): void;
}

/** A source whose text is read from a file or from standard input. */
export interface FileSource extends Source {
  text: AsyncGenerator<Uint8Array>;
}

/** Opens a file, or standard input for `-`, until its text is read. Messages call it `name`. */
export function openInput(
  path: string,
  { listener, name = path }: { listener: InputListener; name?: string },
): FileSource {
  if (path === "-" || path === "/dev/stdin") {
    return { name: "", text: readChunks(Deno.stdin, { name: "standard input", listener }) };
  }
  let file: Deno.FsFile;
  try {
    file = Deno.openSync(path);
  } catch (error) {
    throw new OpenError(`${name}: ${causeOf(error)}`);
  }
  const { isFile, isDirectory, size, mtime } = file.statSync();
  if (isDirectory) {
    file.close();
    throw new InputError(`${name}: Is a directory`);
  }
  const text = readChunks(file, { name, listener, size: isFile ? size : undefined });
  return { name: path, modified: mtime ?? undefined, text };
}

/** Each chunk is valid until the next is asked for. A large file is read one chunk ahead. */
async function* readChunks(
  file: Pick<Deno.FsFile, "read" | "readSync" | "close">,
  { name, listener, size }: { name: string; listener: InputListener; size?: number },
): AsyncGenerator<Uint8Array> {
  const isLarge = size !== undefined && size > CHUNK_SIZE;
  const buffers = [new Uint8Array(CHUNK_SIZE), new Uint8Array(isLarge ? CHUNK_SIZE : 0)];
  async function read(): Promise<Uint8Array | Error | undefined> {
    const [buffer] = isLarge ? buffers.reverse() : buffers;
    try {
      const length = size === undefined || isLarge
        ? await file.read(buffer)
        : file.readSync(buffer);
      return length === null ? undefined : buffer.subarray(0, length);
    } catch (error) {
      return new InputError(`${name}: ${causeOf(error)}`);
    }
  }
  try {
    for (let ahead;;) {
      if (size === undefined) listener.willWait();
      const chunk = await (ahead ?? read());
      if (chunk instanceof Error) throw chunk;
      listener.didRead(chunk?.length ?? 0);
      if (!chunk) return;
      if (isLarge) ahead = read();
      yield chunk;
    }
  } finally {
    if (file !== Deno.stdin) file.close();
  }
}
