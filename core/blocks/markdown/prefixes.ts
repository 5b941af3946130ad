import type { Quote } from "../meaning.ts";
import { Nest } from "../nest.ts";
import { boxOf, type Shape } from "../shape.ts";

interface List {
  id: number;
  /** A bullet, or what follows a number. */
  sign: string;
  start: number | undefined;
  isLoose: boolean;
  count: number;
}

/** How an open quote, item or note shows in plain text. */
interface Look {
  /** Its own part of the first prefix. */
  marker: string;
  /** That of its later rows, with those of all around it. */
  prefix: string;
  line: number;
  /** Whether a gap comes before it, and whether gaps come between its blocks. */
  hasGap: boolean;
  hasGaps: boolean;
}

const OUTERMOST: Look = { marker: "", prefix: "", line: 0, hasGap: true, hasGaps: true };

/** Gives blocks the prefixes and the gaps of the quotes, lists and notes that they are in. */
export class Prefixes {
  readonly nest: Nest = new Nest();
  /** One for the document, and one for each of the nest's containers. */
  readonly #looks: Look[] = [OUTERMOST];
  readonly #lists: List[] = [];

  openList(list: Pick<List, "sign" | "start" | "isLoose">): void {
    this.#lists.push({ ...list, id: this.nest.newId(), count: 0 });
  }

  closeList(): void {
    this.#lists.pop();
  }

  openItem({ line, isDone }: { line: number; isDone: boolean | undefined }): void {
    const list = this.#lists.at(-1)!;
    const { isLoose } = list;
    const number = list.start === undefined ? undefined : list.start + list.count;
    const sign = `${number ?? ""}${list.sign}`;
    const hasGap = list.count++ === 0 ? this.#looks.at(-1)!.hasGaps : isLoose;
    const marker = isDone === undefined ? `${sign} ` : `${sign} ${boxOf(isDone)} `;
    this.nest.open({ kind: "item", sign, list: list.id, number, isLoose, isDone });
    this.#hang({ marker, line, hasGap, hasGaps: isLoose });
  }

  openNote(number: number, { line, sign }: { line: number; sign: string }): void {
    this.nest.open({ kind: "note", sign, number });
    this.#hang({ marker: `${sign} `, line, hasGap: false, hasGaps: true });
  }

  #hang(look: Omit<Look, "prefix">): void {
    const prefix = this.#looks.at(-1)!.prefix + " ".repeat(look.marker.length);
    this.#looks.push({ ...look, prefix });
  }

  openQuote(line: number, alert?: Quote["alert"]): void {
    const { prefix, hasGaps: hasGap } = this.#looks.at(-1)!;
    this.nest.open({ kind: "quote", sign: ">", ...alert && { alert } });
    this.#looks.push({ marker: "> ", prefix: `${prefix}> `, line, hasGap, hasGaps: true });
  }

  /** Closes the innermost quote, item or note. */
  close(): void {
    this.#looks.pop();
    this.nest.closeTo(this.#looks.length - 1);
  }

  /** The line of the innermost of them, if it has had no block. */
  get emptyAt(): number | undefined {
    return this.nest.begun < this.nest.within.length ? this.#looks.at(-1)!.line : undefined;
  }

  /** Whether a gap comes before the next paragraph, table or the like. */
  get hasGap(): boolean {
    return this.#looks[this.nest.begun + 1]?.hasGap ?? this.#looks.at(-1)!.hasGaps;
  }

  /** What that gap is inside. In a quote it has a prefix to show. */
  get aroundGap(): Pick<Shape, "within"> & { prefix: string } {
    const { within, begun } = this.nest;
    return { prefix: this.#looks[begun].prefix.trimEnd(), within: within.slice(0, begun) };
  }

  /** Puts the shape of the next block inside what is open. It takes the markers that are due. */
  fit(shape: Shape): Shape {
    const looks = this.#looks;
    const { within, begun } = this.nest;
    if (within.length === 0) return shape;
    const markers = looks.slice(begun + 1).map(({ marker }) => marker).join("");
    const role = within.at(-1)!.kind === "quote" ? "quote" : "item";
    return this.nest.fit({
      ...shape,
      role: shape.role === "body" ? role : shape.role,
      firstPrefix: looks[begun].prefix + markers + shape.firstPrefix,
      restPrefix: looks.at(-1)!.prefix + shape.restPrefix,
    });
  }
}
