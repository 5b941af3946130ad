import type { Formatter } from "../../core/mod.ts";
import { PICTURE_OPTIONS } from "../shared/pictures/options.ts";
import { SPACING } from "../shared/sheet/grid.ts";
import { SHEET_OPTIONS } from "../shared/sheet/options.ts";
import { isSized, sheetLayout } from "./layout.ts";
import type { PdfOptions } from "./options.ts";

/** Pages to print. Its fonts and libraries are loaded only for that, and not for `--help`. */
const pdf: Formatter<PdfOptions> = {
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
  defaultsFor: sheetLayout,
  async suit(opening, { options, given }) {
    const isSettled = isSized(given) || given.paragraphs === "verbatim";
    if (isSettled && given.genre !== "paged") return {};
    const { rows } = sheetLayout(options, { ...given, genre: "note" });
    return await (await import("./genre.ts")).genreOf(opening, { given, rows: Number(rows) });
  },
  async measure(options, layout) {
    return await (await import("./measure.ts")).measureOf(options, layout);
  },
  showsBands: true,
  isBinary: true,
  options: {
    font: {
      default: "serif",
      placeholder: "serif|mono|NAME|PATH",
      description: "a built-in font, an installed family, or a TTF, OTF or TTC file",
    },
    ...SHEET_OPTIONS,
    ...PICTURE_OPTIONS,
  },
  async *render(pages, options, { warn }) {
    yield* (await import("./document.ts")).writeDocument(pages, { options, warn });
  },
};

export default pdf;
