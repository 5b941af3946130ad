// In a plain text's own list of contents, the entries may look like the headings that they name.

import type { BlockTable } from "../block_table.ts";
import { demote, type Piece } from "./pieces.ts";
import { closesBook, headsContents, keyOf } from "./words.ts";

/** No entry is a sentence of this many characters. */
const SHORTEST_SENTENCE = 60;

function isText({ isProse, shape, text }: Piece): boolean {
  return isProse ||
    shape.role === "body" && text.length >= SHORTEST_SENTENCE && /[.:!?]\p{Pf}?$/u.test(text);
}

/** Makes plain lines of such entries. The list ends at a heading that it has named, or that has prose. */
export function demoteOwnContents(blocks: BlockTable, pieces: Piece[]): void {
  const start = pieces.findIndex(({ level, text }) => level !== undefined && headsContents(text));
  if (start < 0) return;
  const entries: Piece[] = [];
  let named = " ";
  for (const piece of pieces.slice(start + 1)) {
    const key = ` ${keyOf(piece.shape.firstPrefix + piece.text)} `;
    const isNamed = piece.level !== undefined && named.includes(key);
    if (isNamed || isText(piece)) {
      // The heading of the prose, or of the part that the named one opens, is no entry.
      const last = entries.at(-1);
      const opensText = last?.end === piece.first &&
        (isNamed ? last.text === blocks.document?.title : !closesBook(last.text));
      if (opensText) entries.pop();
      return entries.forEach((entry) => demote(blocks, entry));
    }
    if (piece.level !== undefined) entries.push(piece);
    named += key.trimStart();
  }
}
