// All that the formats ask of the program that runs them: files, variables and a thread. Deno has
// Node's modules too, but takes longer to load them than to lay out a page.

import { denoRuntime } from "./deno.ts";
import { nodeRuntime } from "./node.ts";
import type { Runtime } from "./runtime.ts";

export type { Entry, Thread } from "./runtime.ts";

export const RUNTIME: Runtime = "Deno" in globalThis ? denoRuntime() : nodeRuntime();
