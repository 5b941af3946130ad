// A listener for a signal runs only between tasks, so while there is one, a slow pattern or a
// blocked call makes the process deaf. Signals are therefore left to the system, but for the few
// moments in which there is something to clean up.

const SIGNALS: [Deno.Signal, number][] = Deno.build.os === "windows"
  ? [["SIGINT", 2], ["SIGBREAK", 21]]
  : [["SIGHUP", 1], ["SIGINT", 2], ["SIGTERM", 15]];

const BREAK_INTERVAL_MS = 50;
let nextBreak = Infinity;

/** Makes the work take breaks from now on, in which listeners and timers can run. */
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
