import { decodeLosslessly } from "../text/lossless.ts";
import { titleOfMarked } from "../text/titles.ts";
import type { BlockTable } from "./block_table.ts";
import { HEADLINE, type Shape } from "./shape.ts";

/** Watches for a level-1 heading that opens a text. That is its title, and may be its headline. */
export class Title {
  readonly #blocks: BlockTable;
  readonly #isHeadline: boolean;
  readonly #lines: string[] = [];
  /** The block of the line that is being written. */
  #block: number | undefined;
  #isOver = false;
  /** Whether the last block was of the headline, or its underline. */
  #followsHeadline = false;

  constructor(blocks: BlockTable, { isHeadline = false }: { isHeadline?: boolean }) {
    this.#blocks = blocks;
    this.#isHeadline = isHeadline;
  }

  /** The shape that the next block gets. A headline's underline gets none, as it is left out. */
  fit(shape: Shape, { hasGap }: { hasGap: boolean }): Shape | undefined {
    const joinsHeadline = shape.isByline && this.#followsHeadline;
    this.#followsHeadline = false;
    if (joinsHeadline) return { ...shape, isHeadline: true, isCentred: true };
    if (this.#isOver) return shape;
    const hasBegun = this.#lines.length > 0;
    const isTitle = shape.level === 1 && !shape.within?.length && !(hasBegun && hasGap);
    this.#isOver = !isTitle || shape.role === "rule";
    if (!isTitle) return shape;
    this.#followsHeadline = this.#isHeadline;
    if (shape.role === "rule") return this.#isHeadline ? undefined : shape;
    if (shape.setting !== "flowed") return shape;
    this.#block = this.#blocks.count;
    return this.#isHeadline ? { ...HEADLINE, anchor: shape.anchor, anchors: shape.anchors } : shape;
  }

  /** Says that the block has ended. */
  end(): void {
    const blocks = this.#blocks;
    const block = this.#block;
    this.#block = undefined;
    if (block === undefined || block === blocks.count) return;
    const bytes = blocks.text.slab.bytes.subarray(blocks.start(block), blocks.end(block));
    this.#lines.push(decodeLosslessly(bytes));
    blocks.document = { ...blocks.document, title: titleOfMarked(this.#lines.join(" ")) };
  }
}
