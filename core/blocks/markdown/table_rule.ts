// markdown-it drops the cells that a row has beyond those of its head, and makes three tokens for
// each one that it lacks. This rule leaves it to say where a table starts, and reads the rows itself.

import type { MarkdownIt, StateBlock } from "../../libraries/markdown_it.ts";
import type { Table } from "../shape.ts";

/** The `meta` of a token of the type `table`. The first row is the head. */
export type TableSource = {
  aligns: Table["aligns"];
  rows: string[][];
};

export function keepEveryCell({ block: { ruler } }: MarkdownIt): void {
  const startsTable = ruler.getRules("").find(({ name }) => name === "table")!;
  ruler.before("table", "rows", (state, first, limit) => {
    if (!startsTable(state, first, limit, true)) return false;
    const aligns = cellsOf(lineOf(state, first + 1), Infinity).map(alignOf);
    const rows = [cellsOf(lineOf(state, first), aligns.length)];
    const { parentType } = state;
    state.parentType = "table";
    for (state.line = first + 2; state.line < limit && isRow(state, limit); state.line++) {
      rows.push(cellsOf(lineOf(state, state.line), aligns.length));
    }
    state.parentType = parentType;
    const token = state.push("table", "table", 0);
    token.map = [first, state.line];
    token.meta = { aligns, rows } satisfies TableSource;
    return true;
  });
}

function lineOf({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string {
  return src.slice(bMarks[line] + tShift[line], eMarks[line]).trim();
}

/** A table ends at a blank line, or where another block starts. */
function isRow(state: StateBlock, limit: number): boolean {
  const { line } = state;
  const indent = state.sCount[line] - state.blkIndent;
  return indent >= 0 && indent < 4 && lineOf(state, line) !== "" &&
    !state.md.block.ruler.getRules("blockquote").some((rule) => rule(state, line, limit, true));
}

/** The cells of a line. If there are more than `most`, the last one takes the rest. */
function cellsOf(line: string, most: number): string[] {
  const cells = line.replace(/^\||(?<!\\)\|$/g, "").split(/(?<!\\)\|/);
  while (cells.length > most && cells.at(-1)!.trim() === "") cells.pop();
  if (cells.length > most) cells.push(cells.splice(most - 1).join("|"));
  return cells.map((cell) => cell.replaceAll("\\|", "|").trim());
}

function alignOf(dashes: string): Table["aligns"][number] {
  if (!dashes.endsWith(":")) return "left";
  return dashes.startsWith(":") ? "center" : "right";
}
