import { followLinks, splitPath } from "./paths.ts";
import { dueBreak, onAbruptEnd } from "./signals.ts";
import { writeAll } from "./write.ts";

const BLOCK_SIZE = 1 << 22;
/** Syncing as the copy goes keeps the last sync short, which a signal would have to wait for. */
const BLOCKS_TO_A_SYNC = 8;

/**
 * New content for a file, which takes the file's place only once it is whole. Until then it is in a
 * file without a name, so that nothing is left behind however the process ends.
 */
export class Replacement {
  readonly file: Deno.FsFile;
  readonly #target: string;
  readonly #old: Deno.FileInfo | undefined;

  /** `old` describes the file that is there, if one is. */
  constructor(path: string, old?: Deno.FileInfo) {
    this.#target = followLinks(path);
    this.#old = old;
    // A rename would replace even a file that is protected from writing.
    if (old) Deno.openSync(this.#target, { write: true }).close();
    const name = this.#temporaryName();
    this.file = Deno.openSync(name, { read: true, write: true, createNew: true, mode: 0o600 });
    Deno.removeSync(name);
  }

  /** Deno cannot give a file a name again, so the content moves to a new one, which is renamed. */
  async commit(): Promise<void> {
    const name = this.#temporaryName();
    onAbruptEnd(() => removeIfThere(name));
    try {
      const mode = this.#old ? 0o600 : 0o666;
      const named = Deno.openSync(name, { write: true, createNew: true, mode });
      await moveContent(this.file, named).finally(() => named.close());
      if (this.#old) copyOwnerAndMode(this.#old, name);
      Deno.renameSync(name, this.#target);
    } catch (error) {
      removeIfThere(name);
      throw error;
    }
    this.discard();
  }

  discard(): void {
    this.file[Symbol.dispose]();
  }

  #temporaryName(): string {
    return `${splitPath(this.#target)[0]}.paperize-${Math.random().toString(36).slice(2)}.tmp`;
  }
}

/** Works from the end and shortens the source as it goes, so the disk never holds it twice. */
async function moveContent(source: Deno.FsFile, target: Deno.FsFile): Promise<void> {
  const { size } = source.statSync();
  const buffer = new Uint8Array(Math.min(size, BLOCK_SIZE));
  for (let block = Math.ceil(size / BLOCK_SIZE) - 1; block >= 0; block--) {
    const start = block * BLOCK_SIZE;
    source.seekSync(start, Deno.SeekMode.Start);
    target.seekSync(start, Deno.SeekMode.Start);
    for (let length; (length = source.readSync(buffer));) {
      writeAll(target, buffer.subarray(0, length));
    }
    source.truncateSync(start);
    if (block % BLOCKS_TO_A_SYNC === 0) await target.sync();
    await dueBreak();
  }
  if (size === 0) await target.sync();
}

function copyOwnerAndMode(old: Deno.FileInfo, path: string): void {
  if (Deno.build.os === "windows") return;
  try {
    Deno.chownSync(path, old.uid, old.gid);
  } catch {
    // Only root may give a file away. The new one then belongs to whoever wrote it.
  }
  Deno.chmodSync(path, old.mode! & 0o7777);
}

function removeIfThere(path: string): void {
  try {
    Deno.removeSync(path);
  } catch {
    // It has been renamed, or was never made.
  }
}
