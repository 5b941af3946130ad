// Puts a `paperize` command that runs this checkout in Deno's folder of commands.

import { BARE, PERMISSIONS, run, runTool } from "./build.ts";

await runTool(async () => {
  const args = ["install", "--global", "--force", "--name", "paperize", ...BARE, ...PERMISSIONS];
  console.log(
    (await run(Deno.execPath(), [...args, ...Deno.args, "main.ts"])).trim() ||
      "Installed paperize.",
  );
});
