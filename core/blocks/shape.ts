/** What a stretch of text is to its reader. */
export type Role = "body" | "item" | "code" | "heading";

/**
 * How a block is set. A list item, a title and a line of code differ only in these values, and the
 * stages after this one never learn how a block was recognised.
 */
export interface Shape {
  role: Role;
  /** Words that flow, a line that keeps its spaces, or no text but the end of a page. */
  setting: "flowed" | "verbatim" | "pageBreak";
  /** Cells before the prefix. They were meant for a wide page, so a narrow column may take fewer. */
  indent: number;
  /** What starts the first row, such as a list's marker. */
  firstPrefix: string;
  /** What starts the other rows. */
  restPrefix: string;
  isJustified: boolean;
  isHyphenated: boolean;
  /** Whether it is centred, whatever the layout's alignment. */
  isCentred: boolean;
  /** Whether a column may not end between it and the next block. */
  staysWithNext: boolean;
}

export const PROSE: Shape = {
  role: "body",
  setting: "flowed",
  indent: 0,
  firstPrefix: "",
  restPrefix: "",
  isJustified: true,
  isHyphenated: true,
  isCentred: false,
  staysWithNext: false,
};

export const VERBATIM: Shape = { ...PROSE, setting: "verbatim", isJustified: false };

export const PAGE_BREAK: Shape = { ...VERBATIM, setting: "pageBreak" };
