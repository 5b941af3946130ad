// A PDF and a browser both take PNG's own compression and filters, so its pixels are never decoded.

import { damaged } from "./picture_error.ts";

export const GREY = 0;
export const RGB = 2;
export const INDEXED = 3;
/** Is added to the first two. */
export const ALPHA = 4;

/** For each type of colour: its channels, and the depths that they may have. */
const COLOURS: Record<number, [channels: number, depths: number[]]> = {
  [GREY]: [1, [1, 2, 4, 8, 16]],
  [RGB]: [3, [8, 16]],
  [INDEXED]: [1, [1, 2, 4, 8]],
  [GREY + ALPHA]: [2, [8, 16]],
  [RGB + ALPHA]: [4, [8, 16]],
};

/** The passes of an interlaced picture: where each starts, and its steps across and down. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [
  0,
  1,
  1,
  2,
]];
const ONE_PASS = [[0, 0, 1, 1]];
const SIGNATURE_LENGTH = 8;
const LAST_FILTER = 4;
/** A piece may swell a thousandfold. */
const PIECE_SIZE = 1 << 13;
/** Each row costs a step, however short it is. */
const LONGEST_SIDE = 1 << 20;

export interface Png {
  type: "png";
  bytes: Uint8Array<ArrayBuffer>;
  width: number;
  height: number;
  colour: number;
  channels: number;
  /** The bits of each channel. */
  depth: number;
  isInterlaced: boolean;
  palette?: Uint8Array;
  /** The opacity of each colour of the palette, or else the one colour that is clear. */
  transparency?: Uint8Array;
  /** The rows, filtered and compressed. */
  data: Uint8Array<ArrayBuffer>;
}

export function readPng(bytes: Uint8Array<ArrayBuffer>): Png {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const [depth, colour, , , interlace] = bytes.subarray(24, 29);
  const [channels, depths] = COLOURS[colour] ?? [0, []];
  const data = new Uint8Array(bytes.length);
  let length = 0;
  let palette: Uint8Array | undefined;
  let transparency: Uint8Array | undefined;
  // A chunk is its length, its name, its content and a sum.
  for (let at = SIGNATURE_LENGTH, name = ""; name !== "IEND" && at < bytes.length;) {
    const content = bytes.subarray(at + 8, at + 8 + view.getUint32(at));
    name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (name === "PLTE") palette = content;
    if (name === "tRNS") transparency = content;
    if (name === "IDAT") {
      data.set(content, length);
      length += content.length;
    }
    at += content.length + 12;
  }
  const colours = (palette?.length ?? 0) / 3;
  const lacksPalette = colour === INDEXED && !(colours >= 1 && colours <= 256 && colours % 1 === 0);
  if (!depths.includes(depth) || lacksPalette || Math.max(width, height) > LONGEST_SIDE) {
    throw damaged();
  }
  return {
    type: "png",
    bytes,
    width,
    height,
    colour,
    channels,
    depth,
    isInterlaced: interlace === 1,
    palette,
    transparency,
    data: data.subarray(0, length),
  };
}

/** Inflates the rows, and throws unless they are just those that the header has promised. */
export async function checkRows(png: Png): Promise<void> {
  await eachRow(png, () => {});
}

/** The same, and shows each row, which starts with its filter and lasts until the next. */
export async function eachRow(
  png: Png,
  visit: (row: Uint8Array) => Promise<void> | void,
): Promise<void> {
  const rows = emptyRowsOf(png);
  let row = rows.next().value;
  let filled = 0;
  for await (const piece of inflated(png.data)) {
    for (let at = 0; at < piece.length;) {
      if (!row) throw damaged();
      const part = piece.subarray(at, at + row.length - filled);
      row.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < row.length) continue;
      if (row[0] > LAST_FILTER) throw damaged();
      await visit(row);
      row = rows.next().value;
      filled = 0;
    }
  }
  if (row) throw damaged();
}

function* emptyRowsOf(png: Png): Generator<Uint8Array, undefined> {
  for (const [left, top, across, down] of png.isInterlaced ? ADAM7 : ONE_PASS) {
    const pixels = Math.ceil((png.width - left) / across);
    if (pixels <= 0) continue;
    const row = new Uint8Array(1 + Math.ceil(pixels * png.channels * png.depth / 8));
    for (let y = top; y < png.height; y += down) yield row;
  }
}

async function* inflated(data: Uint8Array<ArrayBuffer>): AsyncGenerator<Uint8Array> {
  function* pieces(): Generator<BufferSource> {
    for (let at = 0; at < data.length; at += PIECE_SIZE) yield data.subarray(at, at + PIECE_SIZE);
  }
  try {
    yield* ReadableStream.from(pieces()).pipeThrough(new DecompressionStream("deflate"));
  } catch {
    throw damaged();
  }
}
