import { piecesOf } from "./html_pieces.ts";
import type { Context } from "./context.ts";
import { MarkedText, printable } from "./marked_text.ts";
import { addPiece, PARAGRAPH } from "./raw_html.ts";
import type { PartSetter } from "./part_setter.ts";

const PREFORMATTED = /^(pre|script|style|textarea)$/;
const HEADING = /^h[1-6]$/;

/** Sets a block of HTML, which starts on some `line`, as paragraphs, headings, rules and code. */
export function setHtml(
  html: string,
  { setter, line, ...context }: Context & { setter: PartSetter; line: number },
): void {
  const { parser } = context;
  const out = new MarkedText(context, line);
  let level: number | undefined;
  let code: { tag: string; text: string; line: number } | undefined;

  function flush(): void {
    const lines = out.take();
    if (level) setter.heading(lines, level);
    else setter.paragraph(lines);
    if (code?.text.trim()) {
      const startsBelow = code.text.startsWith("\n");
      setter.code(code.text.slice(Number(startsBelow)).trimEnd(), {
        line: code.line + Number(startsBelow),
      });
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
