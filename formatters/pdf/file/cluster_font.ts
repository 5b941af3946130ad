// A font's own glyphs each copy as one text. These are made for one document, with a glyph for each
// cluster in it, so that a letter with its accents, or a whole syllable, copies as it was written.

import type { Font, Glyph } from "../fonts/font.ts";
import { characterMap } from "./character_map.ts";
import { METRICS, SYMBOLIC, tagOf } from "./embedded_font.ts";
import { decimal, decimals, hex, reference } from "./syntax.ts";
import type { PdfWriter } from "./writer.ts";

/** For a font with no italic or bold of its own: the slant, and the stroke around a glyph in em. */
export const SLANT = 0.2;
export const EMBOLDENING = 0.03;

/** A font of Type 3 has codes of one byte. */
const MOST_CODES = 256;
const UNITS = 1000;
/** To pdf.js, fonts whose descriptors have the same name are one. */
const SHARED_NAME = "/Clusters";

/** What one code draws, and what it is copied as. Lengths are in em. */
export interface Sign {
  text: string;
  width: number;
  glyphs: Glyph[];
}

/** How the outlines of a font are changed. `tallness` is a factor, and `rise` is in em. */
export interface Cut {
  font: Font;
  isSlanted: boolean;
  isEmboldened: boolean;
  tallness: number;
  rise: number;
}

/** Poppler takes the size of such a font from its first glyph, which it believes to be half an em. */
const YARDSTICK: Sign = { text: " ", width: 0.5, glyphs: [] };

/** A font of Type 3, whose glyphs are drawn with the outlines of another. */
export class ClusterFont {
  /** What the pages call it. */
  readonly key: string;
  readonly #cut: Cut;
  readonly #signs = [YARDSTICK];
  readonly #codes = new Map<string, string>();

  constructor(cut: Cut, key: string) {
    this.#cut = cut;
    this.key = key;
  }

  /** The string that shows some signs, if there is room for them. */
  operandOf(signs: Sign[]): string | undefined {
    const names = signs.map(nameOf);
    const added = names.filter((name) => !this.#codes.has(name));
    if (this.#signs.length + added.length > MOST_CODES) return undefined;
    for (const [index, name] of names.entries()) {
      if (!this.#codes.has(name)) this.#codes.set(name, byte(this.#signs.push(signs[index]) - 1));
    }
    return `<${names.map((name) => this.#codes.get(name)).join("")}>`;
  }

  /** Writes the font, and returns its object. */
  write(writer: PdfWriter): number {
    const signs = this.#signs;
    const drawings = signs.map((sign) => drawingOf(sign, this.#cut));
    const procedures = drawings.map(({ operators }, code) =>
      `/g${code} ${reference(writer.addStream(operators))}`
    );
    const texts = writer.addStream(characterMap(signs.map(({ text }, code) => [byte(code), text])));
    const tag = tagOf(signs.flatMap(({ glyphs }) => glyphs.map(({ id }) => id)));
    const descriptor = writer.add(
      `/Type/FontDescriptor/FontName${SHARED_NAME}/Flags ${SYMBOLIC}${METRICS}/ItalicAngle 0`,
    );
    return writer.add(
      `/Type/Font/Subtype/Type3/BaseFont/${tag}+${this.#cut.font.name}` +
        `/FontDescriptor ${reference(descriptor)}` +
        `/FontMatrix[${decimals(1 / UNITS, 0, 0, 1 / UNITS, 0, 0)}]` +
        `/FontBBox[${boundsOf(drawings.flatMap(({ bounds }) => bounds)).join(" ")}]` +
        `/Encoding<</Differences[0${signs.map((_, code) => `/g${code}`).join("")}]>>` +
        `/FirstChar 0/LastChar ${signs.length - 1}` +
        `/Widths[${decimals(...signs.map(({ width }) => UNITS * width))}]` +
        `/CharProcs<<${procedures.join("")}>>/Resources<<>>/ToUnicode ${reference(texts)}`,
    );
  }
}

/** A name that only signs which are alike have. */
export function nameOf({ text, width, glyphs }: Sign): string {
  let name = `${text}\n${width}`;
  for (const { id, advance, xOffset, yOffset } of glyphs) {
    name += ` ${id} ${advance} ${xOffset} ${yOffset}`;
  }
  return name;
}

function byte(code: number): string {
  return hex(code).slice(2);
}

function drawingOf({ width, glyphs }: Sign, cut: Cut): { operators: string; bounds: number[] } {
  const { font, isSlanted, isEmboldened, tallness, rise } = cut;
  const points: number[] = [];
  let path = "";
  let start = 0;
  for (const { id, advance, xOffset, yOffset } of glyphs) {
    const outline = font.outlineOf(id);
    for (const { operator, coordinates } of outline) {
      for (let at = 0; at < coordinates.length; at += 2) {
        const y = coordinates[at + 1] + yOffset;
        const x = coordinates[at] + start + xOffset + (isSlanted ? SLANT * y : 0);
        const point = [x, y * tallness + rise].map((length) => Math.round(UNITS * length));
        points.push(...point);
        path += `${point.join(" ")} `;
      }
      path += `${operator}\n`;
    }
    // Each is filled by itself, as two that overlap may wind in opposite ways.
    if (outline.length > 0) path += isEmboldened ? "B\n" : "f\n";
    start += advance;
  }
  const stroke = isEmboldened ? UNITS * EMBOLDENING : 0;
  const bounds = boundsOf(points).map((edge, index) => edge + (index < 2 ? -stroke : stroke));
  const pen = isEmboldened ? `1 j ${stroke} w\n` : "";
  return { operators: `${decimal(UNITS * width)} 0 ${bounds.join(" ")} d1\n${pen}${path}`, bounds };
}

/** The left, bottom, right and top of the origin and some points, which are given as x, y, x, y… */
function boundsOf(points: number[]): number[] {
  const bounds = [0, 0, 0, 0];
  for (const [index, value] of points.entries()) {
    const axis = index % 2;
    bounds[axis] = Math.min(bounds[axis], value);
    bounds[axis + 2] = Math.max(bounds[axis + 2], value);
  }
  return bounds;
}
