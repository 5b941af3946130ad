import type { Container, Shape } from "../../core/for_formats.ts";
import type { Position } from "../nesting.ts";

const QUOTES = /^(?: *>)+ ?/;
const MARKER = /^(?:[-*+•◦▪‣·]|(\d+)[.)])$/;

type Prefixes = Pick<Shape, "role" | "indent" | "firstPrefix" | "restPrefix">;

const UNPREFIXED: Prefixes = { role: "body", indent: 0, firstPrefix: "", restPrefix: "" };

/** A list item, with the columns at which its marker and its text start. */
interface OpenItem {
  item: Container & { kind: "item" };
  start: number;
  column: number;
}

/** Works out the quotes and lists that blocks are in, when they have only their prefixes to show. */
export class PlainStructure {
  #quotes: Container[] = [];
  #items: OpenItem[] = [];
  /** They are negative, and so unlike those of any reader. */
  #id = 0;

  /** Says that a gap has come, which no quote goes past. */
  passGap(): void {
    this.#setDepth(0);
  }

  /** Where a block stands. `sign` is what no tag can say of its prefix, such as `// ` or `(iv) `. */
  place(
    shape: Prefixes = UNPREFIXED,
    { isFirst }: { isFirst: boolean },
  ): Position & { sign: string } {
    const prefix = isFirst ? shape.firstPrefix : shape.restPrefix;
    const quotes = QUOTES.exec(prefix)?.[0] ?? "";
    const own = prefix.slice(quotes.length);
    const hasMarker = prefix !== shape.restPrefix;
    const column = shape.indent + own.length;
    const start = hasMarker ? column - own.trimStart().length : column;
    this.#setDepth(quotes.split(">").length - 1);

    const sibling = this.#items.find((open) => open.start === start)?.item;
    this.#items = shape.role === "item" ? this.#items.filter((open) => open.column <= start) : [];
    const marker = shape.role === "item" && hasMarker ? MARKER.exec(own.trim()) : null;
    if (marker) {
      const id = --this.#id;
      const number = marker[1] === undefined ? undefined : Number(marker[1]);
      const list = sibling && typeof sibling.number === typeof number ? sibling.list : id;
      this.#items.push({ item: { kind: "item", id, list, number, isLoose: false }, start, column });
    }
    const isSaid = marker !== null || shape.role === "heading" && /^#+ +$/.test(own);
    return {
      within: [...this.#quotes, ...this.#items.map(({ item }) => item)],
      opens: marker ? 1 : 0,
      sign: isSaid ? "" : own.trimStart(),
    };
  }

  #setDepth(depth: number): void {
    if (depth === this.#quotes.length) return;
    this.#items = [];
    this.#quotes = Array.from(
      { length: depth },
      (_, index) => this.#quotes[index] ?? { kind: "quote", id: --this.#id },
    );
  }
}
