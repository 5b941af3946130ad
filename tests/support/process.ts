import { LAZY, PERMISSIONS } from "../../tools/build.ts";
import { ROOT } from "./folder.ts";

/** The program, with the permissions that users get. */
export const PROGRAM = [Deno.execPath(), "run", LAZY, ...PERMISSIONS, `${ROOT}main.ts`];

export const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** The program as words for a shell. */
export const PAPERIZE = PROGRAM.map(quote).join(" ");

/** Starts a process whose output can be waited for piece by piece. It is killed after a minute. */
export function start([program, ...args], options = {}) {
  const child = new Deno.Command(program, {
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    ...options,
  }).spawn();
  const watchdog = setTimeout(() => child.kill("SIGKILL"), 60_000);
  const seen = { out: "", err: "" };
  const input = child.stdin.getWriter();
  const gather = async (stream, name) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) seen[name] += text;
  };
  let isOver = false;
  const over = Promise.all([child.status, gather(child.stdout, "out"), gather(child.stderr, "err")])
    .finally(() => (isOver = true, clearTimeout(watchdog)));
  return {
    child,
    seen,
    type: (text) =>
      input.write(typeof text === "string" ? new TextEncoder().encode(text) : text).catch(() => {}),
    /** Waits until a condition holds, or the output matches a pattern. */
    async until(condition) {
      while (!(condition instanceof RegExp ? condition.test(seen.out) : condition())) {
        if (isOver) {
          throw new Error(`the process ended before ${condition}: ${JSON.stringify(seen)}`);
        }
        await pause(10);
      }
    },
    /** Waits for the end. The input is closed first, unless the process must end without that. */
    async end({ keepsInputOpen = false } = {}) {
      if (keepsInputOpen) await over;
      await input.close().catch(() => {});
      return { code: (await over)[0].code, ...seen };
    },
  };
}

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export async function run(command, { input = "", ...options } = {}) {
  const process = start(command, options);
  await process.type(input);
  return await process.end();
}

export const shell = (line, options) => run(["bash", "-o", "pipefail", "-c", line], options);

/** Whether a program is installed. A test that needs it says so and is skipped, except in CI. */
export function has(program) {
  const { success } = new Deno.Command("sh", { args: ["-c", `command -v ${program}`] })
    .outputSync();
  if (!success) console.warn(`Skipping the tests that need ${program}: it is not installed.`);
  return success || Deno.env.has("PAPERIZE_TEST_ALL");
}

/** Tests on a real pseudo-terminal use util-linux's `script`. */
export const terminalTest = (name, fn) =>
  Deno.test({ name, fn, ignore: Deno.build.os !== "linux" || !has("script") });

/** Runs a shell's line on a pseudo-terminal. What is typed goes to the terminal. */
export const onTerminal = (line, options) =>
  start(["script", "-qefc", line, "/dev/null"], {
    ...options,
    env: { SHELL: "/bin/bash", ...options?.env },
  });
