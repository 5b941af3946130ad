// From rows to the elements that they stand in.

import type { Container, Row } from "../../../core/mod.ts";
import { Element, type TagTree } from "./tree.ts";

/** One element on the way from the document down to a row. A `key` tells it from the next of its type. */
interface Step {
  type: string;
  key: number | string;
}

interface Open extends Step {
  element: Element;
  /** For a row of a table. */
  cells?: Element[];
}

/** The elements that are open in a text that is read on its own: a source, or its notes. */
export class TagFlow {
  readonly #tree: TagTree;
  readonly #open: Open[] = [];
  #paragraphs = 0;
  /** Whether the paragraphs are the entries of a table of contents. */
  isContents = false;

  constructor(tree: TagTree) {
    this.#tree = tree;
  }

  /** Turns to the next row, and returns its element. */
  enter(row: Row): Element {
    const path = row.block ? row.block.within.flatMap(stepsInto) : [];
    path.push(...this.#stepsTo(row));
    if (row.endsParagraph) this.#paragraphs++;
    const open = this.#open;
    let shared = 0;
    while (shared < path.length && isSame(path[shared], open[shared])) shared++;
    if (shared < open.length) open.splice(shared)[0].element.close();
    for (const { type, key } of path.slice(shared)) {
      const element = new Element(this.#tree, { type, parent: open.at(-1)?.element });
      open.push({ type, key, element });
    }
    return open.at(-1)!.element;
  }

  /** A new element for a marker of the row: that of the nth item or note from the inside. */
  label(nth: number): Element {
    const owners = this.#open.filter(({ type }) => type === "LI" || type === "Note");
    return (owners.at(-1 - nth) ?? this.#open.at(-1)!).element.child("Lbl");
  }

  /** That of a cell of the row. Those before it are there even if they are empty. */
  cell(column: number, { isHead }: { isHead: boolean }): Element {
    const row = this.#open.at(-1)!;
    const cells = row.cells ??= [];
    while (cells.length <= column) {
      cells.push(
        isHead ? row.element.child("TH", "/A<</O/Table/Scope/Column>>") : row.element.child("TD"),
      );
      cells.at(-1)!.place();
    }
    return cells[column];
  }

  close(): void {
    this.#open.splice(0)[0]?.element.close();
  }

  #stepsTo({ block, kind }: Row): Step[] {
    // A listing has an element for each page, so that none grows without end.
    if (!block && kind === "verbatim") return [{ type: "Code", key: this.#tree.page }];
    const key = block?.group === undefined ? this.#paragraphs : `${block.group}`;
    if (block?.table) return [{ type: "Table", key }, { type: "TR", key: block.table.index }];
    if (block?.kind === "heading") {
      return [{ type: `H${Math.max(1, block.level!)}`, key: block.anchor ?? key }];
    }
    if (this.isContents) return [{ type: "TOC", key: 0 }, { type: "TOCI", key }];
    return [{ type: kind === "verbatim" ? "Code" : "P", key }];
  }
}

function stepsInto(container: Container): Step[] {
  const key = container.id;
  switch (container.kind) {
    case "item":
      return [{ type: "L", key: container.list }, { type: "LI", key }, { type: "LBody", key }];
    case "note":
      return [{ type: "Note", key }];
    default:
      return [{ type: container.kind === "quote" ? "BlockQuote" : "Div", key }];
  }
}

function isSame(step: Step, open: Step | undefined): boolean {
  return step.type === open?.type && step.key === open.key;
}
