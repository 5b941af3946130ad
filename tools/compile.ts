import { compile, runTool } from "./build.ts";

await runTool(async () => {
  await compile({ output: "dist/paperize" });
  console.log("Built dist/paperize.");
});
