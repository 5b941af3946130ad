import type { Document } from "../meaning.ts";
import type { BlockToken } from "./block_tokens.ts";
import type { Context } from "./context.ts";
import { type Line, MarkedText } from "./marked_text.ts";
import type { PartSetter } from "./part_setter.ts";
import type { TokenWalker } from "./token_walker.ts";

const COMMENT = /^\s*<!--(?:(?!-->)[^]){0,4096}-->\s*$/;
const HTML_TITLE = /<h1[\s>][^]{0,4096}?<\/h1>/i;

/**
 * Sets the title that front matter gives, unless the text has it, and the author and date below it.
 * It takes the tokens that come before those.
 */
export function setTitleBlock(
  { title, author, date }: Document,
  { tokens, walker, setter, context }: {
    tokens: BlockToken[];
    walker: TokenWalker;
    setter: PartSetter;
    context: Context;
  },
): void {
  const own = ownTitleOf(tokens);
  const isSaid = own &&
    (title ? lettersOf(wordsOf(own.source, context)) === lettersOf(title) : own.opensText);
  if (isSaid) walker.set(tokens.splice(0, own.end));
  else if (title) setter.title(linesOf(title, { context, isBold: true }));
  const byline = [author, date].filter(Boolean).join(" · ");
  if (byline) setter.byline(linesOf(byline, { context, isBold: false }));
}

/** The text's first heading, if it is of level 1 and inside nothing, and where its tokens end. */
function ownTitleOf(
  tokens: BlockToken[],
): { source: string; end: number; opensText: boolean } | undefined {
  let opensText = true;
  for (const [index, { type, tag, level, content }] of tokens.entries()) {
    const isHtml = type === "html_block";
    if (type !== "heading_open" && !(isHtml && /<h[1-6][\s>]/i.test(content))) {
      opensText &&= isHtml && COMMENT.test(content);
      continue;
    }
    if (level > 0 || !isHtml && tag !== "h1") return undefined;
    const source = isHtml ? HTML_TITLE.exec(content)?.[0] : tokens[index + 1].content;
    return source ? { source, end: index + (isHtml ? 1 : 3), opensText } : undefined;
  }
}

/** It is only a look, so it cites no note and names no place. */
function wordsOf(source: string, { parser }: Context): string {
  return parser.inlinesOf(source).filter(({ type }) => /^(text|code|math|bare)/.test(type))
    .map(({ content }) => content).join("");
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[\p{P}\s`]/gu, "");
}

/** A field is not Markdown, and `Option<T>` stays whole. Only code spans are common enough to read. */
function linesOf(text: string, { context, isBold }: { context: Context; isBold: boolean }): Line[] {
  const out = new MarkedText(context, 1);
  out.turn("bold", isBold);
  for (const [index, part] of text.split(/`([^`]+)`/).entries()) {
    out.turn("code", index % 2 === 1);
    out.add(part);
  }
  return out.take();
}
