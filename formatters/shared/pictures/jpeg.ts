// A PDF and a browser both take a JPEG as it is, so only its headers are read.

import { damaged, PictureError } from "./picture_error.ts";

/** The second bytes of markers. Of the frames, the first three are those that every reader has. */
const FRAMES = [0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const COMMON_FRAMES = FRAMES.slice(0, 3);
const END = 0xd9;
const SCAN = 0xda;
const QUANTISATION = 0xdb;
const EXIF = 0xe1;
const ADOBE = 0xee;
const ORIENTATION_TAG = 0x112;

export interface Jpeg {
  type: "jpeg";
  bytes: Uint8Array<ArrayBuffer>;
  /** As it is stored, before it is turned. */
  width: number;
  height: number;
  /** 1 for grey, 3 for colour and 4 for inks. */
  channels: number;
  /** Adobe's programs store inks the other way up. */
  isInverted: boolean;
  /** Exif's number, from 1 to 8. From 5 on, the picture lies on its side. */
  orientation: number;
}

export function readJpeg(bytes: Uint8Array<ArrayBuffer>): Jpeg {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const jpeg: Jpeg = {
    type: "jpeg",
    bytes,
    width: 0,
    height: 0,
    channels: 0,
    isInverted: false,
    orientation: 1,
  };
  let hasTables = false;
  let at = 2;
  while (true) {
    // Readers pass over stray bytes between segments.
    while (view.getUint8(at) !== 0xff || bytes[at + 1] === 0xff) at++;
    const marker = view.getUint8(at + 1);
    if (marker === SCAN) break;
    const length = view.getUint16(at + 2);
    const segment = bytes.subarray(at + 4, at + 2 + length);
    if (FRAMES.includes(marker)) {
      jpeg.height = view.getUint16(at + 5);
      jpeg.width = view.getUint16(at + 7);
      jpeg.channels = segment[5];
      if (!COMMON_FRAMES.includes(marker) || segment[0] !== 8) {
        throw new PictureError("is a kind of JPEG that few programs read");
      }
    }
    if (marker === EXIF) jpeg.orientation = orientationIn(segment) ?? jpeg.orientation;
    jpeg.isInverted ||= marker === ADOBE;
    hasTables ||= marker === QUANTISATION;
    at += 2 + length;
  }
  if (![1, 3, 4].includes(jpeg.channels) || !hasTables || !hasEnd(bytes, at)) throw damaged();
  jpeg.isInverted &&= jpeg.channels === 4;
  return jpeg;
}

/** A file that was cut short has none. */
function hasEnd(bytes: Uint8Array, from: number): boolean {
  for (let at = bytes.length - 1; at > from; at--) {
    if (bytes[at] === END && bytes[at - 1] === 0xff) return true;
  }
  return false;
}

/** Exif data are a small TIFF file, whose first directory has entries of 12 bytes. */
function orientationIn(segment: Uint8Array): number | undefined {
  if (String.fromCharCode(...segment.subarray(0, 6)) !== "Exif\0\0") return undefined;
  const tiff = new DataView(segment.buffer, segment.byteOffset + 6, segment.length - 6);
  try {
    const isLittle = tiff.getUint8(0) === "I".charCodeAt(0);
    const directory = tiff.getUint32(4, isLittle);
    for (let entry = 0; entry < tiff.getUint16(directory, isLittle); entry++) {
      const at = directory + 2 + 12 * entry;
      if (tiff.getUint16(at, isLittle) !== ORIENTATION_TAG) continue;
      const orientation = tiff.getUint16(at + 8, isLittle);
      return orientation >= 1 && orientation <= 8 ? orientation : undefined;
    }
  } catch {
    // Damage here does no harm to the picture.
  }
  return undefined;
}
