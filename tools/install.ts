// Puts a `paperize` command that runs this checkout in Deno's folder of commands.

import { BARE, PERMISSIONS, run, runTool, V8_FLAGS } from "./build.ts";

await runTool(async () => {
  const args = ["install", "--global", "--force", "--name", "paperize", ...BARE, ...PERMISSIONS];
  console.log(
    (await run(Deno.execPath(), [...args, V8_FLAGS, ...Deno.args, "main.ts"])).trim() ||
      "Installed paperize.",
  );
});
