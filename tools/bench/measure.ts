import { ToolError } from "../build.ts";

/** The median wall time of a command in seconds, and its largest peak memory in megabytes. */
export interface Result {
  seconds: number;
  megabytes: number;
}

/** GNU time reports peak memory. Without it, that figure is `NaN`. */
const HAS_TIME = await new Deno.Command("/usr/bin/time", { args: ["-f%M", "true"] }).output()
  .then(({ success }) => success, () => false);

function runOnce(command: string): Result {
  const line = ["bash", "-o", "pipefail", "-c", command];
  const [program, ...args] = HAS_TIME ? ["/usr/bin/time", "-f%M", ...line] : line;
  const start = performance.now();
  const { success, stderr } = new Deno.Command(program, { args, stdout: "null" }).outputSync();
  const seconds = (performance.now() - start) / 1000;
  const report = new TextDecoder().decode(stderr).trim();
  if (!success) throw new ToolError(`${command} failed: ${report}`);
  return { seconds, megabytes: HAS_TIME ? 1024 * Number(report.split("\n").at(-1)) / 1e6 : NaN };
}

/** Runs commands in turn, so that a slow spell of the machine falls on all of them alike. */
export function measure(commands: string[], rounds: number): Result[] {
  const results = Array.from({ length: rounds }, () => commands.map(runOnce));
  return commands.map((_, index) => {
    const own = results.map((round) => round[index]);
    return {
      seconds: own.map(({ seconds }) => seconds).sort((a, b) => a - b)[rounds >> 1],
      megabytes: Math.max(...own.map(({ megabytes }) => megabytes)),
    };
  });
}
