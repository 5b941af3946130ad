// Makes the font program that a PDF embeds.

import type { Font } from "./font.ts";
import { startSubsetter } from "./harfbuzz.ts";
import { numberOfTag, Tables } from "./tables.ts";

/** From `hb-subset.h`. Glyphs keep their numbers, as pages that name them are written already. */
const NO_HINTING = 0x1;
const RETAIN_GIDS = 0x2;
const SET_OVERLAPS = 0x10;
const NOTDEF_OUTLINE = 0x40;
const DOWNGRADE_CFF2 = 0x4000;
const DROP_TABLE_TAGS = 3;
const WRITABLE = 2;

/** The text is shaped already. */
const UNUSED_TABLES = ["GSUB", "GPOS", "GDEF", "BASE", "MATH", "STAT"];
/** The memory that subsetting may need, beside the font's size. It costs nothing until it is used. */
const MEMORY_FOR_EACH_BYTE = 40;

export interface Program {
  bytes: Uint8Array;
  /** As a PDF calls it. */
  format: "TrueType" | "CIDFontType0C" | "OpenType";
  isSubset: boolean;
}

/**
 * A font's program, with only some glyphs. It has them all if its licence says so, or if HarfBuzz
 * cannot take it apart: the pages are written by now, and the other glyphs may well be sound.
 */
export function programOf(font: Font, glyphs: number[]): Program {
  if (font.mayBeSubset) return subsetOf(font, glyphs) ?? programIn(font.bytes, false);
  // A PDF has no variations, so even then the instance has to be made.
  const instance = Object.keys(font.variations).length > 0 &&
    subsetOf(font, Array(font.glyphCount).keys());
  return instance ? { ...instance, isSubset: false } : programIn(font.bytes, false);
}

/** It is `undefined` if the font is damaged. */
export function subsetOf(font: Font, glyphs: Iterable<number>): Program | undefined {
  try {
    const bytes = cut(font, glyphs);
    return bytes && programIn(bytes, true);
  } catch {
    return undefined; // HarfBuzz has stopped, or has left out a table that it cannot read.
  }
}

function cut(
  { bytes, variations }: Font,
  glyphs: Iterable<number>,
): Uint8Array | undefined {
  const { hb, heap } = startSubsetter(MEMORY_FOR_EACH_BYTE * bytes.length);
  const start = hb.malloc(bytes.length);
  if (start === 0) return undefined;
  heap.set(bytes, start);
  const face = hb.hb_face_create(hb.hb_blob_create(start, bytes.length, WRITABLE, 0, 0), 0);

  const input = hb.hb_subset_input_create_or_fail();
  const places = Object.entries(variations);
  const ofInstance = places.length > 0 ? SET_OVERLAPS | DOWNGRADE_CFF2 : 0;
  hb.hb_subset_input_set_flags(input, NO_HINTING | RETAIN_GIDS | NOTDEF_OUTLINE | ofInstance);
  for (const id of glyphs) hb.hb_set_add(hb.hb_subset_input_glyph_set(input), id);
  for (const tag of UNUSED_TABLES) {
    hb.hb_set_add(hb.hb_subset_input_set(input, DROP_TABLE_TAGS), numberOfTag(tag));
  }
  for (const [tag, value] of places) {
    hb.hb_subset_input_pin_axis_location(input, face, numberOfTag(tag), value);
  }
  const subset = hb.hb_subset_or_fail(face, input);
  if (subset === 0) return undefined;
  const blob = hb.hb_face_reference_blob(subset);
  const data = hb.hb_blob_get_data(blob, 0);
  return heap.slice(data, data + hb.hb_blob_get_length(blob));
}

/** A PDF takes a TrueType font whole, and of a CFF font only that table. */
function programIn(file: Uint8Array, isSubset: boolean): Program {
  const tables = Tables.in(file);
  const cff = tables.get("CFF ");
  if (!cff) return { bytes: file, format: tables.has("glyf") ? "TrueType" : "OpenType", isSubset };
  const bytes = new Uint8Array(cff.buffer, cff.byteOffset, cff.byteLength);
  return { bytes, format: "CIDFontType0C", isSubset };
}
