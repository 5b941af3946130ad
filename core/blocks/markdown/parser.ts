import { loadMarkdownIt, type MarkdownIt, type Token } from "../../libraries/markdown_it.ts";
import { DEEPEST, LimitError } from "./limits.ts";
import { keepEveryCell } from "./table_rule.ts";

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
    // Addresses stay as they were written, for `Links` to judge.
    markdown.validateLink = () => true;
    markdown.normalizeLink = (address) => address;
    markdown.normalizeLinkText = (address) => address;
    markdown.set({ maxNesting: DEEPEST });
    // Inline tokens take most of the memory, so they are made for one block at a time.
    markdown.core.ruler.enableOnly(["normalize", "block"]);
    keepEveryCell(markdown);
    refuseDeepNesting(markdown);
    noteOffsets(markdown);
  }

  static async load(): Promise<Parser> {
    return new Parser(await loadMarkdownIt());
  }

  blocksOf(text: string): Token[] {
    return this.#markdown.parse(text, this.#definitions);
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

function refuseDeepNesting({ block }: MarkdownIt): void {
  block.State = class extends block.State {
    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      const token = super.push(type, tag, nesting);
      if (this.level >= DEEPEST && (type === "blockquote_open" || type === "list_item_open")) {
        throw new LimitError(`line ${this.line + 1} is nested too deeply for Markdown`);
      }
      return token;
    }
  };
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
      token.offset = this.pos;
      return token;
    }
  };
}
