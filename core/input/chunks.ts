import { concat } from "../text/bytes.ts";

/** A guess waits this long for a pipe's next chunk, and this long for all that it looks at. */
const QUIET_MS = 250;
const LONGEST_WAIT_MS = 1000;

/** When to stop looking ahead before the size that was asked for. */
interface PeekOptions {
  isEnough?(chunk: Uint8Array): boolean;
  /** Whether to make do with what has come, if the source is slow. */
  isImpatient?: boolean;
}

/** Bytes in chunks, with a way to look ahead. A chunk is valid until the next one is asked for. */
export class Chunks {
  readonly #iterator: AsyncIterator<Uint8Array>;
  #ahead: Uint8Array | undefined;
  /** A read that has begun, and whose chunk nobody has had yet. */
  #pending: Promise<IteratorResult<Uint8Array>> | undefined;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#iterator = chunks[Symbol.asyncIterator]();
  }

  /** The next chunk, or `undefined` at the end. What has been put back comes `most` at a time. */
  async read(most = Infinity): Promise<Uint8Array | undefined> {
    const ahead = this.#ahead;
    this.#ahead = ahead && ahead.length > most ? ahead.subarray(most) : undefined;
    if (ahead) return ahead.subarray(0, most);
    const { value } = await (this.#pending ??= this.#iterator.next());
    this.#pending = undefined;
    return value;
  }

  /** Puts bytes back, to be read before any others. */
  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#ahead = this.#ahead ? concat([bytes, this.#ahead]) : bytes;
  }

  /** The next `size` bytes, or fewer at the end. They stay unread. */
  async peek(size: number, { isEnough, isImpatient }: PeekOptions = {}): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    const deadline = Date.now() + LONGEST_WAIT_MS;
    for (let length = 0, chunk; (chunk = await this.read());) {
      length += chunk.length;
      const isLast = length >= size || isEnough?.(chunk);
      parts.push(isLast ? chunk : new Uint8Array(chunk));
      if (isLast) break;
      if (isImpatient && !await this.#comesWithin(Math.min(QUIET_MS, deadline - Date.now()))) break;
    }
    const ahead = parts.length === 1 ? parts[0] : concat(parts);
    this.unread(ahead);
    return ahead.subarray(0, size);
  }

  async #comesWithin(milliseconds: number): Promise<boolean> {
    const { promise, resolve } = Promise.withResolvers<boolean>();
    const timer = setTimeout(resolve, Math.max(0, milliseconds), false);
    this.#pending ??= this.#iterator.next();
    this.#pending.then(() => resolve(true), () => resolve(true));
    return await promise.finally(() => clearTimeout(timer));
  }

  /** The next `length` bytes, or fewer at the end. */
  async *take(length: number): AsyncGenerator<Uint8Array> {
    for (let chunk; length > 0 && (chunk = await this.read());) {
      const part = chunk.subarray(0, length);
      this.unread(chunk.subarray(length));
      length -= part.length;
      yield part;
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (let chunk; (chunk = await this.read());) yield chunk;
  }

  /** Closing waits behind a read, which on a pipe may never end, so that is not waited for. */
  async close(): Promise<void> {
    const closing = this.#iterator.return?.();
    if (this.#pending) closing?.catch(() => {});
    else await closing;
  }
}
