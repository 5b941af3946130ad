import type { Quote } from "../meaning.ts";
import type { BlockToken } from "./block_tokens.ts";
import { HtmlSetter } from "./html_block.ts";
import type { Context } from "./context.ts";
import { readInline } from "./inline.ts";
import type { Line } from "./marked_text.ts";
import type { PartSetter } from "./part_setter.ts";
import { readRows } from "./table.ts";

const TASK = /^\[([ xX])\](?:[ \t]+|$)/;
const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n[ \t]*|$)/i;
/** The tokens that a table of HTML can hold. */
const IN_CELLS = /^(html_block|paragraph_open|paragraph_close)$/;
const CONTAINER = /^(?:\w+_list|list_item|blockquote)_(open|close)$/;

/** Goes through the parser's block tokens, and tells a setter what they are. */
export class TokenWalker {
  readonly #setter: PartSetter;
  readonly #context: Context;
  readonly #html: HtmlSetter;

  constructor(setter: PartSetter, context: Context) {
    this.#setter = setter;
    this.#context = context;
    this.#html = new HtmlSetter(setter, context);
  }

  /** Uses the tokens up, so that their memory can go to the blocks. */
  set(tokens: BlockToken[]): void {
    const { prefixes } = this.#setter;
    const loose = looseLists(tokens);
    tokens.reverse();
    for (let token; (token = tokens.pop());) {
      const { line } = token;
      if (!IN_CELLS.test(token.type)) this.#html.giveUpTable();
      const edge = CONTAINER.exec(token.type)?.[1];
      if (edge === "open") this.#html.elements.enter();
      else if (edge === "close") this.#html.elements.leave();
      switch (token.type) {
        case "bullet_list_open":
        case "ordered_list_open": {
          const start = token.tag === "ol" ? Number(tokens.at(-1)!.info) : undefined;
          prefixes.openList({ sign: token.markup, start, isLoose: loose.has(token) });
          break;
        }
        case "bullet_list_close":
        case "ordered_list_close":
          prefixes.closeList();
          break;
        case "list_item_open": {
          const hasText = tokens.at(-1)!.type === "paragraph_open";
          prefixes.openItem({ line, isDone: hasText ? takeTask(tokens.at(-2)!) : undefined });
          break;
        }
        case "blockquote_open":
          this.#openQuote(token, tokens);
          break;
        case "list_item_close":
        case "blockquote_close":
          this.#setter.leave();
          break;
        case "paragraph_open":
          this.#html.paragraph(tokens.at(-1)!.content, tokens.pop()!.line);
          break;
        case "heading_open":
          this.#setter.heading(this.#boldLines(tokens.pop()!), Number(token.tag[1]));
          break;
        default:
          this.#setLeaf(token);
      }
    }
  }

  /** Ends the text or a note, and with it any HTML that is still open. */
  end(): void {
    this.#html.giveUpTable();
    this.#html.elements.leave();
  }

  #openQuote({ line, level }: BlockToken, rest: BlockToken[]): void {
    // As on GitHub, an alert is inside nothing else.
    const alert = level === 0 ? takeAlert(rest) : undefined;
    this.#setter.prefixes.openQuote(line, alert);
    if (!alert) return;
    const content = alert[0].toUpperCase() + alert.slice(1);
    this.#setter.label(this.#boldLines({ content, line }), { isClose: true });
  }

  #boldLines({ content, line }: Pick<BlockToken, "content" | "line">): Line[] {
    return readInline(content, { ...this.#context, line, isBold: true });
  }

  #setLeaf({ type, content, meta, line, info }: BlockToken): void {
    const setter = this.#setter;
    if (type === "hr") setter.rule(line);
    else if (type === "page_break") setter.pageBreak();
    else if (type === "table") {
      const rows = readRows(meta!, { ...this.#context, line });
      setter.table(rows, { aligns: meta!.aligns, hasHead: true });
    } else if (type === "html_block") this.#html.block(content, line);
    else if (type === "math_block") setter.code(content.trimEnd(), { line, language: "math" });
    else if ((type === "fence" || type === "code_block") && content !== "") {
      setter.code(content.replace(/\n$/, ""), {
        line: type === "fence" ? line + 1 : line,
        language: /[\w+#.-]+/.exec(info ?? "")?.[0],
      });
    }
  }
}

/** The parser tells that a list is tight only by hiding the paragraphs of its items. */
function looseLists(tokens: BlockToken[]): Set<BlockToken> {
  const loose = new Set<BlockToken>();
  const lists: BlockToken[] = [];
  for (const token of tokens) {
    const list = lists.at(-1);
    if (token.type.endsWith("_list_open")) lists.push(token);
    else if (token.type.endsWith("_list_close")) lists.pop();
    else if (token.type === "paragraph_open" && !token.hidden && list?.level === token.level - 2) {
      loose.add(list);
    }
  }
  return loose;
}

/** Takes any task's box off the first text of an item. Returns whether it is ticked. */
function takeTask(text: BlockToken): boolean | undefined {
  const box = TASK.exec(text.content);
  if (!box) return undefined;
  text.content = text.content.slice(box[0].length);
  return box[1] !== " ";
}

/** Takes the line that names an alert off the first text of a quote, whose tokens are last. */
function takeAlert(tokens: BlockToken[]): Quote["alert"] {
  const text = tokens.at(-2)!;
  const name = tokens.at(-1)!.type === "paragraph_open" && ALERT.exec(text.content);
  if (!name) return undefined;
  text.content = text.content.slice(name[0].length);
  text.line++;
  return name[1].toLowerCase() as Quote["alert"];
}
