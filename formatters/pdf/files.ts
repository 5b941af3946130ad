// Fonts are files. This is the only part of the library that reads any, and it does so without
// waiting, because a measure has to answer at once.

/** A part of a file. It is shorter than was asked for if the file is. */
export type ReadPart = (start: number, length: number) => Uint8Array;

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
/** Links may lead in a circle. */
const DEEPEST_FOLDER = 6;

/** A whole file. A failure's message is just its cause. */
export function readFile(path: string | URL): Uint8Array<ArrayBuffer> {
  try {
    // A device or a pipe might never end.
    if (!Deno.statSync(path).isFile) throw new Error("it is not a file");
    return Deno.readFileSync(path);
  } catch (error) {
    throw new Error((error as Error).message.replace(/ \(os error \d+\).*/s, ""));
  }
}

/** What can be learnt from some parts of a file. */
export function readParts<T>(path: string, learn: (read: ReadPart) => T): T {
  const file = Deno.openSync(path);
  try {
    const { size } = file.statSync();
    return learn((start, length) => {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - start)));
      file.seekSync(start, Deno.SeekMode.Start);
      for (let done = 0; done < bytes.length;) {
        done += file.readSync(bytes.subarray(done)) ?? Infinity;
      }
      return bytes;
    });
  } finally {
    file.close();
  }
}

/** The font files of the system and of its user, in an order that does not change. */
export function installedFontFiles(): string[] {
  return fontFolders().flatMap((folder) => fontFilesIn(folder, 0)).sort();
}

function fontFolders(): string[] {
  const within = (variable: string, ...folders: string[]): string[] => {
    const { state } = Deno.permissions.querySync({ name: "env", variable });
    const base = state === "granted" ? Deno.env.get(variable) : undefined;
    return base ? folders.map((folder) => `${base}/${folder}`) : [];
  };
  if (Deno.build.os === "windows") {
    return ["C:/Windows/Fonts", ...within("LOCALAPPDATA", "Microsoft/Windows/Fonts")];
  }
  if (Deno.build.os === "darwin") {
    return ["/System/Library/Fonts", "/Library/Fonts", ...within("HOME", "Library/Fonts")];
  }
  const own = within("HOME", ".local/share/fonts", ".fonts");
  return ["/usr/share/fonts", "/usr/local/share/fonts", ...own];
}

function fontFilesIn(folder: string, depth: number): string[] {
  try {
    return [...Deno.readDirSync(folder)].flatMap(({ name, isFile, isSymlink }) => {
      const path = `${folder}/${name}`;
      if (FONT_FILE.test(name) && (isFile || isSymlink)) return [path];
      return isFile || depth === DEEPEST_FOLDER ? [] : fontFilesIn(path, depth + 1);
    });
  } catch {
    return []; // Most systems lack some of these folders.
  }
}
