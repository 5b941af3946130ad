// In source code the highlighter's tokens say what is a comment. Every other line is copied.

import type { Token, Tokenizer } from "../../libraries/refractor.ts";
import { isComment, lineOf } from "./line.ts";
import type { Output } from "./output.ts";
import { Stanzas } from "./stanzas.ts";

export function rewrapSource(
  source: readonly string[],
  { tokenize, output }: { tokenize: Tokenizer; output: Output },
): void {
  const isProse = commentLines(source, tokenize);
  let stanzas: Stanzas | undefined;
  for (const [index, raw] of source.entries()) {
    if (isProse[index]) {
      (stanzas ??= new Stanzas(output, { isComment: true })).push(raw, index + 1);
      continue;
    }
    stanzas?.end();
    stanzas = undefined;
    output.copy({ raw, number: index + 1 });
  }
  stanzas?.end();
}

/** For each line, whether a comment has it to itself, and is of a kind whose rows can be added to. */
function commentLines(source: readonly string[], tokenize: Tokenizer): boolean[] {
  const text = source.join("\n");
  const found = source.map(() => false);
  let offset = 0;
  /** The line that `offset` is on, and where that starts. */
  let line = 0;
  let lineStart = 0;
  for (const token of tokenize(text)) {
    const start = offset;
    offset += token.length;
    if (typeof token === "string" || !isCommentToken(token)) continue;
    for (; lineStart + source[line].length < start; line++) lineStart += source[line].length + 1;
    const comment = text.slice(start, offset).trimEnd();
    const own = source.slice(line, line + comment.split("\n").length);
    const followsCode = source[line - 1]?.trimEnd().endsWith("\\");
    if (followsCode || own.join("\n").trim() !== comment.trimStart()) continue;
    const isByLine = own.length === 1 && isComment(lineOf(own[0], { number: 0 }));
    if (isByLine || /^\s*\/\*/.test(comment)) found.fill(true, line, line + own.length);
  }
  return found;
}

function isCommentToken({ type, alias = [] }: Token): boolean {
  return [type, alias].flat().includes("comment");
}
