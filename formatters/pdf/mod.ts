import type { BuiltIn } from "../../core/for_formats.ts";
import type { Formatter } from "../../core/mod.ts";
import { askedBy } from "../shared/page_fields.ts";
import { SPACING } from "../shared/sheet/grid.ts";
import { isSized, sheetLayout } from "./layout.ts";
import { completed, PDF_OPTIONS, type PdfOptions } from "./options.ts";

/** Pages to print. Its fonts and libraries are loaded only for that, and not for `--help`. */
const pdf: Formatter<PdfOptions> & BuiltIn<PdfOptions> = {
  name: "pdf",
  description: "typeset pages to print, with their fonts",
  defaults: {
    typeset: true,
    spacing: SPACING,
    color: "always",
    smart: true,
    indentParagraphs: true,
    autoHeadline: true,
    // These two stay, even without the rest of `typeset`.
    paragraphs: "auto",
    align: "justify",
  },
  defaultsFor: (options, given) => sheetLayout(completed(options), given),
  async suit(opening, { options, given }) {
    const isSettled = isSized(given) || given.paragraphs === "verbatim";
    if (isSettled && given.genre !== "paged") return {};
    const { rows } = sheetLayout(completed(options), { ...given, genre: "note" });
    return await (await import("./genre.ts")).genreOf(opening, {
      given,
      rows: Number(rows),
      isBook: options.book,
    });
  },
  async measure(options, layout) {
    return await (await import("./measure.ts")).measureOf(completed(options), layout);
  },
  showsBands: true,
  isBinary: true,
  options: PDF_OPTIONS,
  asksFor: ({ contents, book, header, footer }) =>
    contents || book ? "chapters" : askedBy([header, footer]) ?? "title",
  async *render(pages, options, { warn }) {
    yield* (await import("./document.ts")).writeDocument(pages, {
      options: completed(options),
      warn,
    });
  },
};

export default pdf;
