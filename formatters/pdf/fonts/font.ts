import { cidsOf } from "./cff.ts";
import { hb } from "./harfbuzz.ts";
import { type Segment, segmentsOf } from "./outline.ts";
import { type FontStyle, styleOf, tablesIn } from "./tables.ts";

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

const POSTSCRIPT_NAME = 6;
const LITERAL = ["liga", "clig", "calt", "kern"].map((tag) => new hb.Feature(tag, 0));
const buffer = new hb.Buffer();

/** A font file, which turns text into glyphs. */
export class Font {
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly style: FontStyle;
  readonly hasCffOutlines: boolean;
  /** The left, bottom, right and top of all its glyphs together. */
  readonly bounds: number[];
  readonly spaceWidth: number;
  readonly #font: hb.Font;
  readonly #unitsPerEm: number;
  readonly #cids: number[] | undefined;
  readonly #glyphs = new Map<number, number>();

  /** If the bytes are of no use, the error says why. A `RangeError` means that they are damaged. */
  constructor(bytes: Uint8Array) {
    const tables = tablesIn(bytes);
    const face = new hb.Face(new hb.Blob(bytes));
    const head = tables("head")!;
    const cff = tables("CFF ");
    this.bytes = bytes;
    this.name = face.getName(POSTSCRIPT_NAME, "en").replace(/[^\w-]/g, "").slice(0, 63) || "Font";
    this.style = styleOf(tables);
    this.hasCffOutlines = cff !== undefined;
    this.bounds = [36, 38, 40, 42].map((at) => head.getInt16(at) / face.upem);
    this.#font = new hb.Font(face);
    this.#unitsPerEm = face.upem;
    this.#cids = cff && cidsOf(cff, tables("maxp")!.getUint16(4));
    this.spaceWidth = this.widthOf(" ");
  }

  /** The glyph for a character by itself, or 0 if the font has none. */
  glyphOf(codePoint: number): number {
    let id = this.#glyphs.get(codePoint);
    if (id === undefined) this.#glyphs.set(codePoint, id = this.#font.nominalGlyph(codePoint) ?? 0);
    return id;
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
