// Small pictures of every kind. Unless told otherwise, each is 16 by 8 with a black top left quarter.

import { crc32, deflateSync } from "node:zlib";
import { concat } from "../../core/text/bytes.ts";
import { pixelsOf } from "./pdf.ts";

export const JPEG = Uint8Array.fromBase64(
  "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAA0JCgsKCA0LCgsODg0PEyAVExISEyccHhcgLikxMC4pLSwzOko+MzZG" +
    "NywtQFdBRkxOUlNSMj5aYVpQYEpRUk//wAALCAAIABABAREA/8QAFQABAQAAAAAAAAAAAAAAAAAAAAf/xAAYEAAC" +
    "AwAAAAAAAAAAAAAAAAAAF2Wk4v/aAAgBAQAAPwAo56nspx//2Q==",
);
export const GIF = Uint8Array.fromBase64(
  "R0lGODlhEAAIAPABAAAAAP///yH5BAAAAAAALAAAAAAQAAgAAAIQhG+hq4jM3IFLJoqz3rznAgA7",
);
export const INTERLACED_PNG = Uint8Array.fromBase64(
  "iVBORw0KGgoAAAANSUhEUgAAABAAAAAIAQAAAAGvCnKsAAAAHklEQVQI12NwYHBg+MBgAMT8DP+BGET+Z4Cg/yAE" +
    "AJj5C7WBAF4AAAAAAElFTkSuQmCC",
);

const ascii = (text) => new TextEncoder().encode(text);
const word = (value) => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

export const svg = (content = '<rect width="50" height="25"/>') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="50">${content}</svg>`;

/** `ink` and `paper` are the bytes of a pixel. It may have other `rows` than its header says. */
export function png(
  {
    width = 16,
    height = 8,
    rows = height,
    colour = 0,
    depth = 8,
    ink = [0],
    paper = [255],
    ...more
  } = {},
) {
  const rowOf = (_, y) =>
    Uint8Array.from([
      0,
      ...Array.from({ length: width }, (_, x) => x < width / 2 && y < height / 2 ? ink : paper)
        .flat(),
    ]);
  const chunks = {
    IHDR: [...word(width), ...word(height), depth, colour, 0, 0, 0],
    ...more,
    IDAT: deflateSync(concat(Array.from({ length: rows }, rowOf))),
    IEND: [],
  };
  return concat([
    Uint8Array.of(0x89, ...ascii("PNG\r\n\x1a\n")),
    ...Object.entries(chunks).flatMap(([name, content]) => {
      const body = concat([ascii(name), Uint8Array.from(content)]);
      return [word(content.length), body, word(crc32(body))];
    }),
  ]);
}

/** The JPEG, with Exif data that say how it is to be turned. */
export function turnedJpeg(orientation) {
  const exif = [
    ...ascii("Exif\0\0MM\0*"),
    ...word(8),
    0,
    1,
    1,
    0x12,
    0,
    3,
    ...word(1),
    0,
    orientation,
    0,
    0,
  ];
  return concat([
    JPEG.subarray(0, 2),
    Uint8Array.of(0xff, 0xe1, 0, exif.length + 2, ...exif),
    JPEG.subarray(2),
  ]);
}

/** In points: the box around what is dark on a PDF's first page, and the area of that. */
export async function inkOf(bytes) {
  let [left, top, right, bottom, area] = [Infinity, Infinity, 0, 0, 0];
  for (const [y, row] of (await pixelsOf(bytes)).entries()) {
    for (let x = 0; x < row.length; x++) {
      if (row[x] > 100) continue;
      [left, top] = [Math.min(left, x / 2), Math.min(top, y / 2)];
      [right, bottom] = [Math.max(right, (x + 1) / 2), Math.max(bottom, (y + 1) / 2)];
      area += 1 / 4;
    }
  }
  return { left, top, width: right - left, height: bottom - top, area };
}
