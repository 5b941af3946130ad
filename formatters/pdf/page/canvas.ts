import { ByteWriter, SPACE } from "../../../core/for_formats.ts";
import type { Row, StyledRun } from "../../../core/mod.ts";
import { handOver } from "../../shared/pieces.ts";
import type { ClusterFont } from "../file/cluster_font.ts";
import { EmbeddedFont } from "../file/embedded_font.ts";
import { decimals, fillColour, hex } from "../file/syntax.ts";
import type { Font } from "../fonts/font.ts";
import type { Piece } from "../fonts/typeface.ts";
import { ADDED_HYPHEN, ORNAMENT, type Tagger } from "../tags/tagger.ts";
import type { Owner } from "../tags/tree.ts";
import type { Box } from "./box.ts";
import { ClusterFonts } from "./cluster_fonts.ts";
import { isPlain, isRespelt, operandsOf } from "./own_glyphs.ts";
import { type Ink, Pen, type Unshaped } from "./pen.ts";
import { signsOf } from "./signs.ts";

const HYPHEN = 0x2d;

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
  readonly tags: Tagger;
  readonly #fonts = new Map<Font, EmbeddedFont>();
  readonly #clusterFonts = new ClusterFonts();
  /** Rectangles, which go under all the text. */
  readonly #shapes = new ByteWriter();
  readonly #pictures = new ByteWriter();
  readonly #pen = new Pen();
  readonly #content = new ByteWriter();
  /** Is given while a box is drawn that is not just the row's. */
  #owner: Owner | undefined;
  /** The operands that show a piece, or `null` if it needs more than that. */
  readonly #operands = new WeakMap<Piece, string | null>();

  constructor(tags: Tagger) {
    this.tags = tags;
  }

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

  /** Draws a picture by its operators. A reader who cannot see it is told its `text`. */
  picture(operators: string, text: string): void {
    const owner = this.tags.figure(text);
    this.#pen.endStretch();
    this.#pictures.text(owner.begin() + operators + owner.end);
  }

  /** Draws text that needs no shaping. */
  text(text: string, { x, y, ink }: Stamp, unshaped: Unshaped): void {
    this.#moveTo(x, y, ink);
    this.#pen.showText(text, unshaped);
  }

  /** Draws the boxes of a row, from a place on its baseline. One run may be an added `hyphen`. */
  boxes(boxes: Box[], { x, y, hyphen }: { x: number; y: number; hyphen?: StyledRun }): void {
    // pdf.js orders each stretch of content by itself, so a reordered row has to be one.
    const isDivisible = !boxes.some(({ isReordered }) => isReordered);
    for (let at = 0; at < boxes.length;) {
      const box = boxes[at];
      const start = at++;
      if (isDivisible && box.run !== boxes[start - 1]?.run) {
        this.#owner = this.tags.ownerOf(box.run);
      }
      if (box.run === hyphen && isDivisible) {
        this.#softHyphen({ x, y: y + box.rise, ink: box.ink });
      } else if (this.#needsClusters(box)) {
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
    this.#owner = undefined;
  }

  /** Parts the last word of a row from the first of the next, for a reader of the tags. */
  endRow(ending: Row["ending"], last?: { box: Box; x: number; y: number }): void {
    if (ending === "hyphen" || ending === "cut") return;
    const { font } = last?.box.ink.font ?? {};
    if (ending !== "space" || !font?.glyphOf(SPACE) || this.#needsClusters(last!.box)) {
      return this.#pen.endStretch();
    }
    const { box: { ink, run }, x, y } = last!;
    this.#owner = this.tags.ownerOf(run);
    this.text(" ", { x, y, ink }, { width: font.spaceWidth, kerning: undefined });
    this.#owner = undefined;
  }

  /** Ends the page, and returns its content. That lasts until the canvas is used again. */
  take(): Uint8Array {
    const content = this.#content;
    // A page may have several streams, and none may leave its state to the next.
    content.text(`q\n${ORNAMENT.begin()}`);
    content.append(handOver(this.#shapes));
    content.text(ORNAMENT.end);
    content.append(handOver(this.#pictures));
    content.append(this.#pen.take());
    content.text("Q\n");
    return handOver(content);
  }

  #moveTo(x: number, y: number, ink: Parameters<Pen["moveTo"]>[2]): void {
    this.#pen.moveTo(x, y, ink, this.#owner ?? this.tags.owner);
  }

  /** A hyphen that was added is copied as a soft one, which does not show. */
  #softHyphen({ x, y, ink }: Stamp): void {
    const { font } = ink.font;
    const width = font.advanceOf(font.glyphOf(HYPHEN));
    const code = ink.font.softHyphen();
    this.#pen.moveTo(x, y, ink, code ? this.#owner! : ADDED_HYPHEN);
    this.#pen.show(`<${hex(code ?? ink.font.codeFor(HYPHEN))}>`, width);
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
      this.#moveTo(x, y, ink);
      return this.#pen.show(operands, piece.width);
    }
    for (const cluster of piece.clusters) {
      const [{ id }] = cluster.glyphs;
      const needsSpan = !isPlain(cluster, font);
      if (needsSpan) {
        this.#moveTo(x, y, ink);
        this.#pen.beginSpan(cluster.text);
      }
      this.#moveTo(x, y, ink);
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
      this.#moveTo(x + from, y, { ...ink, font, size, widening, isSlanted: false });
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
