import type { Page } from "../../core/mod.ts";

/** Tells where one document ends and the next starts, in a run of pages that may be copies. */
export class Documents {
  #name: string | undefined;
  #number = 0;

  /** Whether the next page is the first of a document. */
  startsWith({ source: { name }, number }: Page): boolean {
    const isNew = name !== this.#name || number <= this.#number;
    this.#name = name;
    this.#number = number;
    return isNew;
  }
}
