// Gathers the licences of all that a binary holds. Every text comes from a package.

import { licencesOfPackage } from "./libraries.ts";
import { folderOf, packagesOf } from "./packages.ts";
import { licencesOfPatterns } from "./patterns.ts";

/** The licence texts of a program, by the names of their files. */
export async function licencesOf(program: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const runtime = await folderOf(`deno@${Deno.version.deno}`);
  files.set("deno.txt", Deno.readTextFileSync(`${runtime}/LICENSE`));
  for (const library of await packagesOf(program)) {
    const texts = await licencesOfPackage(library);
    if (library.name === "hyphen") texts.push(...await licencesOfPatterns());
    for (const [stem, text] of texts) {
      // Two scopes, or two versions, may have a package of one name.
      const isTaken = (files.get(`${stem}.txt`) ?? text) !== text;
      files.set(isTaken ? `${stem}-${library.version}.txt` : `${stem}.txt`, text);
    }
  }
  return files;
}
