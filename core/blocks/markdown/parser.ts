import { loadMarkdownIt, type MarkdownIt, type Token } from "../../libraries/markdown_it.ts";
import { readBareAddresses } from "./bare_addresses.ts";
import { type BlockToken, useBlockTokens } from "./block_tokens.ts";
import { DEEPEST, LimitError, MOST_INLINE_TOKENS } from "./limits.ts";
import { readMath } from "./math_rules.ts";
import { readNotes } from "./note_rules.ts";
import { readPageBreaks } from "./page_breaks.ts";
import { keepEveryCell } from "./table_rule.ts";
import { readSingleTildes } from "./tilde_rule.ts";

const ENTITY = /&#?[a-z\d]{1,32};/gi;

/** An inline token, with its place in its block: where it starts, or for plain text where it ends. */
export type InlineToken = Token & { offset?: number };

/** markdown-it, for one document, made to drop nothing and to tell where things are. */
export class Parser {
  readonly #markdown: MarkdownIt;
  /** Where the parser keeps the document's link definitions. */
  readonly #definitions = {};
  /** An address in ASCII, as a browser would ask for it. */
  readonly encodeAddress: (address: string) => string;

  private constructor(markdown: MarkdownIt) {
    this.#markdown = markdown;
    this.encodeAddress = markdown.normalizeLink.bind(markdown);
    // Addresses stay as they were written, for `Addresses` to judge.
    markdown.validateLink = () => true;
    markdown.normalizeLink = (address) => address;
    markdown.normalizeLinkText = (address) => address;
    markdown.set({ maxNesting: DEEPEST });
    // Inline tokens take most of the memory, so they are made for one block at a time.
    markdown.core.ruler.enableOnly(["normalize", "block"]);
    keepEveryCell(markdown);
    readNotes(markdown);
    readBareAddresses(markdown);
    readSingleTildes(markdown);
    useBlockTokens(markdown);
    noteOffsets(markdown);
  }

  /** With `isStrict` it finds only the blocks that every reader of GitHub's Markdown finds. */
  static async load({ isStrict = false } = {}): Promise<Parser> {
    const markdown = await loadMarkdownIt();
    if (!isStrict) markdown.use(readMath).use(readPageBreaks);
    return new Parser(markdown);
  }

  blocksOf(text: string): BlockToken[] {
    return this.#markdown.parse(text, this.#definitions) as unknown as BlockToken[];
  }

  inlinesOf(text: string): InlineToken[] {
    const tokens: Token[] = [];
    this.#markdown.inline.parse(text, this.#markdown, this.#definitions, tokens);
    return tokens;
  }

  /** Text of raw HTML with its entities decoded. A backslash means nothing there. */
  decodeEntities(text: string): string {
    return text.replace(ENTITY, (entity) => this.#markdown.utils.unescapeAll(entity));
  }
}

function noteOffsets({ inline }: MarkdownIt): void {
  inline.State = class extends inline.State {
    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      return this.#placed(super.push(type, tag, nesting));
    }

    override pushPending(): Token {
      return this.#placed(super.pushPending());
    }

    #placed(token: InlineToken): Token {
      if (this.tokens.length > MOST_INLINE_TOKENS) {
        throw new LimitError("has a paragraph with more markup than can be held");
      }
      token.offset = this.pos;
      return token;
    }
  };
}
