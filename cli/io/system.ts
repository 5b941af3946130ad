import { InputError } from "../../core/for_commands.ts";
import { isNetworkPath } from "./paths.ts";

/** Output that could not be written. The message names the target and the cause. */
export class OutputError extends Error {}

/** The reader of the output has gone, as `head` does. The run ends quietly. */
export class ClosedPipe extends Error {}

/** A file that could not be opened, as opposed to one that could not be read. */
export class OpenError extends InputError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What went wrong in a call to the system, in its own words and without Deno's additions. */
export function causeOf(error: unknown, path = ""): string {
  const message = messageOf(error);
  if (!message.startsWith("Requires all access")) {
    return message.replace(/ \(os error \d+\).*/s, "");
  }
  return isNetworkPath(path)
    ? "Deno keeps this program from opening a network path; map the share to a drive letter"
    : "Deno keeps this program from opening that special file; redirect to or from it instead";
}

/** An environment variable. One that the program may not read counts as unset. */
export function environment(name: string): string | undefined {
  const { state } = Deno.permissions.querySync({ name: "env", variable: name });
  return state === "granted" ? Deno.env.get(name) : undefined;
}
