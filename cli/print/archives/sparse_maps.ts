import { Chunks, decode } from "../../../core/for_drop_ins.ts";

const BLOCK = 512;
/** Where a header has its size and type, and where it and a map's block say that the map goes on. */
const SIZE = 124;
const TYPE = 156;
const HEADER_GOES_ON = 482;
const MAP_GOES_ON = 504;
/** Links, devices, folders and FIFOs have no text, whatever their size says. */
const WITHOUT_TEXT = /[1-6]/;
const LARGEST_PAX_HEADER = 1 << 23;

/**
 * A tar archive without the blocks in which GNU tar goes on with a sparse member's list of holes.
 * No size counts them, and the library would take them for text. Damage is left for it to report.
 */
export async function* withoutSparseMaps(
  bytes: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const chunks = new Chunks(bytes);
  try {
    let paxSize: number | undefined;
    while (true) {
      const header = (await chunks.peek(BLOCK)).slice();
      const ownSize = sizeIn(header);
      if (header.length < BLOCK || Number.isNaN(ownSize)) return yield* chunks;
      yield* chunks.take(BLOCK);

      const type = String.fromCharCode(header[TYPE]);
      for (let goesOn = type === "S" && header[HEADER_GOES_ON] > 0; goesOn;) {
        goesOn = (await chunks.peek(BLOCK))[MAP_GOES_ON] > 0;
        await Array.fromAsync(chunks.take(BLOCK));
      }
      const size = WITHOUT_TEXT.test(type) ? 0 : paxSize ?? ownSize;
      paxSize = type === "x" ? await sizeInPax(chunks, size) : undefined;
      yield* chunks.take(BLOCK * Math.ceil(size / BLOCK));
    }
  } finally {
    await chunks.close();
  }
}

/** A size is in octal, or in base 256 after a byte of 0x80. */
function sizeIn(header: Uint8Array): number {
  const field = header.subarray(SIZE, SIZE + 12);
  if (field[0] === 0x80) return field.subarray(1).reduce((size, byte) => 256 * size + byte, 0);
  return parseInt(decode(field), 8);
}

async function sizeInPax(chunks: Chunks, length: number): Promise<number | undefined> {
  const records = decode(await chunks.peek(Math.min(length, LARGEST_PAX_HEADER)));
  const digits = /^\d+ size=(\d+)$/m.exec(records)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
