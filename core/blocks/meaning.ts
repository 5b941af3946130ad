// What a reader has learnt of a text, in the form in which pages publish it.

/** What a row is part of. */
export interface Block {
  /** A `figure` is lines of plain text that keep their places, such as a diagram or its own table. */
  readonly kind: "paragraph" | "heading" | "verse" | "code" | "table" | "figure" | "rule";
  /** The quotes, items and notes around it, from the outermost in. */
  readonly within: readonly Container[];
  /** Blocks with one number are the lines of one whole: a broken paragraph, a listing or a table. */
  readonly group?: number;
  /** For a heading: from 1, the highest, to 6. For a page's headline it is 0. */
  readonly level?: number;
  /** For a heading: the name that a link such as `#usage` leads to. */
  readonly anchor?: string;
  /** The other names that lead to it, as `<a name>` and `id` give them. */
  readonly anchors?: readonly string[];
  /** For a chapter's heading, if the layout has `chapters`: all of its words. */
  readonly chapter?: string;
  /** For code: the language that its fence names. */
  readonly language?: string;
  /** For a row of a table: its place, counted from 0, among so many, and whether it is the head. */
  readonly table?: { readonly index: number; readonly length: number; readonly isHead: boolean };
}

/** What blocks stand inside. Its `id` is the same wherever it appears in a document. */
export type Container = Quote | Item | Note;

/** A quotation, or a comment in plain text. */
export interface Quote {
  /** Which of the two it is. */
  readonly kind: "quote" | "comment";
  /** See `Container`. */
  readonly id: number;
  /** What starts each of its rows, such as `>` or `//`. */
  readonly sign: string;
  /** For one of GitHub's alerts, whose first row names it. */
  readonly alert?: "note" | "tip" | "important" | "warning" | "caution";
}

/** An item of a list. */
export interface Item {
  /** What tells it from other containers. */
  readonly kind: "item";
  /** See `Container`. */
  readonly id: number;
  /** What starts its first row, such as `-` or `3.`. */
  readonly sign: string;
  /** The same for all the items of a list. */
  readonly list: number;
  /** Left out for a bullet, a letter or the like. */
  readonly number?: number;
  /** Whether its list has gaps between its items and their paragraphs. */
  readonly isLoose: boolean;
  /** For a task: whether it has been ticked. */
  readonly isDone?: boolean;
}

/** A footnote. */
export interface Note {
  /** What tells it from other containers. */
  readonly kind: "note";
  /** See `Container`. */
  readonly id: number;
  /** What starts its first row, such as `[1]`. */
  readonly sign: string;
  /** Counted from 1, in the order of the references. */
  readonly number: number;
}

/** What a text says of itself. */
export interface Document {
  /** From its front matter or its opening heading. */
  readonly title?: string;
  /** Several have commas between them. */
  readonly author?: string;
  /** As its front matter has it, without a time. */
  readonly date?: string;
}
