// Fonts are files. They are read without waiting, because a measure has to answer at once.

import { type Entry, RUNTIME } from "../shared/runtime/mod.ts";

/** A part of a file. It is shorter than was asked for if the file is. */
export type ReadPart = (start: number, length: number) => Uint8Array;

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
/** Links may lead in a circle. */
const DEEPEST_FOLDER = 6;

/** Where macOS keeps the fonts that it fetches, such as PingFang, among much else. */
const MAC_ASSETS = ["AssetsV2", "AssetsV2/PreinstalledAssetsV2/InstallWithOs", "Assets"];
const MAC_FONT_ASSET = /^com_apple_MobileAsset_Font/;

/** What the places of fonts depend on. */
export interface System {
  os: string;
  /** What comes before an absolute path. */
  root: string;
  variable(name: string): string | undefined;
}

const THIS_SYSTEM: System = { os: RUNTIME.os, root: "", variable: RUNTIME.variable };

export function isFile(path: string): boolean {
  try {
    return RUNTIME.statusOf(path).isFile;
  } catch {
    return false;
  }
}

export function readFile(path: URL): Uint8Array<ArrayBuffer> {
  return RUNTIME.read(path);
}

/** What can be learnt from some parts of a file. */
export function readParts<T>(path: string, learn: (read: ReadPart) => T): T {
  // A device or a pipe might never end, or never open.
  const { isFile, size } = RUNTIME.statusOf(path);
  if (!isFile) throw new Error("it is not a file");
  const file = RUNTIME.open(path);
  try {
    return learn((start, length) => {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - start)));
      for (let done = 0; done < bytes.length;) {
        done += file.read(bytes.subarray(done), start + done) || Infinity;
      }
      return bytes;
    });
  } finally {
    file.close();
  }
}

/** The font files of the system and of its user, in an order that does not change. */
export function installedFontFiles(system: System = THIS_SYSTEM): string[] {
  return [...new Set(fontFolders(system).flatMap((folder) => fontFilesIn(folder, 0)))].sort();
}

function fontFolders({ os, root, variable }: System): string[] {
  const within = (base: string | undefined, ...folders: string[]): string[] =>
    base ? folders.map((folder) => `${base}/${folder}`) : [];
  if (os === "windows") {
    return [
      ...within(variable("WINDIR") || "C:/Windows", "Fonts"),
      ...within(variable("LOCALAPPDATA"), "Microsoft/Windows/Fonts"),
    ];
  }
  const data = within(variable("XDG_DATA_HOME"), "fonts");
  if (os === "darwin") {
    const assets = within(`${root}/System/Library`, ...MAC_ASSETS).flatMap((folder) =>
      entriesOf(folder).flatMap(({ name }) => MAC_FONT_ASSET.test(name) ? `${folder}/${name}` : [])
    );
    const own = within(variable("HOME"), "Library/Fonts");
    return [`${root}/System/Library/Fonts`, `${root}/Library/Fonts`, ...assets, ...own, ...data];
  }
  const own = within(variable("HOME"), ".local/share/fonts", ".fonts");
  return [`${root}/usr/share/fonts`, `${root}/usr/local/share/fonts`, ...own, ...data];
}

function fontFilesIn(folder: string, depth: number): string[] {
  return entriesOf(folder).flatMap(({ name, isFile, isSymlink }) => {
    const path = `${folder}/${name}`;
    if (FONT_FILE.test(name) && (isFile || isSymlink)) return [path];
    return isFile || depth === DEEPEST_FOLDER ? [] : fontFilesIn(path, depth + 1);
  });
}

function entriesOf(folder: string): Entry[] {
  try {
    return RUNTIME.entriesOf(folder);
  } catch {
    return []; // Most systems lack some of these folders.
  }
}
