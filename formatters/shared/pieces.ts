// Output in pieces of a size that is cheap to hand over and to hold, however large a page is.

import { type ByteWriter, PIECE_SIZE } from "../../core/for_formats.ts";

/** Hands over what has been written. The next piece takes its memory, so nobody may keep it. */
export function handOver(out: ByteWriter): Uint8Array {
  const piece = out.take();
  out.recycle();
  return piece;
}

/** Joins many small strings into pieces. */
export function* gathered(parts: Iterable<string>): Generator<string> {
  let piece = "";
  for (const part of parts) {
    piece += part;
    if (piece.length < PIECE_SIZE) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}
