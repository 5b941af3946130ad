// Writing every byte exactly once, even to a pipe that another program has made non-blocking.

import { LF, newlineAt } from "../../core/for_commands.ts";

/** A file or a standard stream. */
export interface Writer {
  writeSync(bytes: Uint8Array): number;
  isTerminal(): boolean;
}

/** The size of the line buffer that Deno keeps for standard output. */
const LINE_BUFFER = 1024;
/** A pipe takes a write of up to this size whole or not at all: POSIX's `PIPE_BUF`. */
const ATOMIC_WRITE = Deno.build.os === "linux" ? 4096 : 512;

export function writeAll(target: Writer, bytes: Uint8Array): void {
  if (target === Deno.stdout && Deno.build.os !== "windows") return writeLineBuffered(bytes);
  for (let at = 0; at < bytes.length;) at += tryWrite(target, bytes.subarray(at)) ?? 0;
}

/**
 * When standard output is full, Deno reports no count, although it may have written or buffered a
 * part. So it is given only pieces whose fate is certain: whole lines that a pipe takes atomically,
 * which a failure leaves unwritten, or a short text with no newline, which it leaves in the buffer.
 */
function writeLineBuffered(bytes: Uint8Array): void {
  // A terminal may take any part of a write, so only a lone newline is atomic there.
  const atomic = Deno.stdout.isTerminal() ? 1 : ATOMIC_WRITE;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at < bytes.length;) {
    const piece = bytes.subarray(at, pieceEnd(view, at, atomic));
    const written = tryWrite(Deno.stdout, piece);
    const isBuffered = written === undefined && piece.length < LINE_BUFFER && piece.at(-1) !== LF;
    if (isBuffered) flushLineBuffer();
    at += isBuffered ? piece.length : written ?? 0;
  }
}

/** The end of the lines that fit in an atomic write, or else of the text before a newline. */
function pieceEnd(bytes: DataView, start: number, atomic: number): number {
  const newline = newlineAt(bytes, start);
  let end = Math.min(start + atomic, bytes.byteLength);
  if (newline >= end) return newline;
  while (bytes.getUint8(end - 1) !== LF) end--;
  return end;
}

function flushLineBuffer(): void {
  while (tryWrite(Deno.stdout, new Uint8Array(0)) === undefined) continue;
}

/** Returns how much was written, or `undefined`, after a short wait, if the target is full. */
function tryWrite(target: Writer, bytes: Uint8Array): number | undefined {
  try {
    return target.writeSync(bytes);
  } catch (error) {
    if (!(error instanceof Deno.errors.WouldBlock)) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    return undefined;
  }
}
