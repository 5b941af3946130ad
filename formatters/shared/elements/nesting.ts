import type { Container } from "../../../core/mod.ts";

/** Where a block stands: see `Block` and `Row`. */
export interface Position {
  within: readonly Container[];
  opens: number;
}

/** A container whose element is open. An item `goesOn` if an earlier column has had its marker. */
interface Open {
  container: Container;
  goesOn: boolean;
}

/** Opens and closes the elements of quotes and lists around the blocks of one column. */
export class Nesting {
  readonly #open: Open[] = [];

  /** The tags that lead from the last block to the next. There are none if they stand together. */
  moveTo({ within, opens }: Position): string {
    const open = this.#open;
    let shared = 0;
    while (shared < open.length && open[shared].container.id === within[shared]?.id) shared++;
    if (shared === open.length && shared === within.length) return "";
    const closing = open.splice(shared);
    const opening = within.slice(shared).map((container, index) => ({
      container,
      goesOn: shared + index < within.length - opens,
    }));
    open.push(...opening);
    const keepsList = closing.length > 0 && opening.length > 0 &&
      isNextItem(closing[0], opening[0]);
    const ends = closing.map((one, index) => keepsList && index === 0 ? "</li>\n" : endOf(one));
    const starts = opening.map((one, index) => keepsList && index === 0 ? "<li>" : startOf(one));
    return ends.reverse().join("") + starts.join("");
  }

  /** The tags that close all that is open. */
  end(): string {
    return this.moveTo({ within: [], opens: 0 });
  }
}

function isNextItem({ container: last, goesOn }: Open, next: Open): boolean {
  const item = next.container;
  return last.kind === "item" && item.kind === "item" && !goesOn && !next.goesOn &&
    isSaidByTags(last) && isSaidByTags(item) &&
    last.list === item.list && (last.number === undefined || last.number + 1 === item.number);
}

/** Whether a browser will show a container's sign, or its like, by itself. */
export function isSaidByTags(container: Container): boolean {
  if (container.kind !== "item") return container.kind === "quote";
  return container.number !== undefined || /^[-*+•◦▪‣·o]$/.test(container.sign);
}

/** Without a `style`, which GitHub strips, only a `dd` is indented and has no marker. */
function startOf({ container, goesOn }: Open): string {
  if (container.kind === "quote") return "<blockquote>\n";
  if (container.kind === "comment") return "";
  if (goesOn || container.kind !== "item" || !isSaidByTags(container)) return "<dl>\n<dd>";
  if (container.number === undefined) return "<ul>\n<li>";
  return container.number === 1 ? "<ol>\n<li>" : `<ol start="${container.number}">\n<li>`;
}

function endOf({ container, goesOn }: Open): string {
  if (container.kind === "quote") return "</blockquote>\n";
  if (container.kind === "comment") return "";
  if (goesOn || container.kind !== "item" || !isSaidByTags(container)) return "</dd>\n</dl>\n";
  return container.number === undefined ? "</li>\n</ul>\n" : "</li>\n</ol>\n";
}
