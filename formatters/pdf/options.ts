import type { Option } from "../../core/for_formats.ts";
import { PICTURE_OPTIONS, type PictureOptions } from "../shared/pictures/options.ts";
import { SHEET_OPTIONS, type SheetOptions } from "../shared/sheet/options.ts";

export interface PdfOptions extends SheetOptions, PictureOptions {
  /** `serif`, `mono`, the name of an installed family, or a path. */
  font: string;
  contents?: boolean;
  book?: boolean;
}

export const PDF_OPTIONS: Record<string, Option> = {
  font: {
    default: "serif",
    placeholder: "serif|mono|NAME|PATH",
    description: "a built-in font, an installed family, or a TTF, OTF or TTC file",
  },
  ...SHEET_OPTIONS,
  paper: {
    ...SHEET_OPTIONS.paper,
    default: undefined,
    description: "the size of a sheet (default a4, and a5 for a book)",
  },
  contents: { type: "boolean", description: "start with a table of contents" },
  twoSided: { type: "boolean", description: "leave room for a binding, and mirror the headers" },
  book: { type: "boolean", description: "a title page, contents, chapters and two sides, on A5" },
  ...PICTURE_OPTIONS,
};

/** Options with all that `book` stands for, and with their paper. */
export function completed(options: PdfOptions): PdfOptions {
  const { book, paper = book ? "a5" : "a4" } = options;
  return { ...options, paper, ...book && { contents: true, twoSided: true } };
}
