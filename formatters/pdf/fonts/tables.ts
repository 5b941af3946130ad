// The few facts of a font file that are needed before HarfBuzz gets it, or that it does not tell.

import type { ReadPart } from "../files.ts";

const SIGNATURES = ["\0\x01\0\0", "true", "OTTO"];
const REQUIRED = ["cmap", "head", "hhea", "hmtx", "maxp"];
const OUTLINES = ["glyf", "CFF ", "CFF2"];
/** Glyphs as bitmaps or in colour, which a PDF's font cannot have. */
const PICTURES = ["CBDT", "CBLC", "COLR", "CPAL", "EBDT", "EBLC", "SVG ", "bdat", "bloc", "sbix"];
/** What every `head` has in it. */
const MAGIC = 0x5f0f3cf5;
/** The sizes of a font's header, and of each entry of the directory that follows it. */
const HEADER = 12;
const ENTRY = 16;

/** In `fsType`: the bits that say how a font may be embedded, and their value if it may not. */
const EMBEDDING = 0x000e;
const RESTRICTED = 0x0002;
const NO_SUBSETTING = 0x0100;
const BITMAPS_ONLY = 0x0200;

export const NO_OUTLINES = "it has no outlines; bitmaps and colour layers cannot be used";

export interface FontStyle {
  /** From 100 to 900, where 400 is regular. */
  weight: number;
  isItalic: boolean;
}

/** An axis of a variable font. */
export interface Axis {
  least: number;
  usual: number;
  most: number;
}

function viewOf({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

function tagAt(view: DataView, at: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((byte) => view.getUint8(at + byte)));
}

/** Where each font of a file starts. Only a collection has more than one. */
export function fontStartsIn(read: ReadPart): number[] {
  if (String.fromCharCode(...read(0, 4)) !== "ttcf") return [0];
  const starts = viewOf(read(12, 4 * viewOf(read(8, 4)).getUint16(2)));
  return Array.from({ length: starts.byteLength / 4 }, (_, index) => starts.getUint32(4 * index));
}

/** The tables of one font. Each is read when it is asked for. */
export class Tables {
  readonly #read: ReadPart;
  readonly #start: number;
  readonly #places = new Map<string, { checksum: number; offset: number; length: number }>();

  /** If the font is of no use, the error says why. */
  constructor(read: ReadPart, start = 0) {
    this.#read = read;
    this.#start = start;
    const signature = String.fromCharCode(...read(start, 4));
    if (!SIGNATURES.includes(signature)) {
      const kind = signature.startsWith("wOF") ? "a web font" : "not a font of a known kind";
      throw new Error(`it is ${kind}; expected a TTF, OTF or TTC file`);
    }
    const directory = this.#part(start + HEADER, ENTRY * this.#part(start + 4, 2).getUint16(0));
    let end = 1;
    for (let at = 0; at < directory.byteLength; at += ENTRY) {
      const [checksum, offset, length] = [4, 8, 12].map((field) => directory.getUint32(at + field));
      this.#places.set(tagAt(directory, at), { checksum, offset, length });
      end = Math.max(end, offset + length);
    }
    this.#part(end - 1, 1);
    if (!OUTLINES.some((tag) => this.has(tag))) throw new Error(NO_OUTLINES);
    if (!REQUIRED.every((tag) => this.has(tag)) || this.get("head")!.getUint32(12) !== MAGIC) {
      throw new Error("it is damaged");
    }
    const terms = this.#terms;
    if ((terms & EMBEDDING) === RESTRICTED) {
      throw new Error("its licence does not let it be embedded");
    }
    if (terms & BITMAPS_ONLY) throw new Error("its licence does not let its outlines be embedded");
  }

  /** Those of a font that is in memory. */
  static in(bytes: Uint8Array): Tables {
    return new Tables((start, length) => bytes.subarray(start, start + length));
  }

  get hasPictures(): boolean {
    return PICTURES.some((tag) => this.has(tag));
  }

  /** Whether its licence lets a document have only some of its glyphs. */
  get mayBeSubset(): boolean {
    return (this.#terms & NO_SUBSETTING) === 0;
  }

  has(tag: string): boolean {
    return this.#places.has(tag);
  }

  get(tag: string): DataView | undefined {
    const place = this.#places.get(tag);
    return place && this.#part(place.offset, place.length);
  }

  /** A file of this font alone, without its pictures. It may be a small part of the one it is in. */
  extract(): Uint8Array {
    const kept = [...this.#places].filter(([tag]) => !PICTURES.includes(tag));
    const padded = (length: number): number => Math.ceil(length / 4) * 4;
    let end = HEADER + ENTRY * kept.length;
    const bytes = new Uint8Array(kept.reduce((sum, [, { length }]) => sum + padded(length), end));
    const view = viewOf(bytes);
    bytes.set(this.#read(this.#start, 4));
    // The count is followed by three numbers for a binary search.
    const steps = Math.floor(Math.log2(kept.length));
    [kept.length, ENTRY << steps, steps, ENTRY * kept.length - (ENTRY << steps)]
      .forEach((number, index) => view.setUint16(4 + 2 * index, number));
    for (const [index, [tag, { checksum, offset, length }]] of kept.entries()) {
      [numberOfTag(tag), checksum, end, length]
        .forEach((number, field) => view.setUint32(HEADER + ENTRY * index + 4 * field, number));
      bytes.set(this.#read(offset, length), end);
      end += padded(length);
    }
    return bytes;
  }

  get #terms(): number {
    return this.get("OS/2")?.getUint16(8) ?? 0;
  }

  #part(start: number, length: number): DataView {
    const bytes = this.#read(start, length);
    if (bytes.length < length) throw new Error("it is cut short");
    return viewOf(bytes);
  }
}

export function numberOfTag(tag: string): number {
  return [...tag].reduce((sum, letter) => sum << 8 | letter.charCodeAt(0), 0);
}

export function styleOf(tables: Tables): FontStyle {
  const macStyle = tables.get("head")!.getUint16(44);
  const weight = tables.get("OS/2")?.getUint16(4) ?? 400;
  // Some bold fonts say so only in their header.
  return { weight: macStyle & 1 && weight < 600 ? 700 : weight, isItalic: (macStyle & 2) !== 0 };
}

/** The axes of a variable font, by their tags. Any other font has none. */
export function axesOf(tables: Tables): Map<string, Axis> {
  const axes = new Map<string, Axis>();
  const fvar = tables.get("fvar");
  for (let index = 0; fvar && index < fvar.getUint16(8); index++) {
    const at = fvar.getUint16(4) + index * fvar.getUint16(10);
    const [least, usual, most] = [4, 8, 12].map((field) => fvar.getInt32(at + field) / 0x10000);
    axes.set(tagAt(fvar, at), { least, usual, most });
  }
  return axes;
}

/** The ranges of code points in a font's character map, in order: a first, its last, and so on. */
export function rangesOf(tables: Tables): number[] {
  const cmap = tables.get("cmap")!;
  const starts = new Map<number, number>();
  for (let index = 0; index < cmap.getUint16(2); index++) {
    const platform = cmap.getUint16(4 + 8 * index);
    const start = cmap.getUint32(8 + 8 * index);
    const isUnicode = platform === 0 || platform === 3 && cmap.getUint16(6 + 8 * index) > 0;
    if (isUnicode) starts.set(cmap.getUint16(start), start);
  }
  const ranges: number[] = [];
  const groups = starts.get(12);
  const segments = starts.get(4);
  if (groups !== undefined) {
    const end = groups + 16 + 12 * cmap.getUint32(groups + 12);
    for (let at = groups + 16; at < end; at += 12) {
      ranges.push(cmap.getUint32(at), cmap.getUint32(at + 4));
    }
  } else if (segments !== undefined) {
    const size = cmap.getUint16(segments + 6);
    for (let at = segments + 14; at < segments + 14 + size; at += 2) {
      ranges.push(cmap.getUint16(at + size + 2), cmap.getUint16(at));
    }
  }
  return ranges;
}
