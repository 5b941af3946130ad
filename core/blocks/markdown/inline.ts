import { MAIL_ADDRESS } from "./bare_addresses.ts";
import type { Context } from "./context.ts";
import { type Line, MarkedText, type Switch } from "./marked_text.ts";
import type { InlineToken, Parser } from "./parser.ts";
import { addInlineHtml } from "./raw_html.ts";

const SWITCHES: Record<string, Switch> = { strong: "bold", em: "italic", s: "strikethrough" };

/** Reads the content of a paragraph, a heading or a cell, which starts on some `line`. */
export function readInline(
  source: string,
  { line, isBold, ...context }: Context & { line: number; isBold?: boolean },
): Line[] {
  const { parser } = context;
  const out = new MarkedText(context, line);
  if (isBold) out.turn("bold", true);
  addInline(source, { out, parser, line });
  return out.take();
}

/** Adds such content to a text that has been begun. */
export function addInline(
  source: string,
  { out, parser, line }: { out: MarkedText; parser: Parser; line: number },
): void {
  let newline = source.indexOf("\n");
  for (const token of parser.inlinesOf(source)) {
    for (; newline >= 0 && newline < (token.offset ?? 0); line++) {
      newline = source.indexOf("\n", newline + 1);
    }
    out.reach(line);
    addToken(token, { out, source, parser, line });
  }
  out.closeLink();
}

function addToken(
  token: InlineToken,
  { out, source, parser, line }: { out: MarkedText; source: string; parser: Parser; line: number },
): void {
  switch (token.type) {
    case "text":
      return addText(token.content, out);
    case "bare_address":
      return out.addAddress(token.content, /^www/i.test(token.content) ? "http://" : "");
    case "text_special":
      return out.add(token.content);
    case "softbreak":
      return out.softBreak();
    case "hardbreak":
      out.hardBreak();
      return out.reach(line + 1);
    case "code_inline":
    case "math_inline":
      out.turn("code", true);
      out.addSource(token.type === "code_inline" ? codeOf(token, source) : token.content);
      return out.turn("code", false);
    case "link_open":
      return out.openLink(String(token.attrGet("href")));
    case "link_close":
      return out.closeLink();
    case "image":
      return out.addImage(alternativeOf(token), { address: String(token.attrGet("src")) });
    case "note_reference":
      return out.addReference(token.info);
    case "html_inline":
      return addInlineHtml(token.content, { out, parser });
    default:
      return out.turn(SWITCHES[token.tag], token.nesting > 0);
  }
}

function addText(text: string, out: MarkedText): void {
  if (!text.includes("@")) return out.addSource(text);
  for (const [index, part] of text.split(MAIL_ADDRESS).entries()) {
    if (index % 2 === 0) out.addSource(part);
    else out.addAddress(part, "mailto:");
  }
}

/** A code span with its line ends, which the parser has made spaces. It may have dropped a first. */
function codeOf({ content, markup, offset }: InlineToken, source: string): string {
  const start = offset! + markup.length;
  const whole = source.slice(start, start + content.length);
  return whole.replaceAll("\n", " ") === content
    ? whole
    : source.slice(start + 1, start + 1 + content.length);
}

function alternativeOf({ type, content, children }: InlineToken): string {
  if (children) return children.map(alternativeOf).join("");
  return type === "softbreak" || type === "hardbreak" ? " " : content;
}
