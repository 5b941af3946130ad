import { InputError } from "../../core/errors.ts";

/** Output that could not be written. The message names the target and the cause. */
export class OutputError extends Error {}

/** The reader of the output has gone, as `head` does. The run ends quietly. */
export class ClosedPipe extends Error {}

/** A file that could not be opened, as opposed to one that could not be read. */
export class OpenError extends InputError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What went wrong, in the system's own words and without Deno's additions. */
export function causeOf(error: unknown): string {
  const message = messageOf(error);
  if (message.startsWith("Requires all access")) {
    return "Deno keeps this program from opening that special file; redirect to or from it instead";
  }
  return message.replace(/ \(os error \d+\).*/s, "");
}

/** What is at a path, or `undefined` if that cannot be learnt. */
export function infoOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/** An environment variable. One that the program may not read counts as unset. */
export function environment(name: string): string | undefined {
  const { state } = Deno.permissions.querySync({ name: "env", variable: name });
  return state === "granted" ? Deno.env.get(name) : undefined;
}

/** Writes all the bytes, and waits out a full pipe that another program made non-blocking. */
export function writeAll(
  target: { writeSync(bytes: Uint8Array): number },
  bytes: Uint8Array,
): void {
  for (let at = 0; at < bytes.length;) {
    try {
      at += target.writeSync(bytes.subarray(at));
    } catch (error) {
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

const SIGNALS: [Deno.Signal, number][] = Deno.build.os === "windows"
  ? [["SIGINT", 2], ["SIGBREAK", 21]]
  : [["SIGHUP", 1], ["SIGINT", 2], ["SIGTERM", 15]];

const BREAK_INTERVAL_MS = 50;
let nextBreak = Infinity;

/** Signal listeners and timers run only between tasks. With any of them, the work takes breaks. */
export function wantBreaks(): void {
  nextBreak = Date.now() + BREAK_INTERVAL_MS;
}

/** A break to wait for, if one is due. */
export function dueBreak(): Promise<void> | undefined {
  if (nextBreak === Infinity || Date.now() < nextBreak) return undefined;
  wantBreaks();
  // Any asynchronous call would do. A timer is the obvious one, but its first use takes 25 ms.
  return Deno.lstat(".").then(() => {}, () => {});
}

const cleanUps: (() => void)[] = [];

/** Runs a clean-up if a signal, an uncaught error or an early exit ends the process. */
export function onAbruptEnd(cleanUp: () => void): void {
  if (cleanUps.push(cleanUp) > 1) return;
  wantBreaks();
  addEventListener("unload", () => cleanUps.forEach((run) => run()));
  for (const [signal, number] of SIGNALS) {
    Deno.addSignalListener(signal, () => Deno.exit(128 + number));
  }
}
