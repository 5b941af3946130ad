// Raw HTML gives the text between its tags. No tag is passed on, but those that mean what Markdown
// can say are taken to say it.

import { attributeOf, type Piece, piecesOf } from "./html_pieces.ts";
import { type MarkedText, printable, type Switch } from "./marked_text.ts";
import type { Parser } from "./parser.ts";
import type { Shift } from "../../text/shifts.ts";

const SWITCHES: [RegExp, Switch][] = [
  [/^(b|strong|th|summary|dt|h[1-6])$/, "bold"],
  [/^(i|em|cite|var)$/, "italic"],
  [/^(u|ins)$/, "underline"],
  [/^(s|del|strike)$/, "strikethrough"],
  [/^(code|kbd|samp|tt)$/, "code"],
];
const SHIFTS: Record<string, Shift> = { sup: "raised", sub: "lowered" };
/** The tags that part paragraphs, lines and cells. */
export const PARAGRAPH =
  /^(p|div|h[1-6r]|[uod]l|table|blockquote|details|summary|center|section|article|aside|nav|main|header|footer|figure|figcaption|address)$/;
const LINE = /^(li|dt|dd|tr|caption)$/;
const CELL = /^(td|th)$/;

interface Target {
  out: MarkedText;
  parser: Parser;
  /** Whether an item gets its marker from a real list. */
  isListed?: boolean;
}

/** Adds a tag that stands in the midst of Markdown's own text. */
export function addInlineHtml(html: string, target: Target): void {
  for (const piece of piecesOf(html)) addPiece(piece, target);
}

export function addPiece(piece: Piece, { out, parser, isListed }: Target): void {
  const { tag = "", isClosing } = piece;
  const attribute = (name: string): string => parser.decodeEntities(attributeOf(piece, name));
  if (piece.isText) {
    // Only the source's own line ends count as such, and not those that entities stand for.
    const decode = (line: string): string => printable(parser.decodeEntities(line));
    return out.addSource(piece.source.replace(/[^\n\v]+/g, decode));
  }
  if (tag !== "" && !isClosing) out.addAnchor(attribute("id"));
  if (tag === "a" && !isClosing) out.addAnchor(attribute("name"));
  if (tag === "br") out.hardBreak();
  else if (tag === "img") {
    const [width, height] = ["width", "height"].map((name) =>
      attribute("style").match(`(?:^|;) *${name} *:([^;]+)`)?.[1] ?? (attribute(name) || undefined)
    );
    out.addImage(attribute("alt"), { address: attribute("src").trim(), width, height });
  } else if (tag === "a" && isClosing) out.closeLink();
  else if (tag === "a") out.openLink(attribute("href"));
  else if (Object.hasOwn(SHIFTS, tag) && isClosing) out.closeShift();
  else if (Object.hasOwn(SHIFTS, tag)) out.openShift(SHIFTS[tag]);
  else if (CELL.test(tag)) out.add(" ");
  else if (LINE.test(tag) || PARAGRAPH.test(tag)) out.startLine();
  if (tag === "li" && !isClosing && !isListed) out.addSign("- ");
  const style = SWITCHES.find(([tags]) => tags.test(tag))?.[1];
  if (style) out.turn(style, !isClosing);
}
