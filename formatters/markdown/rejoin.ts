import { RowView, type Shape } from "../../core/for_formats.ts";
import { displayWidth, type Role, type Row, type StyledRun } from "../../core/mod.ts";
import { visible } from "../markup.ts";
import type { Position } from "../nesting.ts";
import { PlainStructure } from "./plain_structure.ts";
import { bodyOf, extendLast } from "./row_runs.ts";

/** No more than this is carried from one column to the next. */
const LONGEST_CARRY = 4096;

/** A paragraph, a verbatim line or a row of cells, or as much of it as one column has. */
export interface Block extends Position {
  kind: Row["kind"];
  role: Role;
  shape: Shape | undefined;
  /** How many blank rows come before it. */
  gaps: number;
  /** What is kept of its prefix, as text: a line number, a comment's sign or a task's box. */
  lead: string;
  runs: StyledRun[];
  cells?: readonly string[];
}

/** Joins the rows of one text up again into blocks, column by column, for a browser to break. */
export class Rejoiner {
  readonly #structure = new PlainStructure();
  /** The block that the next row goes on with, and whether it ends inside a picture's text. */
  #open: Block | undefined;
  #isInPicture = false;
  /** Whether the block that comes next began in rows that had only its prefix. */
  #hasBegun = false;

  /** What a column's foot divided, and is waiting for the next column. */
  get carried(): Block | undefined {
    return this.#open;
  }

  /** With `areApart`, rows are not neighbours in the text, and each is a block by itself. */
  blocksOf(rows: Iterable<Row>, { areApart = false, isDoubleSpaced = false } = {}): Block[] {
    const blocks = this.#open ? [this.#open] : [];
    let gaps = 0;
    let ending: Row["ending"] = "end";
    for (const row of rows) {
      const note = RowView.detailOf(row);
      const isFirst = this.#hasBegun || (note?.isFirst ?? false);
      if (row.kind === "blank" && !isDoubleSpaced) this.#structure.passGap();
      if (row.kind === "blank" || !this.#open && isSpacer(row)) {
        gaps++;
        continue;
      }
      this.#hasBegun = isFirst && (note?.isPrefix ?? false) && !areApart;
      // A row of cells is written whole, in the column where it starts.
      if (note?.isPrefix && !areApart || note?.cellsSoFar) continue;
      if (!this.#open) blocks.push(this.#open = this.#begin(row, { gaps, isFirst }));
      this.#add(row, { block: this.#open, isApart: areApart });
      gaps = 0;
      ending = row.ending;
      if (row.endsParagraph || areApart) this.#open = undefined;
    }
    if (this.#open && ending !== "end") this.#carry(blocks, ending);
    else if (this.#open) blocks.pop();
    return blocks;
  }

  #begin(row: Row, { gaps, isFirst }: { gaps: number; isFirst: boolean }): Block {
    const { kind, role = "body", prefix } = row;
    const note = RowView.detailOf(row);
    const shape = note?.shape;
    const { within, opens, sign } = this.#place(shape, isFirst && !note?.isPrefix);
    const number = prefix.slice(0, prefix.length - (note?.prefix.length ?? 0));
    this.#isInPicture = false;
    const lead = number + sign;
    return { kind, role, shape, within, opens, gaps, lead, runs: [], cells: note?.cells };
  }

  #place(shape: Shape | undefined, isFirst: boolean): Position & { sign: string } {
    if (!shape?.within) return this.#structure.place(shape, { isFirst });
    const { within } = shape;
    const opens = isFirst ? shape.opens ?? 0 : 0;
    // GitHub strips a checkbox.
    const boxes = within.slice(within.length - opens).map((container) =>
      container.kind === "quote" || container.isDone === undefined
        ? ""
        : `${container.isDone ? "☑" : "☐"} `
    );
    return { within, opens, sign: boxes.join("") };
  }

  #add(row: Row, { block, isApart }: { block: Block; isApart: boolean }): void {
    const { runs, space } = bodyOf(row, { keepsHyphen: isApart });
    const goesOn = this.#isInPicture && runs[0]?.image !== undefined;
    if (goesOn) extendLast(block.runs, runs.shift()!.text);
    for (const run of runs) block.runs.push(run);
    // A row may end with the mark of a picture whose text is all on the next.
    const endsInPicture = space.image !== undefined;
    this.#isInPicture = endsInPicture && block.runs.at(-1)?.image === space.image;
    if (row.ending !== "space" || isApart) return;
    const text = " ".repeat(RowView.detailOf(row)?.spaces ?? 1);
    if (this.#isInPicture) extendLast(block.runs, text);
    else if (text === space.text && !endsInPicture) block.runs.push(space);
    else block.runs.push({ ...space, image: undefined, text });
  }

  /** Keeps back what would be spoilt by a cut at the column's foot: a line, a picture or a word. */
  #carry(blocks: Block[], ending: Row["ending"]): void {
    const block = blocks.pop()!;
    const { runs } = block;
    let tail: StyledRun[] = [];
    if (block.kind === "verbatim" && lengthOf(runs) <= LONGEST_CARRY) tail = runs.splice(0);
    else if (this.#isInPicture) tail = runs.splice(-1);
    else if (dividesWord(runs, ending)) tail = takeLastWord(runs);
    if (runs.length === 0) this.#open = { ...block, runs: tail };
    else {
      blocks.push(block);
      this.#open = tail.length > 0 ? { ...block, opens: 0, lead: "", runs: tail } : undefined;
    }
  }
}

/** Whether a row is only there to show a gap inside a quote or a comment. */
function isSpacer(row: Row): boolean {
  const shape = RowView.detailOf(row)?.shape;
  return row.kind === "flowed" && shape !== undefined && !shape.opens &&
    shape.group === undefined && row.text.length === row.prefix.length;
}

function lengthOf(runs: readonly StyledRun[]): number {
  return runs.reduce((sum, { text }) => sum + text.length, 0);
}

/** A break between wide characters is an ordinary one in Chinese and Japanese. */
function dividesWord(runs: readonly StyledRun[], ending: Row["ending"]): boolean {
  return ending === "hyphen" ||
    ending === "cut" && displayWidth([...visible(runs.at(-1)?.text ?? "")].at(-1) ?? "") < 2;
}

/** Removes the last word of some runs and returns it, unless it is too long to be a word at all. */
function takeLastWord(runs: StyledRun[]): StyledRun[] {
  const index = runs.findLastIndex(({ text, image }) => image !== undefined || text.includes(" "));
  if (lengthOf(runs.slice(index + 1)) > LONGEST_CARRY) return [];
  const word = runs.splice(index + 1);
  if (index < 0 || runs[index].image !== undefined) return word;
  const run = runs.pop()!;
  const start = run.text.lastIndexOf(" ") + 1;
  runs.push({ ...run, text: run.text.slice(0, start) });
  return [{ ...run, text: run.text.slice(start) }, ...word];
}
