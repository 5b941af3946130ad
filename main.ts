import { runProgram } from "./cli/program.ts";

// An input that was not read to its end would keep the process alive, so the exit is explicit.
Deno.exit(await runProgram(Deno.args));
