import { attributeOf, type Piece } from "./html_pieces.ts";
import { DEEPEST_HTML } from "./limits.ts";
import { pageBreaksOf } from "./page_breaks.ts";
import type { PartSetter } from "./part_setter.ts";

interface Element {
  /** It is empty for one of Markdown's own quotes, lists and items, which no tag can close. */
  tag: string;
  isCentred: boolean;
  breaksAfter?: boolean;
}

const LIST = /^[uo]l$/;
/** These hold only text, so the next block ends them. */
const LEAF = /^(p|h[1-6]|summary)$/;

/** The open elements of raw HTML. They may go on past their block, with Markdown inside them. */
export class HtmlElements {
  readonly #setter: PartSetter;
  readonly #centres: boolean;
  readonly #open: Element[] = [];

  constructor(setter: PartSetter, { centres }: { centres: boolean }) {
    this.#centres = centres;
    this.#setter = setter;
  }

  /** The tag of the innermost. */
  get innermost(): string {
    return this.#open.at(-1)?.tag ?? "";
  }

  /** Whether an `li` would be in a list. */
  get isInList(): boolean {
    return this.#find(LIST) >= 0;
  }

  open(piece: Piece, line: number): void {
    const tag = piece.tag!;
    const { prefixes } = this.#setter;
    this.closeLeaf();
    if (tag === "li") this.#closeTo(this.#find(LIST) + 1);
    const { before, after } = pageBreaksOf(piece);
    const isEmpty = tag === "hr" || piece.source.endsWith("/>");
    if (before || after && isEmpty) this.#setter.pageBreak();
    if (isEmpty && !/^(h[1-6]|p|li)$/.test(tag) || this.#open.length >= DEEPEST_HTML) return;
    if (LIST.test(tag)) {
      const start = Number(/^\d{1,9}$/.exec(attributeOf(piece, "start"))?.[0] ?? 1);
      const list = tag === "ol" ? { sign: ".", start } : { sign: "-", start: undefined };
      prefixes.openList({ ...list, isLoose: false });
    } else if (tag === "li") prefixes.openItem({ line, isDone: undefined });
    else if (tag === "blockquote") prefixes.openQuote(line);
    // The `align` of a table places the table, and not its text.
    const align = tag === "center" ? tag : tag === "table" ? "" : attributeOf(piece, "align");
    const isCentred = align ? /^(center|middle)$/i.test(align) : this.#setter.isCentred;
    this.#push({ tag, isCentred: isCentred && this.#centres, breaksAfter: after && !isEmpty });
  }

  /** Closes an element and all that is open inside it, if it is open itself. */
  close(tag: string): void {
    const index = this.#find(/^h\d$/.test(tag) ? /^h\d$/ : { test: (own) => own === tag });
    if (index >= 0) this.#closeTo(index);
  }

  closeLeaf(): void {
    if (LEAF.test(this.innermost)) this.#closeTo(this.#open.length - 1);
  }

  /** Says that one of Markdown's own containers begins. */
  enter(): void {
    this.#push({ tag: "", isCentred: false });
  }

  /** Says that it ends, or the document does, and closes what was opened in that. */
  leave(): void {
    this.#closeTo(Math.max(0, this.#open.findLastIndex(({ tag }) => tag === "")));
  }

  #push(element: Element): void {
    this.#open.push(element);
    this.#setter.isCentred = element.isCentred;
  }

  #find(tags: { test(tag: string): boolean }): number {
    const index = this.#open.findLastIndex(({ tag }) => tag === "" || tags.test(tag));
    return this.#open[index]?.tag ? index : -1;
  }

  #closeTo(depth: number): void {
    for (const { tag, breaksAfter } of this.#open.splice(depth).reverse()) {
      if (LIST.test(tag)) this.#setter.prefixes.closeList();
      else if (tag === "li" || tag === "blockquote") this.#setter.leave();
      if (breaksAfter) this.#setter.pageBreak();
    }
    this.#setter.isCentred = this.#open.at(-1)?.isCentred ?? false;
  }
}
