import type { Role } from "../blocks/shape.ts";
import type { Layout } from "../options/layout.ts";
import type { Measure } from "../rows/measure.ts";

/** One page. It is read-only, and stays valid when kept. */
export interface Page {
  /** Counted from 1 in each source. */
  readonly number: number;
  /** Where the text came from. The name is empty for unnamed text and for merged sources. */
  readonly source: { readonly name: string; readonly modified?: Date };
  /** Every column of the layout, left to right. One that the text did not reach has no rows. */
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
}
