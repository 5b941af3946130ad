// Raw HTML gives the text between its tags. No tag is passed on, but those that mean what Markdown
// can say are taken to say it.

import { attributeOf, type Piece, piecesOf } from "./html_pieces.ts";
import type { Links } from "./links.ts";
import { MarkedText, printable, type Switch } from "./marked_text.ts";
import type { Parser } from "./parser.ts";
import type { Setter } from "./setter.ts";

const SWITCHES: [RegExp, Switch][] = [
  [/^(b|strong|th|summary|h[1-6])$/, "bold"],
  [/^(i|em|cite|var)$/, "italic"],
  [/^(u|ins)$/, "underline"],
  [/^(s|del|strike)$/, "strikethrough"],
  [/^(code|kbd|samp|tt)$/, "code"],
];
const PREFORMATTED = /^(pre|script|style|textarea)$/;
const HEADING = /^h[1-6]$/;
const PARAGRAPH =
  /^(p|div|h[1-6r]|[uod]l|table|blockquote|details|summary|center|section|article|aside|nav|main|header|footer|figure|figcaption|address)$/;
const LINE = /^(li|dt|dd|tr|caption)$/;
const CELL = /^(td|th)$/;

interface Target {
  out: MarkedText;
  parser: Parser;
}

/** Adds a tag that stands in the midst of Markdown's own text. */
export function addInlineHtml(html: string, target: Target): void {
  for (const piece of piecesOf(html)) addPiece(piece, target);
}

function addPiece(piece: Piece, { out, parser }: Target): void {
  const { tag = "", isClosing } = piece;
  const attribute = (name: string): string => parser.decodeEntities(attributeOf(piece, name));
  if (piece.isText) {
    // Only the source's own line ends count as such, and not those that entities stand for.
    const decode = (line: string): string => printable(parser.decodeEntities(line));
    return out.addSource(piece.source.replace(/[^\n\v]+/g, decode));
  }
  if (tag === "br") out.hardBreak();
  else if (tag === "img") out.addImage(attribute("alt"), attribute("src"));
  else if (tag === "a" && isClosing) out.closeLink();
  else if (tag === "a") out.openLink(attribute("href"));
  else if (CELL.test(tag)) out.add(" ");
  else if (LINE.test(tag) || PARAGRAPH.test(tag)) out.startLine();
  const style = SWITCHES.find(([tags]) => tags.test(tag))?.[1];
  if (style) out.turn(style, !isClosing);
}

/** Sets a block of HTML, which starts on some `line`, as paragraphs, headings, rules and code. */
export function setHtml(
  html: string,
  { setter, parser, links, line }: { setter: Setter; parser: Parser; links: Links; line: number },
): void {
  const out = new MarkedText(links, line);
  let level: number | undefined;
  let code: { tag: string; text: string; line: number } | undefined;

  function flush(): void {
    const lines = out.take();
    if (level) setter.heading(lines, level);
    else setter.paragraph(lines);
    if (code?.text.trim()) {
      const startsBelow = code.text.startsWith("\n");
      setter.code(code.text.slice(Number(startsBelow)).trimEnd(), code.line + Number(startsBelow));
    }
    code = undefined;
  }

  for (const piece of piecesOf(html)) {
    const { source, tag = "", isClosing } = piece;
    const nextLine = line + source.split("\n").length - 1;
    if (code) {
      const decode = (text: string): string => printable(parser.decodeEntities(text));
      if (piece.isText) code.text += source.replace(/[^\n\v\t]+/g, decode);
      else if (tag === "br") code.text += "\v";
      else if (isClosing && tag === code.tag) flush();
    } else if (PREFORMATTED.test(tag) && !isClosing) code = { tag, text: "", line: nextLine };
    else {
      if (PARAGRAPH.test(tag)) flush();
      if (HEADING.test(tag)) level = isClosing ? undefined : Number(tag[1]);
      if (tag === "hr") setter.rule(line);
      addPiece(piece, { out, parser });
    }
    line = nextLine;
    out.reach(line);
  }
  out.closeLink();
  flush();
}
