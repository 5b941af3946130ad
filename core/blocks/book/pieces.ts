// A text's blocks as a reader of books sees them: headings, and what stands between them.

import { decodeLosslessly } from "../../text/lossless.ts";
import { titleOfMarked } from "../../text/titles.ts";
import type { BlockTable } from "../block_table.ts";
import type { Shape } from "../shape.ts";

/** In bytes. No heading or line of contents is as long, and only so much of a block is read. */
const PROSE_SIZE = 240;

/** All the lines of one heading, or any other block. */
export interface Piece {
  first: number;
  end: number;
  shape: Shape;
  /** Is given for a heading that is inside nothing. That of a headline is 1. */
  level: number | undefined;
  text: string;
  hasGap: boolean;
  /** Whether it is a paragraph of some length. */
  isProse: boolean;
}

/** A headline that the user has given is from no line of the text, and is left out. */
export function* piecesOf(blocks: BlockTable, from = 0): Generator<Piece> {
  for (let first = from, end; first < blocks.count; first = end) {
    const shape = blocks.shape(first);
    const isHeading = shape.role === "heading" && !shape.within?.length;
    let text = textOf(blocks, first);
    for (end = first + 1; isHeading && end < blocks.count && goesOn(blocks, end); end++) {
      if (blocks.shape(end).role === "heading") text += ` ${textOf(blocks, end)}`;
    }
    const level = isHeading ? Math.max(1, shape.level!) : undefined;
    const isProse = !isHeading && blocks.end(first) - blocks.start(first) > PROSE_SIZE;
    if (blocks.lineAt(first, 0) === 0) continue;
    yield { first, end, shape, level, text, hasGap: blocks.hasGap(first), isProse };
  }
}

/** Whether a block is another line of the heading before it, or its underline. */
function goesOn(blocks: BlockTable, block: number): boolean {
  const { level, anchor, role } = blocks.shape(block);
  const last = blocks.shape(block - 1);
  return level === last.level && (anchor === last.anchor || role === "rule");
}

function textOf(blocks: BlockTable, block: number): string {
  const isWhole = blocks.shape(block).role === "heading";
  const start = blocks.start(block);
  const end = Math.min(blocks.end(block), isWhole ? Infinity : start + PROSE_SIZE);
  return titleOfMarked(decodeLosslessly(blocks.text.slab.bytes.subarray(start, end)));
}

/** Changes the shapes of all the blocks of a piece. */
export function reshape(blocks: BlockTable, { first, end }: Piece, fields: Partial<Shape>): void {
  for (let block = first; block < end; block++) {
    blocks.setShape(block, { ...blocks.shape(block), ...fields });
  }
}

/** Makes a line by itself of what only looked like a heading. */
export function demote(blocks: BlockTable, piece: Piece): void {
  reshape(blocks, piece, {
    role: "verse",
    level: undefined,
    anchor: undefined,
    staysWithNext: false,
  });
  piece.level = undefined;
}
