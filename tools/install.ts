// Puts a `paperize` command that runs this checkout in Deno's folder of commands.

import { BARE, LAZY, PERMISSIONS, run, runTool, V8_FLAGS } from "./build.ts";

await runTool(async () => {
  // The libraries are fetched now, and not when a text first needs one.
  await run(Deno.execPath(), ["cache", ...BARE, "main.ts"]);
  const flags = [...BARE, LAZY, ...PERMISSIONS, V8_FLAGS, ...Deno.args];
  const args = ["install", "--global", "--force", "--name", "paperize", ...flags, "main.ts"];
  console.log((await run(Deno.execPath(), args)).trim() || "Installed paperize.");
});
