// Packs a binary for download, with its manual and the licences of all that it holds.

import { createHash } from "node:crypto";
import { gzipSync, zipSync } from "npm:fflate@0.8.4";
import { packTar } from "npm:modern-tar@0.8.7";
import { VERSION } from "../cli/version.ts";
import { ROOT } from "./build.ts";
import { licencesOf } from "./licences/mod.ts";

const DOCUMENTS = ["README.md", "LICENSE", "docs/credits.md", "docs/paperize.1"];

/** Writes the archive for one target into a folder, and returns its line for `SHA256SUMS`. */
export async function writeArchive(
  binary: string,
  { target, folder }: { target: string; folder: string },
): Promise<string> {
  const isWindows = target.includes("windows");
  const stem = `paperize-${VERSION}-${target}`;
  const files = [
    [isWindows ? "paperize.exe" : "paperize", binary],
    ...DOCUMENTS.map((path) => [path.replace("docs/", ""), ROOT + path]),
  ].map(([name, path]) => ({
    name: `${stem}/${name}`,
    body: Deno.readFileSync(path),
    mode: path === binary ? 0o755 : 0o644,
  }));
  for (const [name, text] of await licencesOf("main.ts")) {
    files.push({
      name: `${stem}/licences/${name}`,
      body: new TextEncoder().encode(text),
      mode: 0o644,
    });
  }

  const bytes = isWindows
    ? zipSync(Object.fromEntries(files.map(({ name, body }) => [name, body])))
    : gzipSync(
      await packTar(
        files.map(({ name, body, mode }) => ({ header: { name, mode, size: body.length }, body })),
      ),
    );
  const name = stem + (isWindows ? ".zip" : ".tar.gz");
  await Deno.writeFile(`${folder}/${name}`, bytes);
  return `${createHash("sha256").update(bytes).digest("hex")}  ${name}\n`;
}
