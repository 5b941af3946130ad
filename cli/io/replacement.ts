import { onAbruptEnd } from "./system.ts";

const MOST_LINKS = 40;

function folderOf(path: string): string {
  return path.slice(0, path.search(Deno.build.os === "windows" ? /[^\\/]*$/ : /[^/]*$/));
}

/** Follows symbolic links, to a file that need not exist yet. */
function followLinks(path: string): string {
  for (let count = 0; count < MOST_LINKS; count++) {
    let target: string;
    try {
      target = Deno.readLinkSync(path);
    } catch {
      break;
    }
    path = /^(\/|[A-Za-z]:\\)/.test(target) ? target : folderOf(path) + target;
  }
  return path;
}

/** A file that is written beside its target, and takes the target's place only once it is whole. */
export class Replacement {
  readonly file: Deno.FsFile;
  readonly #target: string;
  #temporary: string | undefined;

  /** `old` describes the file that is there, if one is. */
  constructor(path: string, old?: Deno.FileInfo) {
    // A rename would replace even a file that is protected from writing.
    if (old) Deno.openSync(path, { write: true }).close();
    this.#target = followLinks(path);
    const temporary = `${folderOf(this.#target)}.paperize-${
      Math.random().toString(36).slice(2)
    }.tmp`;
    onAbruptEnd(() => this.discard());
    this.file = Deno.openSync(temporary, {
      write: true,
      createNew: true,
      mode: old ? 0o600 : 0o666,
    });
    this.#temporary = temporary;
    if (old && Deno.build.os !== "windows") {
      try {
        Deno.chownSync(temporary, old.uid, old.gid);
      } catch {
        // Only root may give a file away. The new one then belongs to whoever wrote it.
      }
      Deno.chmodSync(temporary, old.mode! & 0o7777);
    }
  }

  commit(): void {
    this.file.close();
    Deno.renameSync(this.#temporary!, this.#target);
    this.#temporary = undefined;
  }

  discard(): void {
    try {
      if (this.#temporary) Deno.removeSync(this.#temporary);
    } catch {
      // It is gone already, and the error that brought us here is the one to report.
    }
    this.#temporary = undefined;
  }
}
