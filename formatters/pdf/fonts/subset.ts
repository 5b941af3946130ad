import { readFile } from "../files.ts";
import type { Font } from "./font.ts";
import { SUBSETTER } from "./harfbuzz.ts";
import { tablesIn } from "./tables.ts";

/** From `hb-subset.h`. Glyphs keep their numbers, as pages that name them are written already. */
const NO_HINTING = 0x1;
const RETAIN_GIDS = 0x2;
const NOTDEF_OUTLINE = 0x40;
const DROP_TABLE_TAGS = 3;
const WRITABLE = 2;

/** The text is shaped already, and a PDF has no use for colour or variations. */
const UNUSED_TABLES = ["GSUB", "GPOS", "GDEF", "BASE", "MATH", "COLR", "CPAL", "gvar", "HVAR"];

type Subsetter = Record<string, (...numbers: number[]) => number>;

let compiled: WebAssembly.Module | undefined;

/** A font program with only some glyphs, as a PDF embeds it, or `undefined` if the font is damaged. */
export function subsetOf(font: Font, glyphs: Iterable<number>): Uint8Array | undefined {
  compiled ??= new WebAssembly.Module(readFile(SUBSETTER));
  // An instance for each font needs nothing freed.
  const { exports } = new WebAssembly.Instance(compiled);
  const hb = exports as Subsetter;
  const heap = (): Uint8Array => new Uint8Array((exports.memory as WebAssembly.Memory).buffer);
  hb._initialize();
  const start = hb.malloc(font.bytes.length);
  if (start === 0) return undefined;
  heap().set(font.bytes, start);
  const face = hb.hb_face_create(hb.hb_blob_create(start, font.bytes.length, WRITABLE, 0, 0), 0);

  const input = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_set_flags(input, NO_HINTING | RETAIN_GIDS | NOTDEF_OUTLINE);
  for (const id of glyphs) hb.hb_set_add(hb.hb_subset_input_glyph_set(input), id);
  for (const tag of UNUSED_TABLES) {
    const number = [...tag].reduce((sum, letter) => sum << 8 | letter.charCodeAt(0), 0);
    hb.hb_set_add(hb.hb_subset_input_set(input, DROP_TABLE_TAGS), number);
  }
  const subset = hb.hb_subset_or_fail(face, input);
  if (subset === 0) return undefined;
  const blob = hb.hb_face_reference_blob(subset);
  const data = hb.hb_blob_get_data(blob, 0);
  return programOf(heap().slice(data, data + hb.hb_blob_get_length(blob)));
}

/** A PDF takes a TrueType font whole, and of a CFF font only that table. */
function programOf(bytes: Uint8Array): Uint8Array | undefined {
  try {
    const cff = tablesIn(bytes)("CFF ");
    return cff ? bytes.subarray(cff.byteOffset, cff.byteOffset + cff.byteLength) : bytes;
  } catch {
    return undefined; // HarfBuzz leaves out a table that it cannot read.
  }
}
