// A document's block tokens are all held at once. markdown-it's own are so large that a list of some
// megabytes would fill the heap, so its rules are given these to fill in.

import type { MarkdownIt, Token } from "../../libraries/markdown_it.ts";
import { DEEPEST, LimitError } from "./limits.ts";
import type { TableSource } from "./table_rule.ts";

/** The fields of a `Token` that are of use here. */
export class BlockToken {
  /** Counted from 1. */
  line = 0;
  content = "";
  markup = "";
  hidden = false;
  /** Only some tokens get these: a numbered item its number, a fence its language, a note its label, and a table its rows. */
  declare info?: string;
  declare meta?: TableSource;

  constructor(readonly type: string, readonly tag: string, readonly level: number) {}

  set map([first]: [number, number]) {
    this.line = first + 1;
  }

  set children(_: Token[]) {}
}

/** Also makes the parser refuse the nesting that it would drop. */
export function useBlockTokens({ block }: MarkdownIt): void {
  /** A closing token says nothing but its type, so one of each will do. */
  const closers = new Map<string, BlockToken>();
  block.State = class extends block.State {
    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      const token = closers.get(type) ?? new BlockToken(type, tag, this.level);
      if (nesting < 0) closers.set(type, token);
      this.level += nesting;
      if (this.level >= DEEPEST && /^(blockquote|list_item|note)_open$/.test(type)) {
        throw new LimitError(`line ${this.line + 1} is nested too deeply for Markdown`);
      }
      this.tokens.push(token as unknown as Token);
      return this.tokens.at(-1)!;
    }
  };
}
