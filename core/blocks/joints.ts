import { grown } from "./fields.ts";

/** The places inside blocks where a later line of the input begins, in the order of the text. */
export class Joints {
  count = 0;
  offsets: Int32Array = new Int32Array(0);
  lines: Float64Array = new Float64Array(0);
  /** How many joints are at or before the offset that was last asked about. */
  #passed = 0;

  add(offset: number, line: number): void {
    if (this.count === this.offsets.length) {
      this.offsets = grown(this.offsets);
      this.lines = grown(this.lines);
    }
    this.offsets[this.count] = offset;
    this.lines[this.count] = line;
    this.count++;
  }

  /** Adds the joints of a part of another text, which is to start at 0. */
  addAll(other: Joints, { start, end }: { start: number; end: number }): void {
    for (let at = 0; at < other.count && other.offsets[at] <= end; at++) {
      if (other.offsets[at] > start) this.add(other.offsets[at] - start, other.lines[at]);
    }
  }

  /** The line of the last joint at or before an offset, or 0. Each call is near the one before. */
  lineAt(offset: number): number {
    while (this.#passed < this.count && this.offsets[this.#passed] <= offset) this.#passed++;
    while (this.#passed > 0 && this.offsets[this.#passed - 1] > offset) this.#passed--;
    return this.#passed > 0 ? this.lines[this.#passed - 1] : 0;
  }

  /** Follows a text that has lost its first bytes. */
  forget(bytes: number): void {
    this.lineAt(bytes);
    const dropped = Math.max(0, this.#passed - 1);
    this.count -= dropped;
    this.#passed -= dropped;
    this.lines.copyWithin(0, dropped, dropped + this.count);
    for (let at = 0; at < this.count; at++) {
      this.offsets[at] = Math.max(0, this.offsets[dropped + at] - bytes);
    }
  }
}
