// Finds npm packages on the disk. Deno fetches any that it lacks.

import { BARE, run, ToolError } from "../build.ts";

export interface Package {
  name: string;
  version: string;
  localPath: string;
}

/** The packages that a module needs, at any depth and however late it loads them. */
export async function packagesOf(module: string): Promise<Package[]> {
  const { npmPackages } = JSON.parse(
    await run(Deno.execPath(), ["info", ...BARE, "--json", module]),
  );
  return Object.values(npmPackages);
}

/** The folder of a package, such as `deno@2.9.6`, that is wanted only for the texts in it. */
export async function folderOf(spec: string): Promise<string> {
  const found = (await packagesOf(`npm:${spec}`))
    .find(({ name, version }) => `${name}@${version}` === spec);
  if (!found) throw new ToolError(`cannot fetch ${spec}, which has licence texts for the archive.`);
  return found.localPath;
}
