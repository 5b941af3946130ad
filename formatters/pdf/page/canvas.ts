import { ByteWriter } from "../../../core/for_formats.ts";
import { handOver } from "../../shared/pieces.ts";
import type { ClusterFont } from "../file/cluster_font.ts";
import { EmbeddedFont } from "../file/embedded_font.ts";
import { decimals, fillColour, hex } from "../file/syntax.ts";
import type { Font } from "../fonts/font.ts";
import type { Piece } from "../fonts/typeface.ts";
import type { Box } from "./box.ts";
import { ClusterFonts } from "./cluster_fonts.ts";
import { isPlain, isRespelt, operandsOf } from "./own_glyphs.ts";
import { type Ink, Pen, type Unshaped } from "./pen.ts";
import { signsOf } from "./signs.ts";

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
  readonly #clusterFonts = new ClusterFonts();
  /** Rectangles, which go under all the text. */
  readonly #shapes = new ByteWriter();
  readonly #pen = new Pen();
  /** The operands that show a piece, or `null` if it needs more than that. */
  readonly #operands = new WeakMap<Piece, string | null>();

  /** Those that have drawn something, and those that must be there whole if any outline is. */
  get fonts(): (EmbeddedFont | ClusterFont)[] {
    const whole = [...this.#fonts.values()].filter(({ font }) => !font.mayBeSubset);
    return [...new Set([...this.#pen.fonts, ...whole])];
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

  /** Draws what is not text, by its operators. */
  draw(operators: string): void {
    this.#shapes.text(operators);
  }

  /** Draws text that needs no shaping. */
  text(text: string, { x, y, ink }: Stamp, unshaped: Unshaped): void {
    this.#pen.moveTo(x, y, ink);
    this.#pen.showText(text, unshaped);
  }

  /** Draws the boxes of a row, from a place on its baseline. */
  boxes(boxes: Box[], { x, y }: { x: number; y: number }): void {
    for (let at = 0; at < boxes.length;) {
      const box = boxes[at];
      const start = at++;
      if (this.#needsClusters(box)) {
        while (at < boxes.length && goesWith(boxes[at], box)) at++;
        this.#clusters(boxes.slice(start, at), { x, y });
      } else if (box.piece) {
        this.#piece(box, { x, y: y + box.rise, ink: box.ink });
      } else if (box.text === " " && isBetweenFonts(boxes, start)) {
        const { ink } = boxes[start - 1];
        this.text(" ", { x, y, ink }, { width: ink.font.font.spaceWidth, kerning: undefined });
      } else if (!box.run.picture) {
        this.text(box.text, { x, y: y + box.rise, ink: box.ink }, box.unshaped!);
      }
      for (let done = start; done < at; done++) x += boxes[done].width;
    }
  }

  /** Ends the page, and returns its content. That lasts until the canvas is used again. */
  take(): Uint8Array {
    this.#shapes.append(this.#pen.take());
    return handOver(this.#shapes);
  }

  /** Whether a box would not be copied rightly from its font's own glyphs. */
  #needsClusters({ isReordered, piece, ink: { font } }: Box): boolean {
    if (isReordered || !piece) return isReordered;
    return this.#operandsOf(piece, font) === null &&
      !piece.clusters.every((cluster) => isPlain(cluster, font) || isRespelt(cluster, font));
  }

  #operandsOf(piece: Piece, font: EmbeddedFont): string | null {
    let operands = this.#operands.get(piece);
    if (operands === undefined) this.#operands.set(piece, operands = operandsOf(piece, font));
    return operands;
  }

  /** Draws shaped text that has one of its font's own glyphs for each cluster. */
  #piece(box: Box, { x, y, ink }: Stamp): void {
    const { spread } = box;
    const { font } = ink;
    const piece = box.piece!;
    const operands = spread === 0 ? this.#operandsOf(piece, font) : null;
    if (operands !== null) {
      this.#pen.moveTo(x, y, ink);
      return this.#pen.show(operands, piece.width);
    }
    for (const cluster of piece.clusters) {
      const [{ id }] = cluster.glyphs;
      const needsSpan = !isPlain(cluster, font);
      if (needsSpan) {
        this.#pen.moveTo(x, y, ink);
        this.#pen.beginSpan(cluster.text);
      }
      this.#pen.moveTo(x, y, ink);
      this.#pen.show(`<${hex(piece.font.codeOf(id))}>`, piece.font.advanceOf(id));
      if (needsSpan) this.#pen.endSpan();
      x += cluster.width * ink.size * ink.widening + spread;
    }
  }

  /** Draws shaped boxes and their spaces in cluster fonts of one size, as one stretch of text. */
  #clusters(boxes: Box[], { x, y }: { x: number; y: number }): void {
    const { size } = boxes[0].ink;
    for (const { piece } of boxes) if (piece) this.#noteMissing(piece);
    for (const { signs, box: { ink, rise }, x: from } of signsOf(boxes, size)) {
      const { font, operand } = this.#clusterFonts.code(signs, {
        font: ink.font.font,
        isSlanted: ink.isSlanted,
        isEmboldened: ink.isEmboldened,
        tallness: hundredths(ink.size / size),
        rise: hundredths(rise / size),
      });
      const widening = ink.widening * ink.size / size;
      this.#pen.moveTo(x + from, y, { ...ink, font, size, widening, isSlanted: false });
      this.#pen.show(operand, signs.reduce((sum, { width }) => sum + width, 0));
    }
  }

  #noteMissing({ clusters, font }: Piece): void {
    for (const { text, glyphs } of clusters) {
      if (glyphs.every(({ id }) => id !== 0)) continue;
      for (const [character] of text.matchAll(/\P{Default_Ignorable_Code_Point}/gu)) {
        const codePoint = character.codePointAt(0)!;
        if (font.glyphOf(codePoint) === 0) this.missing.add(codePoint);
      }
    }
  }
}

/** Whether a box is drawn in the stretch of cluster fonts that another has begun. */
function goesWith(box: Box, first: Box): boolean {
  return box.isReordered ? first.isReordered : box.text === " ";
}

/** PDFium may lose a space that is alone in its font, so it is drawn in that of the word before. */
function isBetweenFonts(boxes: Box[], at: number): boolean {
  const font = boxes[at - 1]?.piece?.font;
  return font !== undefined && font !== boxes[at].ink.font.font && font.glyphOf(0x20) !== 0;
}

function hundredths(value: number): number {
  return Math.round(100 * value) / 100;
}
