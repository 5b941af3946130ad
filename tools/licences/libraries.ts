import { ToolError } from "../build.ts";
import type { Package } from "./packages.ts";
import { standardLicence } from "./standard.ts";

/** A package of fonts has their licence, `LICENSE_FONT`, beside that of its code. */
const LICENCE_FILE = /^(?:licen[cs]e(?:[-_](\w+))?|copying|(notice))(?:\.(?:txt|md))?$/i;

/** Other people's work that a package holds, but whose licence it does not ship. */
const HELD: Record<string, { name: string; licence: string; holders: string }> = {
  harfbuzzjs: {
    name: "HarfBuzz",
    licence: "MIT-Modern-Variant",
    holders: "Adobe, Inc.; Behdad Esfahbod; Chris Wilson; Codethink Limited; David Turner; " +
      "Werner Lemberg; Ebrahim Byagowi; Elie Roux; Facebook, Inc.; Google, Inc.; Igalia S.L.; " +
      "Keith Stribley; Khaled Hosny; Martin Hosken and SIL International; Matthias Clasen; " +
      "Mozilla Foundation; Nokia Corporation and/or its subsidiary(-ies); Red Hat, Inc.; " +
      "and the other authors of HarfBuzz",
  },
};

/** The licence texts of a package and of what it holds, each with the stem of a name for its file. */
export async function licencesOfPackage(library: Package): Promise<[string, string][]> {
  const { name, localPath } = library;
  const stem = name.replace(/^@.*\//, "");
  const texts: [string, string][] = [];
  for (const file of Array.from(Deno.readDirSync(localPath), ({ name }) => name).sort()) {
    const [isLicence, own, notice] = LICENCE_FILE.exec(file) ?? [];
    if (!isLicence) continue;
    const kind = (own ?? notice)?.toLowerCase();
    texts.push([kind ? `${stem}-${kind}` : stem, Deno.readTextFileSync(`${localPath}/${file}`)]);
  }
  if (texts.every(([own]) => own === `${stem}-notice`)) texts.push([stem, await declared(library)]);
  if (Object.hasOwn(HELD, name)) {
    const held = HELD[name];
    const notice = `${held.name}, in the package ${name}\nCopyright (c) ${held.holders}`;
    texts.push([held.name.toLowerCase(), await standardLicence(held.licence, notice)]);
  }
  return texts;
}

/** For a package that ships no text: the standard one of each licence that it names. */
async function declared({ name, localPath }: Package): Promise<string> {
  const { license, author } = JSON.parse(Deno.readTextFileSync(`${localPath}/package.json`));
  if (typeof license !== "string") throw new ToolError(`The package ${name} states no licence.`);
  const holder = (author?.name ?? author)?.replace(/ *[<(].*/, "") ?? `the authors of ${name}`;
  const notice = `${name}\nCopyright (c) ${holder}`;
  const ids = license.replace(/[()]/g, "").split(/ (?:AND|OR) /);
  return (await Promise.all(ids.map((id) => standardLicence(id, notice)))).join("\n");
}
