// From a path on the command line to the files that it stands for.

import { InputError } from "../../core/for_drop_ins.ts";
import { infoOf, splitPath, systemPath } from "../io/paths.ts";
import { causeOf } from "../io/system.ts";
import { ARCHIVE_NAME } from "./archives/mod.ts";
import { isStarName, starName } from "./patterns.ts";
import type { Path, Request } from "./request.ts";

/** A file, and the components of it that are wanted if the path had `::`. */
export interface Target {
  file: string;
  components?: string;
}

/** The files that a path names, sorted. */
export function targetsOf({ text, isLiteral }: Path, { chasesLinks }: Request): Target[] {
  if (isLiteral) return [{ file: text === "-" ? "./-" : text }];
  const [, archive, components] = /^(.+?)::(.*)$/s.exec(text) ?? [];
  const path = archive ? archivePath(archive) : text;
  if (archive && !isStarName(path) && !infoOf(path) && infoOf(text)) {
    throw new InputError(`${text}: :: names a component; for this file, use -name`);
  }
  const [folder, entry] = splitPath(path);
  if (isStarName(folder) && !infoOf(folder)) {
    throw new InputError(`${path}: only the last part of a path may be a star name`);
  }
  if (!isStarName(entry)) return [{ file: path, components }];

  const matches = starName(entry);
  let entries: Deno.DirEntry[];
  try {
    entries = [...Deno.readDirSync(systemPath(folder || "."))];
  } catch (error) {
    throw new InputError(`${folder || "."}: ${causeOf(error, folder)}`);
  }
  const names = entries.filter(({ name, isFile, isSymlink }) =>
    matches(name) && (isFile || isSymlink && chasesLinks && infoOf(folder + name)?.isFile)
  ).map(({ name }) => name);
  if (names.length === 0) throw new InputError(`${path}: no file matches this star name`);
  return names.sort().map((name) => ({ file: folder + name, components }));
}

/** `lib::name` is in `lib.archive`, unless only a file with the very name `lib` is there. */
function archivePath(name: string): string {
  const full = `${name}.archive`;
  return ARCHIVE_NAME.test(name) || !infoOf(full) && infoOf(name)?.isFile ? name : full;
}
