// Builds an archive for each target, or for those named, in dist/release.

import { writeArchive } from "./archive.ts";
import { compile, ROOT, runTool, ToolError } from "./build.ts";

const TARGETS = [
  "x86_64-unknown-linux-gnu",
  "aarch64-unknown-linux-gnu",
  "x86_64-apple-darwin",
  "aarch64-apple-darwin",
  "x86_64-pc-windows-msvc",
];

await runTool(async () => {
  const unknown = Deno.args.find((target) => !TARGETS.includes(target));
  if (unknown) {
    throw new ToolError(`Unknown target ${unknown}: expected one of ${TARGETS.join(", ")}.`);
  }
  if (Deno.env.has("DENORT_BIN")) {
    throw new ToolError(
      "A release is built on Deno's own runtime for each target: unset DENORT_BIN.",
    );
  }
  const folder = `${ROOT}dist/release`;
  await Deno.remove(folder, { recursive: true }).catch(() => {});
  await Deno.mkdir(folder, { recursive: true });
  let sums = "";
  for (const target of Deno.args.length > 0 ? Deno.args : TARGETS) {
    const binary = `${folder}/paperize${target.includes("windows") ? ".exe" : ""}`;
    await compile({ output: binary, target });
    sums += await writeArchive(binary, { target, folder });
    await Deno.remove(binary);
  }
  await Deno.writeTextFile(`${folder}/SHA256SUMS`, sums);
  console.log(`${sums}The archives are in dist/release.`);
});
