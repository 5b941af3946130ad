import { runProgram } from "../../cli/program.ts";
import { concat } from "../../core/text/bytes.ts";

/** Runs the program in this process, which is fifty times quicker than starting one. */
export async function runHere(args, stdin = "") {
  const written = { stdout: [], stderr: [] };
  let unread = typeof stdin === "string" ? new TextEncoder().encode(stdin) : stdin;
  for (const name of ["stdin", "stdout", "stderr"]) Deno[name].isTerminal = () => false;
  for (const name in written) {
    Deno[name].writeSync = (bytes) => (written[name].push(bytes.slice()), bytes.length);
  }
  Deno.stdin.read = (buffer) => {
    const chunk = unread.subarray(0, buffer.length);
    buffer.set(chunk);
    unread = unread.subarray(chunk.length);
    return Promise.resolve(chunk.length || null);
  };
  try {
    const code = await runProgram(args);
    const bytes = concat(written.stdout);
    const decoder = new TextDecoder();
    return { code, bytes, out: decoder.decode(bytes), err: decoder.decode(concat(written.stderr)) };
  } finally {
    for (const name of ["stdin", "stdout", "stderr"]) {
      for (const method of ["isTerminal", "writeSync", "read"]) delete Deno[name][method];
    }
  }
}
