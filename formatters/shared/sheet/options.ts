// The flags of the formats that put each page on a sheet of paper. Lengths are in points.

import type { Option } from "../../../core/for_formats.ts";

export const MILLIMETRE = 72 / 25.4;

/** Upright, in millimetres. */
const PAPERS: Record<string, number[]> = {
  a3: [297, 420],
  a4: [210, 297],
  a5: [148, 210],
  letter: [215.9, 279.4],
  legal: [215.9, 355.6],
};

const UNITS: Record<string, number> = { mm: MILLIMETRE, cm: 10 * MILLIMETRE, in: 72, pt: 1 };

export interface SheetOptions {
  /** One of `PAPERS`, in capitals or not. */
  paper: string;
  landscape: boolean;
  margin: string | number;
  fontSize?: number;
  /** Whether there is a binding, on the left. Only `pdf` has the flag. */
  twoSided?: boolean;
  title?: string;
  author?: string;
  header?: string;
  footer?: string;
  noHeader: boolean;
}

export const SHEET_OPTIONS: Record<Exclude<keyof SheetOptions, "twoSided">, Option> = {
  paper: {
    choices: Object.keys(PAPERS),
    default: "a4",
    accepts: (value) => readPaper(value) !== undefined,
    description: "the size of a sheet",
  },
  landscape: { type: "boolean", description: "turn the sheet on its side" },
  margin: {
    default: "15mm",
    placeholder: "LENGTH",
    expected: 'a length such as "20mm", "2cm", "0.75in" or "54pt"',
    accepts: (value) => readLength(value) !== undefined,
    description: "the blank edge of a sheet, in mm, cm, in or pt",
  },
  fontSize: { type: "number", min: 2, max: 144, description: "the size of the type, in points" },
  title: { type: "string", description: "the title, in place of the text's own" },
  author: { type: "string", description: "the author, in place of the text's own" },
  header: {
    type: "string",
    description:
      "the header, as LEFT|CENTRE|RIGHT; may hold {title}, {author}, {chapter}, {file}, {page}, {date}, and in pdf {pages}",
  },
  footer: { type: "string", description: "a footer, in the same form" },
  noHeader: { type: "boolean", description: "leave out the header" },
};

/** The sides of a paper such as `A4`, upright and in points. */
export function readPaper(value: unknown): number[] | undefined {
  const name = typeof value === "string" ? value.toLowerCase() : "";
  return Object.hasOwn(PAPERS, name) ? PAPERS[name].map((side) => side * MILLIMETRE) : undefined;
}

/** A length such as `2cm`, in points. A bare number is of millimetres. */
export function readLength(value: unknown): number | undefined {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const [, number, unit = "mm"] =
    /^(\d+\.?\d*|\.\d+) ?(mm|cm|in|pt)?$/.exec(String(value).toLowerCase()) ?? [];
  return number === undefined ? undefined : Number(number) * UNITS[unit];
}
