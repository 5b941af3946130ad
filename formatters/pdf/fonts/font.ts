import { cidsOf } from "./cff.ts";
import { hb } from "./harfbuzz.ts";
import { type Segment, segmentsOf } from "./outline.ts";
import { type FontStyle, styleOf, Tables } from "./tables.ts";

/** A glyph in its place. Here and in a cluster, lengths are in em. */
export interface Glyph {
  id: number;
  advance: number;
  xOffset: number;
  yOffset: number;
}

/** Characters and the glyphs that stand for them together, from left to right. */
export interface Cluster {
  text: string;
  glyphs: Glyph[];
  width: number;
}

export interface ShapeOptions {
  isRightToLeft: boolean;
  language: string | undefined;
  /** Whether each character keeps a glyph of its own where it can, as in code. */
  isLiteral: boolean;
}

/** One of the fonts that a variable font can be. */
export interface Instance {
  name: string;
  style: FontStyle;
  /** Its place on each axis. */
  variations: Record<string, number>;
}

interface FontOptions {
  instance?: Instance;
  /** Overrules what the font says of itself. */
  style?: FontStyle;
  /** Whether it came with bitmaps or colour layers, for which an outline may only hold the place. */
  hasPictures?: boolean;
}

const POSTSCRIPT_NAME = 6;
/** Characters that may rightly show nothing: spaces, controls, marks and the blank of Braille. */
const MAY_BE_BLANK = /[\p{Z}\p{C}\p{M}\p{Default_Ignorable_Code_Point}\u2800\ufffc]/u;
const ALONE = { isRightToLeft: false, language: undefined, isLiteral: false };
const LITERAL = ["liga", "clig", "calt", "kern"].map((tag) => new hb.Feature(tag, 0));
const buffer = new hb.Buffer();

/** A font file, which turns text into glyphs. */
export class Font {
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly style: FontStyle;
  readonly variations: Record<string, number>;
  readonly mayBeSubset: boolean;
  /** The left, bottom, right and top of all its glyphs together. */
  readonly bounds: number[];
  readonly glyphCount: number;
  readonly isTrueType: boolean;
  readonly spaceWidth: number;
  readonly #font: hb.Font;
  readonly #unitsPerEm: number;
  readonly #hasPictures: boolean;
  readonly #cids: number[] | undefined;
  readonly #glyphs = new Map<number, number>();

  /** If the bytes are of no use, the error says why. A `RangeError` means that they are damaged. */
  constructor(bytes: Uint8Array, { instance, style, hasPictures = false }: FontOptions = {}) {
    const tables = Tables.in(bytes);
    const face = new hb.Face(new hb.Blob(bytes));
    const head = tables.get("head")!;
    const cff = tables.get("CFF ");
    const name = instance?.name ?? face.getName(POSTSCRIPT_NAME, "en");
    this.bytes = bytes;
    this.name = name.replace(/[^\w-]/g, "").slice(0, 63) || "Font";
    this.style = style ?? instance?.style ?? styleOf(tables);
    this.variations = instance?.variations ?? {};
    this.mayBeSubset = tables.mayBeSubset;
    this.bounds = [36, 38, 40, 42].map((at) => head.getInt16(at) / face.upem);
    this.glyphCount = tables.get("maxp")!.getUint16(4);
    this.isTrueType = tables.get("glyf") !== undefined && !cff;
    this.#font = new hb.Font(face);
    if (instance) {
      const places = Object.entries(instance.variations);
      this.#font.setVariations(places.map(([tag, value]) => new hb.Variation(tag, value)));
    }
    this.#unitsPerEm = face.upem;
    this.#hasPictures = hasPictures;
    this.#cids = cff && cidsOf(cff, this.glyphCount);
    this.spaceWidth = this.widthOf(" ");
  }

  /** The glyph for a character by itself, or 0 if the font has none that would show. */
  glyphOf(codePoint: number): number {
    let id = this.#glyphs.get(codePoint);
    if (id !== undefined) return id;
    id = this.#font.nominalGlyph(codePoint) ?? 0;
    if (id !== 0 && !this.#hasInk(id) && this.#isLost(String.fromCodePoint(codePoint))) id = 0;
    this.#glyphs.set(codePoint, id);
    return id;
  }

  /** Whether a character whose own glyph is blank should show, and shaping gives it no other. */
  #isLost(character: string): boolean {
    return character !== " " && !MAY_BE_BLANK.test(character) &&
      !this.shape(character, ALONE).some(({ glyphs }) => glyphs.some(({ id }) => this.#hasInk(id)));
  }

  #hasInk(id: number): boolean {
    const extents = this.#font.glyphExtents(id);
    if (!extents?.width || !extents.height) return false;
    // A line there and back gives a picture its bounds, and encloses nothing.
    return !this.#hasPictures || /[QC]|(L[^MLZ]+){3}/.test(this.#font.glyphToPath(id));
  }

  /** OpenType's tags of the scripts for which it has substitutions. */
  get scripts(): string[] {
    return this.#font.face.getTableScriptTags("GSUB");
  }

  /** What a PDF calls a glyph. */
  codeOf(id: number): number {
    return this.#cids?.[id] ?? id;
  }

  advanceOf(id: number): number {
    return this.#font.glyphHAdvance(id) / this.#unitsPerEm;
  }

  outlineOf(id: number): Segment[] {
    return segmentsOf(this.#font.glyphToJson(id), this.#unitsPerEm);
  }

  /** The advance of a character by itself. */
  widthOf(character: string): number {
    return this.advanceOf(this.glyphOf(character.codePointAt(0)!));
  }

  /** How far above the baseline a character's ink starts, and how tall it is. */
  extentOf(character: string): { bottom: number; height: number } {
    const { yBearing = 0, height = 0 } =
      this.#font.glyphExtents(this.glyphOf(character.codePointAt(0)!)) ?? {};
    return { bottom: (yBearing + height) / this.#unitsPerEm, height: -height / this.#unitsPerEm };
  }

  /** The clusters of a text of one script and direction, from left to right. */
  shape(text: string, { isRightToLeft, language, isLiteral }: ShapeOptions): Cluster[] {
    buffer.reset();
    buffer.addText(text);
    buffer.setFlags(hb.BufferFlag.REMOVE_DEFAULT_IGNORABLES);
    buffer.setDirection(isRightToLeft ? hb.Direction.RTL : hb.Direction.LTR);
    buffer.setLanguage(language ?? "und");
    buffer.guessSegmentProperties();
    hb.shape(this.#font, buffer, isLiteral ? LITERAL : undefined);

    const positions = buffer.getGlyphPositions();
    const clusters: Cluster[] = [];
    const starts: number[] = [];
    for (const [index, { codepoint: id, cluster: start }] of buffer.getGlyphInfos().entries()) {
      if (start !== starts.at(-1)) {
        starts.push(start);
        clusters.push({ text: "", glyphs: [], width: 0 });
      }
      const cluster = clusters[clusters.length - 1];
      const advance = positions[index].xAdvance / this.#unitsPerEm;
      const xOffset = positions[index].xOffset / this.#unitsPerEm;
      const yOffset = positions[index].yOffset / this.#unitsPerEm;
      cluster.glyphs.push({ id, advance, xOffset, yOffset });
      cluster.width += advance;
    }
    for (const [index, cluster] of clusters.entries()) {
      cluster.text = text.slice(starts[index], starts[isRightToLeft ? index - 1 : index + 1]);
    }
    return clusters;
  }
}
