// Which shaped text can be drawn with its font's own glyphs, and still be copied as it was written.

import { LONGEST_TEXT } from "../file/character_map.ts";
import type { EmbeddedFont } from "../file/embedded_font.ts";
import { hex } from "../file/syntax.ts";
import type { Cluster } from "../fonts/font.ts";
import type { Piece } from "../fonts/typeface.ts";
import { WIDTHLESS } from "./signs.ts";

/** A letter and what follows it, if that is no more than accents and signs that do not show. */
const ONE_LETTER = /^.[\p{Mn}\p{Cf}]*$/su;

function isOneGlyph({ text, glyphs }: Cluster): boolean {
  const [{ id, xOffset, yOffset }] = glyphs;
  const isInPlace = xOffset === 0 && yOffset === 0;
  return glyphs.length === 1 && id !== 0 && isInPlace && text.length <= LONGEST_TEXT;
}

/** Whether a cluster is one glyph on the baseline, which the font's map turns back into its text. */
export function isPlain(cluster: Cluster, font: EmbeddedFont): boolean {
  const { text, glyphs } = cluster;
  return isOneGlyph(cluster) && !WIDTHLESS.test(text) && font.use(glyphs[0].id, text);
}

/**
 * Whether the map turns it into another spelling of its text, as `é` is of `e` and an accent, or a
 * space of one that does not break. A span then gives the exact one to readers that know of spans.
 */
export function isRespelt(cluster: Cluster, font: EmbeddedFont): boolean {
  const { text, glyphs } = cluster;
  if (!isOneGlyph(cluster) || !ONE_LETTER.test(text)) return false;
  const seen = text.replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  const spellings = [seen.normalize("NFC"), seen.normalize("NFKC"), seen.replace(/\p{Pd}/u, "-")];
  return spellings.some((other) =>
    other && !WIDTHLESS.test(other) && font.use(glyphs[0].id, other)
  );
}

/** The glyphs of a piece and the kerning between them, if all its clusters are plain. */
export function operandsOf(piece: Piece, font: EmbeddedFont): string | null {
  let operands = "";
  let owed = 0;
  for (const cluster of piece.clusters) {
    if (!isPlain(cluster, font)) return null;
    const [{ id, advance }] = cluster.glyphs;
    owed += 1000 * (piece.font.advanceOf(id) - advance);
    const kern = Math.round(owed);
    owed -= kern;
    operands += `<${hex(piece.font.codeOf(id))}>${kern === 0 ? "" : kern}`;
  }
  return operands.replaceAll("><", "");
}
