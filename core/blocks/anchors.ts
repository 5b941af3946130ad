/** A text of any length takes bounded memory, so past this many names one may come twice. */
const MOST_NAMES = 100_000;

/** Names the headings of a document as GitHub does: `usage`, and then `usage-1`. */
export class Anchors {
  /** Each name that has been given, and how often it has been asked for again. */
  readonly #repeats = new Map<string, number>();

  of(heading: string): string {
    const repeats = this.#repeats;
    const slug = heading.trim().toLowerCase().replace(/[^\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc} -]/gu, "")
      .replaceAll(" ", "-");
    let name = slug;
    while (repeats.has(name)) {
      repeats.set(slug, repeats.get(slug)! + 1);
      name = `${slug}-${repeats.get(slug)}`;
    }
    if (repeats.size < MOST_NAMES) repeats.set(name, 0);
    return name;
  }
}
