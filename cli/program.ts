import { namesProgram } from "./io/paths.ts";

/** Picks the command, runs it, and returns its exit status. */
export async function runProgram(args: string[]): Promise<number> {
  if (isNamedPr()) return (await import("./pr/run.ts")).runPr(args);
  if (args[0] === "pr") return (await import("./pr/run.ts")).runPr(args.slice(1));
  if (args[0] === "print") return (await import("./print/run.ts")).runPrint(args.slice(1));
  return (await import("./main/run.ts")).runMain(args);
}

/** Whether the binary was linked or copied under the name `pr`. */
function isNamedPr(): boolean {
  return Deno.build.standalone && namesProgram(process.argv0, "pr");
}
