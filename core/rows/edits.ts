// The changes that make a row's text differ from its block's. Each returns a new span.

import { type ByteWriter, SPACE, type Span } from "../text/bytes.ts";
import { copyCommands } from "../text/cells.ts";
import { advanceSome } from "../text/ruler.ts";

/** Drops what does not fit in so many cells. */
export function truncated(text: Span, { cells, out }: { cells: number; out: ByteWriter }): Span {
  const { slab, start, end } = text;
  const stop = advanceSome(text, cells).end;
  out.copy(slab, start, stop);
  copyCommands(out, { slab, start: stop, end });
  return out.finish();
}

/** Also drops the space of a word that was nothing but soft hyphens. */
export function withoutSoftHyphens({ slab: { bytes }, start, end }: Span, out: ByteWriter): Span {
  const endsInSpace = (): boolean => out.length > 0 && out.slab.bytes[out.end - 1] === SPACE;
  let hasDropped = false;
  for (let at = start; at < end; at++) {
    const isSoftHyphen = bytes[at] === 0xc2 && bytes[at + 1] === 0xad && at + 1 < end;
    const isSpare = bytes[at] === SPACE && hasDropped && (out.length === 0 || endsInSpace());
    if (isSoftHyphen) at++;
    else if (!isSpare) out.byte(bytes[at]);
    hasDropped = isSoftHyphen;
  }
  if (endsInSpace()) out.end--;
  return out.finish();
}

/** A span's bytes, in memory of their own. */
export function bytesOf({ slab, start, end }: Span): Uint8Array {
  return slab.bytes.slice(start, end);
}
