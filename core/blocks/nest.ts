import type { Container } from "./meaning.ts";
import type { Shape } from "./shape.ts";

type Unnumbered<Kind> = Kind extends Container ? Omit<Kind, "id"> : never;

/** The quotes, items and notes that are open as a text is read. */
export class Nest {
  /** From the outermost in. Blocks keep this list, so it is replaced and never changed. */
  within: readonly Container[] = [];
  /** How many of them have had a block. */
  begun = 0;
  #ids = 0;

  /** A number that nothing else in the document has: for a container, a list or a group. */
  newId(): number {
    return this.#ids++;
  }

  open(container: Unnumbered<Container>): void {
    this.within = [...this.within, { ...container, id: this.newId() }];
  }

  /** Closes all but the outermost so many. */
  closeTo(depth: number): void {
    if (depth >= this.within.length) return;
    this.within = this.within.slice(0, depth);
    this.begun = Math.min(this.begun, depth);
  }

  /** Puts the shape of the next block inside what is open. */
  fit(shape: Shape): Shape {
    const { within, begun } = this;
    if (within.length === 0) return shape;
    this.begun = within.length;
    return { ...shape, within, opens: within.length - begun };
  }
}
