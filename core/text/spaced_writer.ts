import { ByteWriter, type Slab, SLACK, SPACE } from "./bytes.ts";

/** A writer whose slabs start out full of spaces, so that padding costs only an addition. */
export class SpacedWriter extends ByteWriter {
  protected override newSlab(size: number): Slab {
    const slab = super.newSlab(size);
    slab.bytes.fill(SPACE);
    return slab;
  }

  /** Takes back the latest finished span, if that is what these bytes are, to write over it. */
  reclaim(bytes: Uint8Array): void {
    const { byteOffset, length } = bytes;
    if (bytes.buffer !== this.slab.bytes.buffer || byteOffset + length !== this.end) return;
    this.slab.bytes.fill(SPACE, byteOffset, this.end + SLACK);
    this.start = this.end = byteOffset;
  }

  /** Writes `count` spaces, which must not be negative. */
  spaces(count: number): void {
    this.reserve(count);
    this.slab.view.setInt32(this.end, 0x20202020); // A copy may have run over by three bytes.
    this.end += count;
  }
}
