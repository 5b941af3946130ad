import type { BlockToken } from "./block_tokens.ts";

interface Definition {
  line: number;
  tokens: BlockToken[];
  number?: number;
}

/** A document's footnotes, which are numbered as they are cited. */
export class Notes {
  /** In the order of the source. */
  readonly #all: Definition[] = [];
  readonly #byLabel = new Map<string, Definition>();
  readonly #numbered: Definition[] = [];

  /** Takes the notes out of a document's tokens, and returns the rest. */
  takeFrom(tokens: BlockToken[]): BlockToken[] {
    const open: BlockToken[][] = [[]];
    for (const token of tokens) {
      if (token.type === "note_close") open.pop();
      else if (token.type !== "note_open") open.at(-1)!.push(token);
      else {
        const note = { line: token.line, tokens: [] };
        this.#all.push(note);
        if (!this.#byLabel.has(token.info!)) this.#byLabel.set(token.info!, note);
        open.push(note.tokens);
      }
    }
    return open[0];
  }

  /** The number of the note with a label. */
  cite(label: string): number {
    return this.#numberOf(this.#byLabel.get(label)!);
  }

  #numberOf(note: Definition): number {
    return note.number ??= this.#numbered.push(note);
  }

  /**
   * Once the text has been read: each note, by its number. Those that only a note cites, or nothing
   * does, come last, and no reference brings them to a column's foot.
   */
  *inOrder(): Generator<Required<Definition> & { citedBy: number }> {
    const cited = this.#numbered.length;
    for (let number = 1, uncited = 0; number <= this.#all.length; number++) {
      while (number > this.#numbered.length) this.#numberOf(this.#all[uncited++]);
      yield { ...this.#numbered[number - 1], number, citedBy: number <= cited ? number : Infinity };
    }
  }
}
