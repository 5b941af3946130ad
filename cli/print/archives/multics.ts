import { Chunks } from "../../../core/for_drop_ins.ts";
import type { Component } from "./component.ts";

const HEADER_SIZE = 100;
const HEADER_START = "\x0c\n\n\n\x0f\n\t\t";
const HEADER_END = "\x0f\x0f\x0f\x0f\n\n\n\n";

/** How the first header starts: a byte for each character, or nine bits. */
export const MAGIC = [0x0c, 0x0a, 0x0a, 0x0a, 0x0f];
export const PACKED_MAGIC = [0x06, 0x02, 0x81, 0x40];

/** Turns 9-bit characters, packed big-endian, into bytes. */
export async function* unpackNineBits(
  packed: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  let bits = 0;
  let count = 0;
  for await (const chunk of packed) {
    const characters = new Uint8Array(chunk.length);
    let length = 0;
    for (const byte of chunk) {
      bits = (bits << 8 | byte) & 0x1ffff;
      if ((count += 8) >= 9) characters[length++] = bits >> (count -= 9);
    }
    if (length > 0) yield characters.subarray(0, length);
  }
}

/** The components of an archive that has a byte for each character. */
export async function* readMulticsArchive(
  bytes: AsyncIterable<Uint8Array>,
): AsyncGenerator<Component> {
  const chunks = new Chunks(bytes);
  /** How much of the current part is unread. No length is trusted with an allocation. */
  let left = 0;
  async function* rest(): AsyncGenerator<Uint8Array> {
    while (left > 0) {
      const chunk = await chunks.read();
      if (!chunk) throw new Error("it is truncated");
      const part = chunk.subarray(0, left);
      chunks.unread(chunk.subarray(left));
      left -= part.length;
      yield part;
    }
  }
  async function skip(count: number): Promise<void> {
    left += count;
    for await (const _ of rest());
  }

  for (let index = 1;; index++) {
    const header = String.fromCharCode(...await chunks.peek(HEADER_SIZE));
    if (/^\0*$/.test(header)) break;
    const damaged = new Error(`the header of component ${index} is damaged`);
    if (!HEADER_START.startsWith(header.slice(0, 8))) throw damaged;
    await skip(HEADER_SIZE);
    const bitCount = header.slice(84, 92);
    if (!header.endsWith(HEADER_END) || !/^ *\d+$/.test(bitCount)) throw damaged;
    const length = left = Math.ceil(Number(bitCount) / 9);
    yield { name: header.slice(12, 44).trimEnd(), modified: header.slice(64, 80), text: rest() };
    await skip(-length & 3);
  }
  // A segment may be padded with zeros, but nothing else may follow them.
  for await (const chunk of chunks) {
    if (chunk.some((byte) => byte !== 0)) throw new Error("a header is damaged");
  }
}
