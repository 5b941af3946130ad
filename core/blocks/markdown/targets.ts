/** GitHub puts this before every name, and finds a name with or without it. */
const PREFIX = /^user-content-/;

/** The names that a document's links can lead to. A first reading finds them, for a second. */
export class Targets {
  /** Those that a block has. */
  readonly #names = new Set<string>();
  /** Those that wait for the next block. */
  readonly #waiting = new Set<string>();
  readonly #earlier: Targets | undefined;
  #leadsToTop = false;
  /** The name of the first block, if a link leads to the top. */
  readonly #top: string = "top";

  constructor(earlier?: Targets) {
    this.#earlier = earlier;
    if (!earlier) return;
    while (earlier.#names.has(this.#top)) this.#top += "-";
    if (earlier.#leadsToTop) this.add(this.#top);
  }

  /** Gives a name to the next block. Of two with the same name, the first has it. */
  add(name: string): void {
    if (name !== "" && !this.#names.has(name)) this.#waiting.add(name);
  }

  addHeading(anchor: string): void {
    this.#names.add(anchor);
    this.#waiting.delete(anchor);
  }

  /** The names for the block that is being set, if it has any. */
  take(): string[] | undefined {
    if (this.#waiting.size === 0) return undefined;
    const names = [...this.#waiting];
    this.#waiting.clear();
    for (const name of names) this.#names.add(name);
    return names;
  }

  /** The name that an address such as `#Usage` leads to, as its block has it, if any has. */
  find(address: string): string | undefined {
    const asked = decoded(address.slice(1));
    const bare = asked.replace(PREFIX, "");
    const names = (this.#earlier ?? this).#names;
    const found = [asked, bare, bare.toLowerCase(), `user-content-${bare}`]
      .find((name) => asked !== "" && names.has(name));
    if (found !== undefined || !/^(top|readme|)$/i.test(asked)) return found;
    this.#leadsToTop = true;
    return this.#top;
  }
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
