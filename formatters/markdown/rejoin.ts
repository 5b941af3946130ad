import type { Cell, Container, Row, StyledRun } from "../../core/mod.ts";
import { blockOf, type Part } from "../shared/elements/blocks.ts";
import { isSaidByTags } from "../shared/elements/nesting.ts";
import { bodyOf } from "../shared/runs.ts";
import { addRuns, type Joint, lengthOf, LONGEST_CARRY, takeDivided } from "./joined_runs.ts";

/** A paragraph, a verbatim line or a row of cells, or as much of it as one column has. */
export interface Joined extends Pick<Part, "block" | "opens" | "gaps" | "isVerbatim"> {
  /** What is kept of its prefix, as text: a line number, a comment's sign or a task's box. */
  lead: string;
  runs: StyledRun[];
  isCentred: boolean;
  /** How its last row ended. */
  joint?: Joint;
  cells?: { align: Cell["align"]; lines: StyledRun[][]; joint?: Joint }[];
}

/** Joins the rows of one text up again into blocks, column by column, for a browser to break. */
export class Rejoiner {
  /** What a column's foot divided, and is waiting for the next column. */
  #carried: Joined | undefined;
  /** The containers that began in rows which had only a prefix. */
  #opens = 0;
  /** The notes at the feet of columns are a text of their own, which flows on from foot to foot. */
  #notes: Rejoiner | undefined;

  /** What is waiting for a next column, in the text and in its notes. */
  get leftOver(): Joined[] {
    return [this.#carried, this.#notes && this.#notes.#carried].filter((one) => one !== undefined);
  }

  /** With `areApart`, rows are not neighbours in the text, and each is a block by itself. */
  blocksOf(rows: Iterable<Row>, { areApart = false } = {}): Joined[] {
    const rest = rows[Symbol.iterator]();
    let rule: Joined[] = [];
    function* upToRule(): Generator<Row> {
      for (let step; !(step = rest.next()).done;) {
        const row = step.value;
        if (row.block?.kind !== "rule" || row.ornament !== "rule") yield row;
        else return rule = new Rejoiner().#join([row], { areApart });
      }
    }
    const text = this.#join(upToRule(), { areApart });
    if (rule.length === 0) return text;
    return [...text, ...rule, ...(this.#notes ??= new Rejoiner()).#join(upToRule(), { areApart })];
  }

  #join(rows: Iterable<Row>, { areApart }: { areApart: boolean }): Joined[] {
    const blocks: Joined[] = [];
    let open: Joined | undefined;
    let gaps = 0;
    for (const row of rows) {
      this.#opens += row.opens ?? 0;
      if (row.kind === "blank" || isSpacer(row, this.#opens)) gaps++;
      else if (!row.ornament || row.block?.kind === "rule") {
        if (!open || areApart || !goesOn(open, row)) blocks.push(open = this.#begin(row, gaps));
        add(open, row);
        gaps = 0;
      }
    }
    if (open && !areApart) this.#carry(blocks);
    return blocks;
  }

  #begin(row: Row, gaps: number): Joined {
    const carried = this.#carried;
    if (carried && !row.isRepeated) {
      this.#carried = undefined;
      return carried;
    }
    const block = blockOf(row);
    const opens = this.#opens;
    const signs = block.within.map((container, depth) =>
      leadOf(container, { isOpened: depth >= block.within.length - opens })
    );
    const lead = (row.block ? row.number ?? "" : row.prefix) + signs.join("");
    this.#opens = 0;
    const isVerbatim = row.kind === "verbatim";
    const isCentred = row.align === "center" && !isVerbatim;
    return { block, opens, gaps, isVerbatim, isCentred, lead, runs: [] };
  }

  /** Keeps back what would be spoilt by a cut at the column's foot: a line, a picture or a word. */
  #carry(blocks: Joined[]): void {
    const block = blocks.at(-1)!;
    const { runs, joint, cells, isVerbatim } = block;
    if (cells) {
      if (cells.some(({ joint }) => joint && joint.ending !== "end")) this.#carried = blocks.pop();
      return;
    }
    if (!joint || joint.ending === "end") return;
    const isWhole = isVerbatim && lengthOf(runs) <= LONGEST_CARRY;
    const tail = isWhole ? runs.splice(0) : takeDivided(runs, joint);
    if (runs.length === 0) this.#carried = { ...blocks.pop()!, runs: tail };
    else if (tail.length > 0) this.#carried = { ...block, opens: 0, lead: "", runs: tail };
  }
}

function goesOn({ block, joint, cells }: Joined, row: Row): boolean {
  if (!cells) return joint?.ending !== "end";
  return row.block?.group === block.group && row.block?.table?.index === block.table?.index;
}

function add(block: Joined, row: Row): void {
  if (!row.cells) {
    addRuns(block.runs, bodyOf(row), block.joint);
    block.joint = { ending: row.endsParagraph ? "end" : row.ending, spaces: row.spaces };
    return;
  }
  for (const { column, align, runs, ending } of row.cells) {
    const cell = (block.cells ??= [])[column] ??= { align, lines: [] };
    if (runs.length === 0) continue;
    if ((cell.joint?.ending ?? "end") === "end") cell.lines.push([]);
    addRuns(cell.lines.at(-1)!, runs, cell.joint);
    cell.joint = { ending };
  }
}

/** What no tag can say of a container, such as `// ` or `(iv) `. GitHub strips a checkbox, too. */
function leadOf(container: Container, { isOpened }: { isOpened: boolean }): string {
  if (container.kind !== "comment" && !isOpened) return "";
  const sign = isSaidByTags(container) ? "" : `${container.sign} `;
  if (container.kind !== "item" || container.isDone === undefined) return sign;
  return `${sign}${container.isDone ? "☑" : "☐"} `;
}

/** Whether a row is only there to show a gap: inside a quote or a comment, or as the input had it. */
function isSpacer({ kind, block, text, prefix, endsParagraph }: Row, opens: number): boolean {
  return kind === "flowed" && opens === 0 && block?.group === undefined && endsParagraph &&
    text.length === prefix.length;
}
