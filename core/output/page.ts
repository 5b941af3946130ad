import type { Block, Document } from "../blocks/meaning.ts";
import type { Role } from "../blocks/shape.ts";
import type { Layout } from "../options/layout.ts";
import type { Measure } from "../rows/measure.ts";
import type { StyledRun } from "./runs.ts";

/** One page. It is read-only, and stays valid when kept. */
export interface Page {
  /** Counted from 1 in each source. */
  readonly number: number;
  /** Where the text came from. The name is empty for unnamed text and for merged sources. */
  readonly source: { readonly name: string; readonly modified?: Date };
  /** What the text says of itself. */
  readonly document?: Document;
  /** For a format that `showsBands`: all of the page, from the top, with a blank row between bands. */
  readonly bands?: readonly Band[];
  /**
   * Every column of the layout, left to right. One that the text did not reach has no rows. On a page
   * of bands, they are those of the first that does not span.
   */
  readonly columns: readonly Column[];
  /** On a first page: rows to centre across all the columns, above them and a blank row. */
  readonly headline?: readonly Row[];
  /** The layout that made the page, with its defaults filled in. */
  readonly layout: Readonly<Layout>;
  /** The tag of the text's language, if that was given or the text has shown it. */
  readonly language?: string;
  /** What the widths of flowed rows were measured with, if not in terminal cells. */
  readonly measure?: Measure;
}

/** Columns that stand side by side. */
export interface Band {
  /** From the left. */
  readonly columns: readonly Column[];
  /** Whether it has one column, as wide as all those of the layout. */
  readonly spans: boolean;
}

/** One column of a page. */
export interface Column {
  /** In terminal cells. */
  readonly width: number;
  /** From top to bottom. */
  readonly rows: readonly Row[];
}

/** One row of a column. */
export interface Row {
  /** The row before alignment, with its line number, indent and added hyphen if it has them. */
  readonly text: string;
  /** The words of `text`, without the line number. */
  readonly words: readonly string[];
  /** The width of `text` in cells. With a measure it is the natural width, and may have a fraction. */
  readonly width: number;
  /** The input line on which the row starts, counted from 1. */
  readonly line: number;
  /** Whether this is the last row of a paragraph or of a verbatim line. */
  readonly endsParagraph: boolean;
  /** Flowed words, a line that keeps its spaces, or an empty row that the layout added. */
  readonly kind: "flowed" | "verbatim" | "blank";
  /**
   * How the row was broken from the next one of its paragraph: at a `space`, inside a word with an
   * added `hyphen`, or by a `cut` that added and removed nothing. A last row has `end`.
   */
  readonly ending: "space" | "hyphen" | "cut" | "end";
  /** How the layout sets this row. A justified paragraph's last row, for one, is `left`. */
  readonly align: "left" | "right" | "center" | "justify";
  /** The start of `text` that alignment leaves in place: line number, indent and list marker. */
  readonly prefix: string;
  /** What its text is. Without a way of reading that finds structure, every row is `body`. */
  readonly role?: Role;

  /** What follows the prefix, in its styles, if Paperize has found any. `styledRuns` serves every row. */
  readonly runs?: readonly StyledRun[];
  /** How many spaces went with the break after it, if more than one did in code or a table. */
  readonly spaces?: number;
  /** What it is part of, if its reader finds structure. The fields below come only with this one. */
  readonly block?: Block;
  /** How many of the innermost containers of its block begin with it. */
  readonly opens?: number;
  /** The start of `prefix` that holds the line's number. It is blank on the line's later rows. */
  readonly number?: string;
  /** The marker of the item or the note that it begins. */
  readonly marker?: string;
  /** All that shows in the prefix after the number, from the left. */
  readonly signs?: readonly Sign[];
  /** For a row of a table: what it has of each cell. A cell that wraps goes on in the next row. */
  readonly cells?: readonly Cell[];
  /**
   * Is given if it has none of its block's words. It is a `rule` under a heading or a table's head, or
   * above notes, or it is a `prefix` that had no room beside its text.
   */
  readonly ornament?: "rule" | "prefix";
  /** Whether it is part of a table's head that has been set before. */
  readonly isRepeated?: boolean;
  /** How many rows it is as tall as, if not one. It reaches up into blank rows that come before it. */
  readonly height?: number;
  /**
   * Is given if a measure has let its block stick out of the column, or have type of another size: its
   * `width` in the column's cells, and the `scale` of its type.
   */
  readonly fit?: { readonly width: number; readonly scale: number };
}

/** Something in a row's prefix. */
export interface Sign {
  /** What it is the sign of. A `task` has a box, and a heading of plain text may have hashes. */
  readonly kind: "quote" | "comment" | "item" | "task" | "note" | "heading";
  /** As the prefix has it. */
  readonly text: string;
  /** In cells, from the end of the number. */
  readonly start: number;
}

/** What one row has of a table's cell. */
export interface Cell {
  /** Counted from 0. A table with more columns than fit has the rest in later rows. */
  readonly column: number;
  /** Where the column starts, in cells from the end of the prefix. */
  readonly start: number;
  /** The room that the column has, in cells. */
  readonly width: number;
  /** That of the column. */
  readonly align: "left" | "right" | "center";
  /** Without escapes or padding. */
  readonly text: string;
  /** The same, in its styles. */
  readonly runs: readonly StyledRun[];
  /** As that of a row. After an `end`, any more of the cell is on a line of its own. */
  readonly ending: Row["ending"];
}
