// Packs a binary for download, with its manual and the licences of all that it holds.

import { createHash } from "node:crypto";
import { gzipSync, zipSync } from "npm:fflate@0.8.4";
import { packTar } from "npm:modern-tar@0.8.7";
import { VERSION } from "../cli/version.ts";
import { BARE, ROOT, run } from "./build.ts";

const DOCUMENTS = ["README.md", "LICENSE", "docs/credits.md", "docs/paperize.1"];

/** The licence file of each library in the binary, by a name for it in the archive. */
async function libraryLicences(): Promise<[string, string][]> {
  const { npmPackages } = JSON.parse(
    await run(Deno.execPath(), ["info", ...BARE, "--json", "main.ts"]),
  );
  return Object.values<{ name: string; localPath: string }>(npmPackages).flatMap((
    { name, localPath },
  ) =>
    [...Deno.readDirSync(localPath)].filter((file) => /^licen[cs]e/i.test(file.name))
      .map((file): [string, string] => [licenceName(name, file.name), `${localPath}/${file.name}`])
  );
}

/** A package of fonts has their licence, `LICENSE_FONT`, beside that of its code. */
function licenceName(library: string, file: string): string {
  const kind = /^licen[cs]e[-_](\w+)/i.exec(file)?.[1].toLowerCase();
  return `licences/${library.replace(/^@.*\//, "")}${kind ? `-${kind}` : ""}.txt`;
}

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
    ...await libraryLicences(),
  ].map(([name, path]) => ({
    name: `${stem}/${name}`,
    body: Deno.readFileSync(path),
    mode: path === binary ? 0o755 : 0o644,
  }));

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
