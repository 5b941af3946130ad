// The syntax of paths, which differs on Windows, and the file that a path leads to.

type System = typeof Deno.build.os;

const MOST_LINKS = 40;

/** A path's folder, with its last separator, and the name after that. */
export function splitPath(path: string, os: System = Deno.build.os): [string, string] {
  const drive = /^[a-z]:/i.test(path) ? 1 : -1;
  const last = os === "windows"
    ? Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\"), drive)
    : path.lastIndexOf("/");
  return [path.slice(0, last + 1), path.slice(last + 1)];
}

export function isAbsolute(path: string, os: System = Deno.build.os): boolean {
  return os === "windows" ? /^([\\/]|[a-z]:)/i.test(path) : path.startsWith("/");
}

/** Whether a path is one of Windows's that name another machine, such as `\\host\share`. */
export function isNetworkPath(path: string, os: System = Deno.build.os): boolean {
  return os === "windows" && /^[\\/]{2}(?![.?][\\/](?!UNC[\\/]))/i.test(path);
}

/** Whether a path names the program `name`. Windows ignores case, and adds `.exe`. */
export function namesProgram(path: string, name: string, os: System = Deno.build.os): boolean {
  const [, file] = splitPath(path, os);
  return (os === "windows" ? file.toLowerCase() : file).replace(/\.exe$/, "") === name;
}

/** Where the keyboard is read. A bare `CONIN$` would be taken for a file in the working folder. */
export function keyboardPath(os: System = Deno.build.os): string {
  return os === "windows" ? "\\\\.\\CONIN$" : "/dev/tty";
}

/**
 * A path by which Deno reaches the file that the system would. Deno drops `x/..` and a final `/` or
 * `/.` by their looks, where Unix first follows `x` and requires a folder. Windows goes by looks too.
 */
export function systemPath(path: string): string {
  if (Deno.build.os === "windows") return path;
  const [first, ...rest] = path.split("/");
  let walked = first;
  for (const [index, name] of rest.entries()) {
    const needsFolder = name === ".." || name === "." || name === "" && index === rest.length - 1;
    walked = `${needsFolder ? realFolder(walked || "/") : walked}/${name}`;
  }
  return walked;
}

function realFolder(path: string): string {
  if (!Deno.statSync(path).isDirectory) throw new Deno.errors.NotADirectory("Not a directory");
  return Deno.realPathSync(path);
}

/** Follows symbolic links, to a file that need not exist yet. */
export function followLinks(path: string): string {
  for (let count = 0; count < MOST_LINKS; count++) {
    path = systemPath(path);
    let target: string;
    try {
      target = Deno.readLinkSync(path);
    } catch {
      break;
    }
    path = isAbsolute(target) ? target : splitPath(path)[0] + target;
  }
  return path;
}

/** What is at a path, or `undefined` if that cannot be learnt. */
export function infoOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(systemPath(path));
  } catch {
    return undefined;
  }
}
