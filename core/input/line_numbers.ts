/** Maps the lines that selection let through, counted from 1, back to the input's line numbers. */
export class LineNumbers {
  /** Pairs of a selected line, and how many lines were dropped before it. */
  #steps: number[] = [];
  #at = 0;
  #selected = 0;
  #droppedSoFar = 0;
  /** Whether lines may be asked for in any order, as those of a document with footnotes are. */
  keepsAll = false;

  /** Records that the next selected line is this line of the input. */
  add(line: number): void {
    const dropped = line - ++this.#selected;
    if (dropped !== this.#droppedSoFar) this.#steps.push(this.#selected, dropped);
    this.#droppedSoFar = dropped;
  }

  /** The input's number for a selected line. Those that have been passed are forgotten. */
  original(selected: number): number {
    const steps = this.#steps;
    while (this.#at < steps.length && steps[this.#at] <= selected) this.#at += 2;
    while (this.#at > 0 && steps[this.#at - 2] > selected) this.#at -= 2;
    const dropped = steps[this.#at - 1] ?? 0;
    if (this.#at > 4096 && 2 * this.#at > steps.length && !this.keepsAll) {
      this.#steps = steps.slice(this.#at - 2);
      this.#at = 2;
    }
    return selected + dropped;
  }
}
