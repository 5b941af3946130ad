import { ByteWriter, type Slab, SPACE } from "./bytes.ts";

/** A writer whose slabs start out full of spaces, so that padding costs only an addition. */
export class SpacedWriter extends ByteWriter {
  protected override newSlab(size: number): Slab {
    const slab = super.newSlab(size);
    slab.bytes.fill(SPACE);
    return slab;
  }

  /** Writes `count` spaces, which must not be negative. */
  spaces(count: number): void {
    this.reserve(count);
    this.slab.view.setInt32(this.end, 0x20202020); // A copy may have run over by three bytes.
    this.end += count;
  }
}
