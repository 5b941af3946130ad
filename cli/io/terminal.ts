import { LF } from "../../core/for_commands.ts";
import { keyboardPath } from "./paths.ts";

let terminal: Pick<Deno.FsFile, "read"> | null | undefined;

/** The keyboard, even when standard input is a file or a pipe. Null if there is none. */
function openTerminal(): typeof terminal {
  try {
    return Deno.openSync(keyboardPath());
  } catch {
    return Deno.stdin.isTerminal() ? Deno.stdin : null;
  }
}

/** Waits until a line is typed at the terminal. Without one, or once it has ended, it returns. */
export async function waitForLine(): Promise<void> {
  if (terminal === undefined) terminal = openTerminal();
  for (const byte = new Uint8Array(1); terminal && byte[0] !== LF;) {
    if (await terminal.read(byte).catch(() => null) === null) terminal = null;
  }
}
