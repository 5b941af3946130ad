import type { Container, Shape } from "../shape.ts";

interface List {
  id: number;
  /** A bullet, or what follows a number. */
  sign: string;
  start: number | undefined;
  isLoose: boolean;
  count: number;
}

/** A quote or an item that is open. Its prefixes and containers include those around it. */
interface Level {
  within: Container[];
  /** Its own part of the first prefix. */
  marker: string;
  prefix: string;
  line: number;
  /** Whether a gap comes before it, and whether gaps come between its blocks. */
  hasGap: boolean;
  hasGaps: boolean;
}

const OUTERMOST: Level = {
  within: [],
  marker: "",
  prefix: "",
  line: 0,
  hasGap: true,
  hasGaps: true,
};

/** The quotes and lists that are open, and what they make of the shapes of the blocks in them. */
export class Nest {
  readonly #levels: Level[] = [OUTERMOST];
  readonly #lists: List[] = [];
  /** How many of the levels have had a block. The markers of the others are still to be set. */
  #begun = 1;
  #ids = 0;

  openList(list: Pick<List, "sign" | "start" | "isLoose">): void {
    this.#lists.push({ ...list, id: this.#ids++, count: 0 });
  }

  closeList(): void {
    this.#lists.pop();
  }

  openItem({ line, isDone }: { line: number; isDone: boolean | undefined }): void {
    const list = this.#lists.at(-1)!;
    const { isLoose } = list;
    const outer = this.#levels.at(-1)!;
    const number = list.start === undefined ? undefined : list.start + list.count;
    const box = isDone === undefined ? "" : isDone ? "[x] " : "[ ] ";
    const marker = `${number ?? ""}${list.sign} ${box}`;
    const item: Container = {
      kind: "item",
      id: this.#ids++,
      list: list.id,
      number,
      isLoose,
      isDone,
    };
    this.#levels.push({
      within: outer.within.concat(item),
      marker,
      prefix: outer.prefix + " ".repeat(marker.length),
      line,
      hasGap: list.count === 0 ? outer.hasGaps : isLoose,
      hasGaps: isLoose,
    });
    list.count++;
  }

  openQuote(line: number): void {
    const outer = this.#levels.at(-1)!;
    this.#levels.push({
      within: outer.within.concat({ kind: "quote", id: this.#ids++ }),
      marker: "> ",
      prefix: `${outer.prefix}> `,
      line,
      hasGap: outer.hasGaps,
      hasGaps: true,
    });
  }

  /** Closes the innermost quote or item. */
  close(): void {
    this.#levels.pop();
    this.#begun = Math.min(this.#begun, this.#levels.length);
  }

  /** The line of the innermost quote or item, if it has had no block. */
  get emptyAt(): number | undefined {
    return this.#begun < this.#levels.length ? this.#levels.at(-1)!.line : undefined;
  }

  /** Whether a gap comes before the next paragraph, table or the like. */
  get hasGap(): boolean {
    return this.#levels[this.#begun]?.hasGap ?? this.#levels.at(-1)!.hasGaps;
  }

  /** What that gap is inside. In a quote it has a prefix to show. */
  get aroundGap(): { prefix: string; within: Container[] } {
    const { prefix, within } = this.#levels[this.#begun - 1];
    return { prefix: prefix.trimEnd(), within };
  }

  /** Puts the shape of the next block inside what is open. It takes the markers that are due. */
  fit(shape: Shape): Shape {
    const levels = this.#levels;
    const { within, prefix } = levels.at(-1)!;
    if (within.length === 0) return shape;
    const fresh = levels.slice(this.#begun);
    const markers = levels[this.#begun - 1].prefix + fresh.map(({ marker }) => marker).join("");
    this.#begun = levels.length;
    return {
      ...shape,
      role: shape.role === "body" ? within.at(-1)!.kind : shape.role,
      firstPrefix: markers + shape.firstPrefix,
      restPrefix: prefix + shape.restPrefix,
      within,
      opens: fresh.length,
    };
  }
}
