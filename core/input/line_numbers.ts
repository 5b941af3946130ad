/** Maps the lines that selection let through, counted from 1, back to the input's line numbers. */
export class LineNumbers {
  /** Pairs of a selected line, and how many lines were dropped before it. */
  #steps: number[] = [];
  #at = 0;
  #selected = 0;
  #droppedSoFar = 0;
  #dropped = 0;

  /** Records that the next selected line is this line of the input. */
  add(line: number): void {
    const dropped = line - ++this.#selected;
    if (dropped !== this.#droppedSoFar) this.#steps.push(this.#selected, dropped);
    this.#droppedSoFar = dropped;
  }

  /** The input's number for a selected line. Lines are asked for in order, and then forgotten. */
  original(selected: number): number {
    while (this.#at < this.#steps.length && this.#steps[this.#at] <= selected) {
      this.#dropped = this.#steps[this.#at + 1];
      this.#at += 2;
    }
    if (this.#at > 4096 && 2 * this.#at > this.#steps.length) {
      this.#steps = this.#steps.slice(this.#at);
      this.#at = 0;
    }
    return selected + this.#dropped;
  }
}
