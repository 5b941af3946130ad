// A grammar takes time that is quadratic in some texts. So it is given a window of whole lines at a
// time, without the long ones, and the time is linear in the whole.

import {
  type Grammar,
  loadTokenizer,
  type Token,
  type Tokenizer,
} from "../../libraries/refractor.ts";
import { FF, LF, SPACE, VT } from "../../text/bytes.ts";
import { markOf } from "../../text/marks.ts";
import { SYNTAX, type Syntax } from "../../text/syntax.ts";
import { kindOf } from "./kinds.ts";

/** The most that a grammar is given. */
export const WINDOW = 16 << 10;
/** A longer line has no colours of its own. */
const LONG_LINE = /(?<![^\n])[^\n]{1001,}/g;
/** The brace stops a search for the end of a name or a selector. */
const STAND_IN = "\0".repeat(15) + "}";
/** A window is cut between these shares of it. The rest shows where a string or comment ends. */
const EARLIEST_CUT = 1 / 2;
const LATEST_CUT = 7 / 8;
/** What is one cluster with the character before it, and may not be parted from that by a mark. */
const JOINER = /[\p{M}\u200d]/uy;
const FIRST_JOINER = 0x300;

/** The first lines of a text with their marks, and how long they were without. */
export interface Highlighted {
  marked: string;
  length: number;
}

/** Marks what is what in the source of one language. */
export class Highlighter {
  readonly #tokenize: Tokenizer;
  readonly #marks: Record<Syntax, string>;
  /** The kind that a line starts in without a mark. */
  readonly #unmarked: Syntax | undefined;

  private constructor(tokenize: Tokenizer, isCode: boolean) {
    const marks = (Object.keys(SYNTAX) as Syntax[])
      .map((syntax) => [syntax, markOf({ syntax, code: isCode })]);
    this.#tokenize = tokenize;
    this.#marks = Object.fromEntries(marks);
    this.#unmarked = isCode ? undefined : "plain";
  }

  /** If the source `isCode` in the midst of other text, all of its marks say that too. */
  static async load(language: Grammar, { isCode = false } = {}): Promise<Highlighter> {
    // Styles and scripts join the grammar of HTML only if they come after it.
    await loadTokenizer("markup");
    if (language === "markup") {
      for (const inner of ["css", "javascript"] as const) await loadTokenizer(inner);
    }
    return new Highlighter(await loadTokenizer(language), isCode);
  }

  /** A text of any length, with its marks. */
  whole(text: string): string {
    let marked = "";
    let at = 0;
    while (text.length - at > WINDOW) {
      const end = text.lastIndexOf("\n", at + WINDOW - 1) + 1;
      const lines = text.slice(at, end > at ? end : text.indexOf("\n", at) + 1 || text.length);
      const part = this.window(lines, { isLast: false });
      marked += part.marked;
      at += part.length;
    }
    return marked + this.window(text.slice(at), { isLast: true }).marked;
  }

  /**
   * Marks some whole lines. Unless they are the last, it stops at a line that a grammar can start
   * from. Lines among which there are escapes have their own styles, and stay as they are.
   */
  window(lines: string, { isLast }: { isLast: boolean }): Highlighted {
    if (lines.includes("\x1b")) return { marked: lines, length: lines.length };
    const tokens = this.#tokenize(lines.replace(LONG_LINE, standIn));
    const length = isLast ? lines.length : cutOf(lines, tokens);
    return { marked: this.#marked(lines.slice(0, length), tokens), length };
  }

  /**
   * Each line has its own marks, and each mark stands just before something visible. So the text is
   * broken and indented as it would be without them.
   */
  #marked(text: string, tokens: (string | Token)[]): string {
    let marked = "";
    let copied = 0;
    let reached = 0;
    let current = this.#unmarked;
    const visit = (token: Token["content"], kind: Syntax): void => {
      if (Array.isArray(token)) {
        for (const part of token) visit(part, kind);
        return;
      }
      if (typeof token !== "string") return visit(token.content, kindOf(token, kind));
      const start = reached;
      const end = reached = Math.min(start + token.length, text.length);
      for (let at = start; at < end; at++) {
        const code = text.charCodeAt(at);
        if (code === LF || code === VT || code === FF) current = this.#unmarked;
        if (code <= SPACE || kind === current) continue;
        if (code >= FIRST_JOINER && current && isInCluster(text, at)) continue;
        marked += text.slice(copied, at) + this.#marks[kind];
        copied = at;
        current = kind;
      }
    };
    visit(tokens, "plain");
    return marked + text.slice(copied);
  }
}

/** What a grammar is shown of a long line: as many characters that mean nothing, and start nothing. */
function standIn(line: string): string {
  return "".padEnd(line.length, STAND_IN);
}

function isInCluster(text: string, at: number): boolean {
  JOINER.lastIndex = at;
  return JOINER.test(text) || text.codePointAt(at - 1)! > 0xffff || text[at - 1] === "\u200d";
}

/**
 * Where to cut some lines: between tokens, and at the line that is least indented, as that is the
 * least likely to be in a string whose end is out of sight. Failing that, as near as can be.
 */
function cutOf(lines: string, tokens: (string | Token)[]): number {
  const earliest = EARLIEST_CUT * lines.length;
  const latest = LATEST_CUT * lines.length;
  const indentation = /[ \t]*(?=\S)/y;
  let best = { at: 0, indent: Infinity };
  let start = 0;
  for (const token of tokens) {
    const end = start + token.length;
    for (let at = typeof token === "string" ? start + 1 : end; at <= end; at++) {
      if (lines.charCodeAt(at - 1) !== LF) continue;
      if (at > latest) return best.at > earliest / 2 ? best.at : at;
      indentation.lastIndex = at;
      const indent = at < earliest ? Infinity : indentation.exec(lines)?.[0].length ?? Infinity;
      if (indent <= best.indent) best = { at, indent };
    }
    start = end;
  }
  return lines.length;
}
