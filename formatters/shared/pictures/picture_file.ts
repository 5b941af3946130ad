import { type Gif, readGif } from "./gif.ts";
import { type Jpeg, readJpeg } from "./jpeg.ts";
import { damaged, PictureError } from "./picture_error.ts";
import { type Png, readPng } from "./png.ts";

const MOST_PIXELS = 100e6;
const SVG_START = /<(\w+:)?svg[\s>]/;
/** A licence or a list of entities may come before an SVG's first element. */
const LONGEST_PREAMBLE = 1 << 16;

/** Only drawing it tells its size, and whether it is sound. */
export interface Svg {
  type: "svg+xml";
  bytes: Uint8Array<ArrayBuffer>;
}

/** A picture's bytes, and what their headers say. Its `type` follows `image/` in a media type. */
export type PictureFile = Png | Jpeg | Gif | Svg;

/** Reads a picture as what its first bytes say that it is, whatever its name. */
export function pictureFileOf(bytes: Uint8Array<ArrayBuffer>): PictureFile {
  const start = new TextDecoder().decode(bytes.subarray(0, LONGEST_PREAMBLE));
  if (/^\s*</.test(start) && SVG_START.test(start)) return { type: "svg+xml", bytes };
  const file = bitmapOf(bytes, start);
  if (!(file.width > 0 && file.height > 0)) throw damaged();
  if (file.width * file.height <= MOST_PIXELS) return file;
  throw new PictureError(`is over the limit of ${MOST_PIXELS / 1e6} million pixels`);
}

function bitmapOf(bytes: Uint8Array<ArrayBuffer>, start: string): Png | Jpeg | Gif {
  try {
    if (start.startsWith("PNG\r\n", 1)) return readPng(bytes);
    if (bytes[0] === 0xff && bytes[1] === 0xd8) return readJpeg(bytes);
    if (/^GIF8[79]a/.test(start)) return readGif(bytes);
  } catch (error) {
    // A reader has followed a length past the end.
    throw error instanceof RangeError ? damaged() : error;
  }
  throw new PictureError("is not a PNG, JPEG, GIF or SVG");
}
