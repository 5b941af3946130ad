import { damaged } from "./picture_error.ts";

const EXTENSION = 0x21;
const FRAME = 0x2c;
const TRAILER = 0x3b;
const HEADER_LENGTH = 13;
const FRAME_HEADER_LENGTH = 10;

export interface Gif {
  type: "gif";
  /** A file of its first frame alone, as paper shows no more. */
  bytes: Uint8Array<ArrayBuffer>;
  width: number;
  height: number;
  /** The part of that which the frame covers. */
  frame: { x: number; y: number; width: number; height: number };
}

export function readGif(whole: Uint8Array<ArrayBuffer>): Gif {
  const view = new DataView(whole.buffer, whole.byteOffset, whole.length);
  const number = (at: number): number => view.getUint16(at, true);
  const paletteLength = (flags: number): number => flags & 0x80 ? 6 << (flags & 7) : 0;
  /** Data come in blocks, each after its length, until an empty one. */
  function afterBlocks(at: number): number {
    while (view.getUint8(at) > 0) at += whole[at] + 1;
    return at + 1;
  }
  let at = HEADER_LENGTH + paletteLength(whole[10]);
  while (whole[at] === EXTENSION) at = afterBlocks(at + 2);
  if (whole[at] !== FRAME) throw damaged();
  const [x, y, width, height] = [1, 3, 5, 7].map((offset) => number(at + offset));
  if (width * height === 0) throw damaged();
  const end = afterBlocks(at + FRAME_HEADER_LENGTH + paletteLength(whole[at + 9]) + 1);
  const bytes = new Uint8Array(end + 1).fill(TRAILER, end);
  bytes.set(whole.subarray(0, end));
  return {
    type: "gif",
    bytes,
    width: Math.max(number(6), x + width),
    height: Math.max(number(8), y + height),
    frame: { x, y, width, height },
  };
}
