// The few facts of a font file that are needed before HarfBuzz gets it, or that it does not tell.

import type { ReadPart } from "../files.ts";

const SIGNATURES = ["\0\x01\0\0", "true", "OTTO"];
const REQUIRED = ["cmap", "head", "hhea", "hmtx", "maxp"];

/** In `fsType`: the bits that say how a font may be embedded, and their value if it may not. */
const EMBEDDING = 0x000e;
const RESTRICTED = 0x0002;

/** A font's table by its tag, if it has one. */
export type Tables = (tag: string) => DataView | undefined;

export interface FontStyle {
  /** From 100 to 900, where 400 is regular. */
  weight: number;
  isItalic: boolean;
}

function viewOf({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** The tables of a font, or of the first in a collection. If it is of no use, the error says why. */
export function tablesOf(read: ReadPart): Tables {
  const tagAt = (start: number): string => String.fromCharCode(...read(start, 4));
  const part = (start: number, length: number): DataView => {
    const bytes = read(start, length);
    if (bytes.length < length) throw new Error("it is cut short");
    return viewOf(bytes);
  };
  const start = tagAt(0) === "ttcf" ? part(12, 4).getUint32(0) : 0;
  if (!SIGNATURES.includes(tagAt(start))) {
    const kind = tagAt(start).startsWith("wOF") ? "a web font" : "not a font of a known kind";
    throw new Error(`it is ${kind}; expected a TTF, OTF or TTC file`);
  }
  const directory = part(start + 12, 16 * part(start + 4, 2).getUint16(0));
  const places = new Map<string, [start: number, length: number]>();
  let end = 1;
  for (let at = 0; at < directory.byteLength; at += 16) {
    const tag = String.fromCharCode(...[0, 1, 2, 3].map((byte) => directory.getUint8(at + byte)));
    const offset = directory.getUint32(at + 8);
    const length = directory.getUint32(at + 12);
    places.set(tag, [offset, length]);
    end = Math.max(end, offset + length);
  }
  part(end - 1, 1);
  if (!REQUIRED.every((tag) => places.has(tag))) throw new Error("it is damaged");
  if (!places.has("glyf") && !places.has("CFF ")) {
    throw new Error("it has no TrueType or CFF outlines");
  }
  const tables: Tables = (tag) => places.has(tag) ? part(...places.get(tag)!) : undefined;
  if (((tables("OS/2")?.getUint16(8) ?? 0) & EMBEDDING) === RESTRICTED) {
    throw new Error("its licence does not let it be embedded");
  }
  return tables;
}

/** The same, of a font that is in memory. */
export function tablesIn(bytes: Uint8Array): Tables {
  return tablesOf((start, length) => bytes.subarray(start, start + length));
}

export function styleOf(tables: Tables): FontStyle {
  const macStyle = tables("head")!.getUint16(44);
  return {
    weight: tables("OS/2")?.getUint16(4) ?? (macStyle & 1 ? 700 : 400),
    isItalic: (macStyle & 2) !== 0,
  };
}

/** The ranges of code points in a font's character map, each from its first to its last. */
export function rangesOf(tables: Tables): [first: number, last: number][] {
  const cmap = tables("cmap")!;
  const starts = new Map<number, number>();
  for (let index = 0; index < cmap.getUint16(2); index++) {
    const platform = cmap.getUint16(4 + 8 * index);
    const start = cmap.getUint32(8 + 8 * index);
    const isUnicode = platform === 0 || platform === 3 && cmap.getUint16(6 + 8 * index) > 0;
    if (isUnicode) starts.set(cmap.getUint16(start), start);
  }
  const ranges: [number, number][] = [];
  const groups = starts.get(12);
  const segments = starts.get(4);
  if (groups !== undefined) {
    const end = groups + 16 + 12 * cmap.getUint32(groups + 12);
    for (let at = groups + 16; at < end; at += 12) {
      ranges.push([cmap.getUint32(at), cmap.getUint32(at + 4)]);
    }
  } else if (segments !== undefined) {
    const size = cmap.getUint16(segments + 6);
    for (let at = segments + 14; at < segments + 14 + size; at += 2) {
      ranges.push([cmap.getUint16(at + size + 2), cmap.getUint16(at)]);
    }
  }
  return ranges;
}
