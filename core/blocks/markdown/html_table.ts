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
  const rows: Cell[][] = [[]];
  let into = caption;
  let isInHead = false;
  for (const piece of pieces) {
    const { tag = "", isClosing } = piece;
    if (!/^(t[dhr]|thead|tbody|tfoot)$/.test(tag)) into.push(piece);
    else if (/^t[dh]$/.test(tag) && !isClosing) {
      rows.at(-1)!.push({ pieces: into = [piece], isHead: isInHead || tag === "th" });
    } else {
      into = caption;
      if (tag.length > 2) isInHead = tag === "thead" && !isClosing;
      if (!/^t[dh]$/.test(tag)) rows.push([]);
      // A row may have a name, which its table then has.
      if (!isClosing) caption.push(piece);
    }
  }
  return { caption, rows: rows.filter((cells) => cells.length > 0) };
}

/** Sets the rows of a table. A cell that spans stands in its first place, and the rest are empty. */
export function setRows(
  rows: Cell[][],
  { setter, context }: { setter: PartSetter; context: Context },
): void {
  const aligns: Table["aligns"][number][] = [];
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  const read = rows.map((cells, row): TableRow => {
    const texts: string[] = [];
    for (const cell of cells) {
      const [tag] = cell.pieces;
      while (freeFrom[texts.length] > row) texts.push("");
      const column = texts.push(textOf(cell, context)) - 1;
      const end = Math.min(MOST_SPANNED, column + spanOf(tag, "colspan"));
      for (let at = column; at < end; at++) freeFrom[at] = row + spanOf(tag, "rowspan");
      if (end <= column + 1) aligns[column] = alignOf(tag) ?? aligns[column];
      else aligns.length = Math.max(aligns.length, column + 1);
    }
    return {
      text: texts.join("\t"),
      line: cells[0].pieces[0].line,
      anchors: context.targets.take(),
    };
  });
  const [first] = rows;
  const hasHead = first.at(-1)!.isHead && first.slice(1).every(({ isHead }) => isHead);
  setter.table(read, { aligns: Array.from(aligns, (align) => align ?? "left"), hasHead });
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
