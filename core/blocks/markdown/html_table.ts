import type { Table } from "../shape.ts";
import type { Context } from "./context.ts";
import { attributeOf, type Piece } from "./html_pieces.ts";
import { addInline } from "./inline.ts";
import { MOST_SPANNED } from "./limits.ts";
import { MarkedText, singleSpaced } from "./marked_text.ts";
import type { PartSetter, TableRow } from "./part_setter.ts";
import { addPiece } from "./raw_html.ts";

/** A piece of HTML, or a paragraph of Markdown between two blocks of it. */
export interface Placed extends Piece {
  line: number;
  isMarkdown?: boolean;
}

interface Cell {
  /** Its opening tag, and all that is in it. */
  pieces: Placed[];
  isHead: boolean;
}

/** A table of HTML as it was written. Its `caption` has all that stands outside its cells. */
export interface HtmlTable {
  caption: Placed[];
  rows: Cell[][];
}

/** Sorts what stands between `<table>` and `</table>`. As in a browser, no tag need be closed. */
export function tableOf(pieces: Placed[]): HtmlTable {
  const caption: Placed[] = [];
  const rows: Cell[][] = [];
  let into = caption;
  let isInRow = false;
  let isInHead = false;
  for (const piece of pieces) {
    const { tag = "", isClosing } = piece;
    if (/^t[dh]$/.test(tag) && isClosing) into = caption;
    else if (/^t[dh]$/.test(tag)) {
      if (!isInRow) rows.push([]);
      isInRow = true;
      into = [piece];
      rows.at(-1)!.push({ pieces: into, isHead: isInHead || tag === "th" });
    } else if (/^(tr|thead|tbody|tfoot)$/.test(tag)) {
      isInRow = tag === "tr" && !isClosing;
      if (isInRow) rows.push([]);
      if (tag !== "tr") isInHead = tag === "thead" && !isClosing;
      // A row may have a name, which its table then has.
      into = caption;
      into.push(piece);
    } else into.push(piece);
  }
  return { caption, rows };
}

/** Sets the rows of a table. A cell that spans stands in its first place, and the rest are empty. */
export function setRows(
  rows: Cell[][],
  { setter, context }: { setter: PartSetter; context: Context },
): void {
  const grid = gridOf(rows);
  const aligns: Table["aligns"][number][] = [];
  const read = grid.map((cells): TableRow => {
    const texts = cells.map((cell, column) => {
      const tag = cell?.pieces[0];
      const own = tag && spanOf(tag, "colspan") === 1 ? alignOf(tag) : undefined;
      aligns[column] = own ?? aligns[column] ?? "left";
      return cell ? textOf(cell, context) : "";
    });
    const { line } = cells.find(Boolean)!.pieces[0];
    return { text: texts.join("\t"), line, anchors: context.targets.take() };
  });
  // The corner of a head is often an ordinary cell.
  const first = grid[0].filter((cell) => cell !== undefined);
  const hasHead = first.at(-1)!.isHead && first.slice(1).every(({ isHead }) => isHead);
  setter.table(read, { aligns, hasHead });
}

/** Each cell in its place, without the rows and the columns in which none starts. */
function gridOf(rows: Cell[][]): (Cell | undefined)[][] {
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  const used = new Set<number>();
  const grid = rows.map((cells, row) => {
    const places: (Cell | undefined)[] = [];
    for (const cell of cells) {
      const [tag] = cell.pieces;
      while (freeFrom[places.length] > row) places.push(undefined);
      const column = places.push(cell) - 1;
      used.add(column);
      const end = Math.min(MOST_SPANNED, column + spanOf(tag, "colspan"));
      const below = row + spanOf(tag, "rowspan");
      for (let at = column; at < end; at++) freeFrom[at] = below;
    }
    return places;
  });
  return grid.filter((places) => places.length > 0)
    .map((places) => places.filter((_, column) => used.has(column)));
}

function textOf({ pieces, isHead }: Cell, context: Context): string {
  const { parser } = context;
  const out = new MarkedText(context, 0);
  out.turn("bold", isHead);
  for (const piece of pieces) {
    if (!piece.isMarkdown) addPiece(piece, { out, parser });
    else {
      out.startLine();
      addInline(piece.source, { out, parser, line: 0 });
      out.startLine();
    }
  }
  out.closeLink();
  return out.take().map(singleSpaced).join("\v");
}

function spanOf(tag: Piece, name: string): number {
  return Math.max(1, parseInt(attributeOf(tag, name)) || 1);
}

function alignOf(tag: Piece): Table["aligns"][number] | undefined {
  const asked = attributeOf(tag, "align") ||
    /text-align\s*:\s*(\w+)/i.exec(attributeOf(tag, "style"))?.[1];
  return (["left", "right", "center"] as const).find((align) => align === asked?.toLowerCase());
}
