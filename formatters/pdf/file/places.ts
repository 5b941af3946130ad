import { decimal, reference } from "./syntax.ts";
import type { PdfWriter } from "./writer.ts";

/** The object of a page, and a point on it. */
export interface Place {
  page: number;
  x: number;
  y: number;
}

export function destinationOf({ page, x, y }: Place): string {
  return `[${reference(page)}/XYZ ${decimal(x)} ${decimal(y)} null]`;
}

/** The places that links such as `#usage` lead to. A link may come pages before its place does. */
export class Anchors {
  /** In the file, each that is linked to has a short name. */
  readonly #linked: { place: Place }[] = [];
  #places = new Map<string, { place: Place; name?: string; isFound?: boolean }>();
  #top: Place | undefined;

  /** Starts a document, which has names of its own. One that it lacks leads to its top. */
  begin(): void {
    this.#places = new Map();
    this.#top = undefined;
  }

  /** Says where a page starts. */
  turnTo(top: Place): void {
    this.#top ??= top;
  }

  /** Notes where a name is. The first place to have it keeps it. */
  note(anchor: string, place: Place): void {
    const known = this.#entryOf(anchor);
    if (!known.isFound) Object.assign(known, { place, isFound: true });
  }

  /** The name in the file of what an address leads to, without its `#`. */
  nameOf(address: string): string {
    const known = this.#entryOf(unescaped(address));
    return known.name ??= `/A${this.#linked.push(known)}`;
  }

  #entryOf(anchor: string): { place: Place; name?: string; isFound?: boolean } {
    const key = anchor.toLowerCase().replace(/^user-content-/, "");
    if (!this.#places.has(key)) this.#places.set(key, { place: this.#top! });
    return this.#places.get(key)!;
  }

  /** Writes where each name leads, and returns that object, if there are any. */
  write(writer: PdfWriter): number | undefined {
    const entries = this.#linked.map(({ place }, index) => `/A${index + 1}${destinationOf(place)}`);
    return entries.length > 0 ? writer.add(entries.join("")) : undefined;
  }
}

function unescaped(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
