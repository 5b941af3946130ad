import type { Font } from "../fonts/font.ts";
import { programOf } from "../fonts/subset.ts";
import { characterMap } from "./character_map.ts";
import { decimal, decimals, hex, reference } from "./syntax.ts";
import type { PdfWriter } from "./writer.ts";

/**
 * Readers take these for the height of a selection. A font's own leave room for stacked accents, and
 * would make the rows overlap.
 */
export const METRICS = "/Ascent 760/Descent -240/CapHeight 700/StemV 80";
export const SYMBOLIC = 4;
/** What a glyph with no text of its own is copied as: a word joiner, which does not show. */
const NO_TEXT = "\u2060";
const HYPHEN = 0x2d;
const SOFT_HYPHEN = "\u00ad";
/** Characters whose glyphs a font often uses for rarer ones too. */
const LOOK_ALIKES = [" ", "-", ";"];

/** A font as one document uses it: which of its glyphs, and what text each stands for. */
export class EmbeddedFont {
  readonly font: Font;
  /** What the pages call it. */
  readonly key: string;
  readonly #texts = new Map<number, string | undefined>();
  readonly #codes = new Uint16Array(0x10000);
  /** Its glyph, once it has been used as a soft one. */
  #hyphen: number | undefined;

  constructor(font: Font, key: string) {
    this.font = font;
    this.key = key;
  }

  /** Notes that a glyph is used, for a text if it has one. Returns whether it will be copied as that. */
  use(id: number, text?: string): boolean {
    if (this.#texts.get(id) === undefined) this.#texts.set(id, text && this.#ownText(id, text));
    return text !== undefined && this.#texts.get(id) === text;
  }

  /** The text that a glyph stands for everywhere. That of a letter has no accent that it once had. */
  #ownText(id: number, text: string): string {
    const [first] = text;
    const [composed] = text.normalize("NFKC");
    const isItsGlyph = (character: string): boolean =>
      this.font.glyphOf(character.codePointAt(0)!) === id;
    return [...LOOK_ALIKES, composed, first].find(isItsGlyph) ?? text;
  }

  /** The code of a character that needs no shaping, whose glyph is then in use. */
  codeFor(unit: number): number {
    const known = this.#codes[unit];
    if (known !== 0) return known;
    const id = this.font.glyphOf(unit);
    this.use(id, String.fromCharCode(unit));
    return this.#codes[unit] = this.font.codeOf(id);
  }

  /**
   * The code of a hyphen that is copied as a soft one. It is the first that no glyph has, and only a
   * TrueType font can give a glyph two.
   */
  softHyphen(): number | undefined {
    const { isTrueType, glyphCount } = this.font;
    if (!isTrueType || glyphCount >= 0xffff) return undefined;
    this.#hyphen = this.codeFor(HYPHEN);
    return glyphCount;
  }

  /** Writes the font, with only the glyphs that were used if it may, and returns its object. */
  write(writer: PdfWriter): number {
    const { font } = this;
    const ids = [...this.#texts.keys()].sort((one, other) => one - other);
    const { bytes, format, isSubset } = programOf(font, ids);
    const name = isSubset ? `/${tagOf(ids)}+${font.name}` : `/${font.name}`;
    const isTrueType = format === "TrueType";
    const file = isTrueType
      ? `/FontFile2 ${reference(writer.addStream(bytes, `/Length1 ${bytes.length}`))}`
      : `/FontFile3 ${reference(writer.addStream(bytes, `/Subtype/${format}`))}`;
    const descriptor = writer.add(
      `/Type/FontDescriptor/FontName${name}/Flags ${SYMBOLIC}${METRICS}${file}` +
        `/ItalicAngle ${font.style.isItalic ? -10 : 0}` +
        `/FontBBox[${decimals(...font.bounds.map((edge) => 1000 * edge))}]`,
    );
    const kind = isTrueType
      ? `/CIDFontType2/CIDToGIDMap${this.#writeGlyphMap(writer, ids)}`
      : "/CIDFontType0";
    const widths = ids.map((id) => `${font.codeOf(id)}[${decimal(1000 * font.advanceOf(id))}]`);
    if (this.#hyphen) {
      widths.push(`${font.glyphCount}[${decimal(1000 * font.advanceOf(this.#hyphen))}]`);
    }
    const glyphs = writer.add(
      `/Type/Font/Subtype${kind}/BaseFont${name}/FontDescriptor ${reference(descriptor)}` +
        `/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/W[${widths.join("")}]`,
    );
    const texts = writer.addStream(this.#characterMap(ids));
    return writer.add(
      `/Type/Font/Subtype/Type0/BaseFont${name}/Encoding/Identity-H` +
        `/DescendantFonts[${reference(glyphs)}]/ToUnicode ${reference(texts)}`,
    );
  }

  #characterMap(ids: number[]): string {
    const texts = ids.map((
      id,
    ): [string, string] => [hex(this.font.codeOf(id)), this.#texts.get(id) ?? NO_TEXT]);
    if (this.#hyphen) texts.push([hex(this.font.glyphCount), SOFT_HYPHEN]);
    return characterMap(texts);
  }

  #writeGlyphMap(writer: PdfWriter, ids: number[]): string {
    if (!this.#hyphen) return "/Identity";
    const map = new DataView(new ArrayBuffer(2 * this.font.glyphCount + 2));
    for (const id of ids) map.setUint16(2 * id, id);
    map.setUint16(2 * this.font.glyphCount, this.#hyphen);
    return ` ${reference(writer.addStream(new Uint8Array(map.buffer)))}`;
  }
}

/** Six capitals that tell this subset of a font from others. */
export function tagOf(ids: number[]): string {
  const hash = ids.reduce((sum, id) => Math.imul(sum ^ id, 0x01000193) >>> 0, 0x811c9dc5);
  const letters = [0, 1, 2, 3, 4, 5].map((place) => 0x41 + Math.floor(hash / 26 ** place) % 26);
  return String.fromCharCode(...letters);
}
