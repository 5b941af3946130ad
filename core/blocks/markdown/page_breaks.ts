// Markdown has no page break, so authors borrow one from TeX or from CSS.

import type { MarkdownIt } from "../../libraries/markdown_it.ts";
import { attributeOf, type Piece } from "./html_pieces.ts";

const COMMAND = /\\(?:newpage|pagebreak|clearpage)(?:\{\})?[ \t]*(?=\n|$)/y;
const PROPERTY = /(?<![\w-])(?:page-)?break-(before|after)\s*:\s*(?:always|page|left|right)/gi;

/** Adds the token `page_break`, for a line that has only `\newpage`. */
export function readPageBreaks({ block }: MarkdownIt): void {
  block.ruler.after("fence", "page_break", (state, line, _, isSilent) => {
    COMMAND.lastIndex = state.bMarks[line] + state.tShift[line];
    if (state.sCount[line] - state.blkIndent >= 4 || !COMMAND.test(state.src)) return false;
    if (isSilent) return true;
    state.line = line + 1;
    state.push("page_break", "", 0);
    return true;
  }, { alt: ["paragraph"] });
}

/** The sides of an element on which its tag asks for a new page. */
export function pageBreaksOf(piece: Piece): { before: boolean; after: boolean } {
  const style = piece.tag && !piece.isClosing ? attributeOf(piece, "style") : "";
  const sides = Array.from(style.matchAll(PROPERTY), ([, side]) => side.toLowerCase());
  return { before: sides.includes("before"), after: sides.includes("after") };
}
