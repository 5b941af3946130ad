// Finds and reads the files of pictures. A document may be someone else's, so this is where it is
// kept to its folders.

import { OptionError } from "../../../core/for_formats.ts";
import { RUNTIME } from "../runtime/mod.ts";
import { areOwnFoldersAllowed } from "./own_folders.ts";
import { PictureError } from "./picture_error.ts";

const MOST_BYTES = 64 << 20;
const SEPARATOR = RUNTIME.os === "windows" ? /[\\/]/ : /\//;

/** The names that lead to a file from the top. The first is empty, or a drive. */
type Path = string[];

/** The real path of `root`, which must be a folder. */
export function checkRoot(root: string): string {
  try {
    if (RUNTIME.statusOf(root).isDirectory) return RUNTIME.realPath(root);
  } catch (error) {
    if (RUNTIME.isRefusal(error)) throw error;
  }
  throw new OptionError(`invalid \`root\` ${JSON.stringify(root)}: expected a folder`);
}

/**
 * The real path of the file that a `document` names. A name is looked for beside the document and
 * then in `root`. One that starts with a slash starts at a project's top, as on GitHub, or the disk's.
 */
export function findFile(
  name: string,
  { document, root }: { document: string; root: string | undefined },
): string {
  const isTrusted = areOwnFoldersAllowed();
  if (!isTrusted && root === undefined) throw new PictureError("is not read without a `root`");
  const own = realPathOf([...document.split(SEPARATOR).slice(0, -1), "."]);
  const roots = root === undefined ? [] : [pathOf(root)];
  const allowed = [...roots, ...isTrusted ? [realPathOf(["."]), own] : []].filter(isGiven);
  const isAllowed = (path: Path): boolean => allowed.some((folder) => isWithin(path, folder));
  const bases = name.startsWith("/")
    ? [...allowed, allowed[0]?.slice(0, 1)]
    : [isTrusted || own && isAllowed(own) ? own : undefined, ...roots];
  let isOutside = false;
  for (const base of bases.filter(isGiven)) {
    const path = followed(name, base);
    // The disk is not even asked about a path that is outside.
    const real = isAllowed(path) ? realPathOf(path) : path;
    if (real && isAllowed(real)) return real.join("/");
    isOutside ||= real !== undefined;
  }
  throw new PictureError(
    isOutside ? "is outside the folders that may be read, which `root` adds to" : "is missing",
  );
}

export function readPictureFile(path: string): Uint8Array<ArrayBuffer> {
  try {
    const { isFile, size } = RUNTIME.statusOf(path);
    // A device or a pipe might never end, or never open.
    if (!isFile) throw new PictureError("is not a file");
    if (size > MOST_BYTES) throw new PictureError(`is over the limit of ${MOST_BYTES >> 20} MB`);
    return RUNTIME.read(path);
  } catch (error) {
    throw error instanceof PictureError ? error : new PictureError("cannot be read");
  }
}

/** A file of one of Paperize's own packages. */
export function readOwnFile(url: string): Uint8Array<ArrayBuffer> {
  return RUNTIME.read(new URL(url));
}

function pathOf(real: string): Path {
  const names = real.split(SEPARATOR);
  return names.at(-1) === "" ? names.slice(0, -1) : names;
}

function realPathOf(path: Path): Path | undefined {
  try {
    return pathOf(RUNTIME.realPath(path.join("/")));
  } catch {
    return undefined;
  }
}

/** Where a name leads from a folder, by its letters alone. */
function followed(name: string, folder: Path): Path {
  const path = [...folder];
  for (const step of name.split(/[\\/]/)) {
    if (step === "..") path.length = Math.max(1, path.length - 1);
    else if (step !== "" && step !== ".") path.push(step);
  }
  return path;
}

function isWithin(path: Path, folder: Path): boolean {
  return folder.every((name, depth) => path[depth] === name);
}

function isGiven(path: Path | undefined): path is Path {
  return path !== undefined;
}
