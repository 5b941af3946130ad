import { ByteWriter } from "../../../core/for_formats.ts";
import { handOver } from "../../pieces.ts";
import { EmbeddedFont } from "../file/embedded_font.ts";
import { decimals, fillColour, hex } from "../file/syntax.ts";
import type { Cluster, Font } from "../fonts/font.ts";
import type { Piece } from "../fonts/typeface.ts";
import { type Ink, Pen, type Unshaped } from "./pen.ts";

const MIRRORED = /\p{Bidi_Mirrored}/u;
/** A character map takes no longer text for one glyph. */
const LONGEST_TEXT = 256;

/** Where text starts on its baseline, in points from the bottom left corner, and how it looks. */
export interface Stamp {
  x: number;
  y: number;
  ink: Ink;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Draws one page after another, so that their text can be copied, and notes the glyphs it uses. */
export class Canvas {
  /** The code points that were drawn as boxes. */
  readonly missing = new Set<number>();
  readonly #fonts = new Map<Font, EmbeddedFont>();
  /** Rectangles, which go under all the text. */
  readonly #shapes = new ByteWriter();
  readonly #pen = new Pen();
  /** The operands that show a piece, or `null` if it needs more than that. */
  readonly #operands = new WeakMap<Piece, string | null>();
  /** Accents wait for the end of the page. In its midst, a reader would end a word at each. */
  #accents: (Stamp & { id: number })[] = [];

  get fonts(): EmbeddedFont[] {
    return [...this.#fonts.values()];
  }

  embed(font: Font): EmbeddedFont {
    let embedded = this.#fonts.get(font);
    if (!embedded) {
      this.#fonts.set(font, embedded = new EmbeddedFont(font, `/F${this.#fonts.size}`));
    }
    return embedded;
  }

  fill({ x, y, width, height }: Rectangle, colour: string): void {
    this.#shapes.text(`${fillColour(colour)} ${decimals(x, y, width, height)} re f\n`);
  }

  /** Draws text that needs no shaping. */
  text(text: string, { x, y, ink }: Stamp, unshaped: Unshaped): void {
    this.#pen.moveTo(x, y, ink);
    this.#pen.showText(text, unshaped);
  }

  /** Draws shaped text, with `spread` points added between its clusters. */
  piece(piece: Piece, { x, y, ink }: Stamp, spread: number): void {
    let operands = spread === 0 ? this.#operands.get(piece) : null;
    if (operands === undefined) this.#operands.set(piece, operands = operandsOf(piece, ink.font));
    if (operands !== null) {
      this.#pen.moveTo(x, y, ink);
      return this.#pen.show(operands, piece.width);
    }
    for (const cluster of piece.clusters) {
      this.#cluster(cluster, { x, y, ink }, piece);
      x += cluster.width * ink.size * ink.widening + spread;
    }
  }

  /** Ends the page, and returns its content. That lasts until the canvas is used again. */
  take(): Uint8Array {
    if (this.#accents.length > 0) {
      this.#pen.beginSpan("");
      for (const accent of this.#accents) this.#glyph(accent.id, accent);
      this.#pen.endSpan();
    }
    this.#accents = [];
    this.#shapes.append(this.#pen.take());
    return handOver(this.#shapes);
  }

  #cluster(cluster: Cluster, stamp: Stamp, piece: Piece): void {
    const { text, glyphs, width } = cluster;
    const { y, ink } = stamp;
    if (isPlain(cluster, { piece, font: ink.font })) return this.#glyph(glyphs[0].id, stamp);
    if (glyphs.some(({ id }) => id === 0)) this.#noteMissing(text, piece.font);

    // Readers turn right-to-left text round character by character, whatever glyphs it came from.
    this.#pen.moveTo(stamp.x, y, ink);
    this.#pen.beginSpan(piece.isRightToLeft ? [...text].reverse().join("") : text);
    const unit = ink.size * ink.widening;
    let { x } = stamp;
    // For a reader that knows nothing of spans, the first glyph stands for all the text.
    let unclaimed = MIRRORED.test(text) || text.length > LONGEST_TEXT ? undefined : text;
    for (const { id, advance, xOffset, yOffset } of glyphs) {
      const place = { x: x + xOffset * unit, y: y + yOffset * ink.size, ink };
      const isAccent = advance === 0 && width > 0;
      ink.font.use(id, isAccent || id === 0 ? undefined : unclaimed);
      if (isAccent) this.#accents.push({ id, ...place });
      else {
        this.#glyph(id, place);
        unclaimed = undefined;
      }
      x += advance * unit;
    }
    this.#pen.endSpan();
  }

  #glyph(id: number, { x, y, ink }: Stamp): void {
    const { font } = ink.font;
    this.#pen.moveTo(x, y, ink);
    this.#pen.show(`<${hex(font.codeOf(id))}>`, font.advanceOf(id));
  }

  #noteMissing(text: string, font: Font): void {
    for (const [character] of text.matchAll(/\P{Default_Ignorable_Code_Point}/gu)) {
      const codePoint = character.codePointAt(0)!;
      if (font.glyphOf(codePoint) === 0) this.missing.add(codePoint);
    }
  }
}

/** Whether a cluster is one glyph on the baseline, which the font's map turns back into its text. */
function isPlain(
  { text, glyphs }: Cluster,
  { piece, font }: { piece: Piece; font: EmbeddedFont },
): boolean {
  const [{ id, xOffset, yOffset }] = glyphs;
  if (glyphs.length > 1 || id === 0 || xOffset !== 0 || yOffset !== 0) return false;
  if (text.length > (piece.isRightToLeft ? 1 : LONGEST_TEXT)) return false;
  return !(piece.isRightToLeft && MIRRORED.test(text)) && font.use(id, text);
}

/** The glyphs of a piece and the kerning between them, if all its clusters are plain. */
function operandsOf(piece: Piece, font: EmbeddedFont): string | null {
  let operands = "";
  let owed = 0;
  for (const cluster of piece.clusters) {
    if (!isPlain(cluster, { piece, font })) return null;
    const [{ id, advance }] = cluster.glyphs;
    owed += 1000 * (piece.font.advanceOf(id) - advance);
    const kern = Math.round(owed);
    owed -= kern;
    operands += `<${hex(piece.font.codeOf(id))}>${kern === 0 ? "" : kern}`;
  }
  return operands.replaceAll("><", "");
}
