import { Chunks, decode, InputError } from "../../../core/for_drop_ins.ts";
import { causeOf } from "../../io/system.ts";
import type { Component } from "./component.ts";
import { MAGIC, PACKED_MAGIC, readMulticsArchive, unpackNineBits } from "./multics.ts";

/** The endings that make a file an archive without being told. */
export const ARCHIVE_NAME = /\.(archive|tar|tar\.gz|tgz)$/;

const OTHER_COMPRESSIONS: [string, number[]][] = [
  ["xz", [0xfd, 0x37, 0x7a, 0x58, 0x5a]],
  ["zstd", [0x28, 0xb5, 0x2f, 0xfd]],
  ["bzip2", [0x42, 0x5a, 0x68, 0x39, 0x31, 0x41]],
  ["zip", [0x50, 0x4b, 0x03, 0x04]],
];

/**
 * The components of an archive, of whichever kind its first bytes show. A file that shows none is
 * read as its name says, and so reported as damaged; with no such name, it is its own only
 * component.
 */
export async function* readArchive(
  bytes: AsyncIterable<Uint8Array>,
  name: string,
): AsyncGenerator<Component & { isWholeFile?: boolean }> {
  /** Gives any failure of the reader the archive's name. */
  async function* named<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
    try {
      yield* items;
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`${name}: not a sound archive: ${causeOf(error).replace(/\.$/, "")}`);
    }
  }
  const chunks = new Chunks(bytes);
  try {
    const head = await chunks.peek(512);
    const startsWith = (magic: number[]): boolean => magic.every((byte, at) => head[at] === byte);
    const isCompressed = startsWith([0x1f, 0x8b]);
    const unread = OTHER_COMPRESSIONS.find(([, magic]) => startsWith(magic))?.[0];
    if (unread) throw new InputError(`${name}: packed with ${unread}, but only gzip is read`);
    let components: AsyncIterable<Component>;
    if (startsWith(PACKED_MAGIC)) components = readMulticsArchive(unpackNineBits(chunks));
    else if (startsWith(MAGIC)) components = readMulticsArchive(chunks);
    else if (
      isCompressed || decode(head, 257, 262) === "ustar" || /\.(tar|tar\.gz|tgz)$/.test(name)
    ) {
      components = (await import("./tar.ts")).readTarArchive(chunks, { isCompressed });
    } else if (ARCHIVE_NAME.test(name)) components = readMulticsArchive(chunks);
    else return yield { name, modified: "", text: chunks, isWholeFile: true };
    for await (const component of named(components)) {
      yield { ...component, text: named(component.text) };
    }
  } finally {
    await chunks.close();
  }
}
