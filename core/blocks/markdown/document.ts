import type { Token } from "../../libraries/markdown_it.ts";
import { type Context, readInline } from "./inline.ts";
import { setHtml } from "./raw_html.ts";
import type { Setter } from "./setter.ts";
import { readTable } from "./table.ts";
import type { TableSource } from "./table_rule.ts";

const TASK = /^\[([ xX])\](?:[ \t]+|$)/;

/** Goes through the parser's block tokens, and tells a setter what they are. */
export class Document {
  readonly #setter: Setter;
  readonly #context: Context;

  constructor(setter: Setter, context: Context) {
    this.#setter = setter;
    this.#context = context;
  }

  set(tokens: Token[]): void {
    const { nest } = this.#setter;
    const loose = looseLists(tokens);
    for (const [index, token] of tokens.entries()) {
      const line = (token.map?.[0] ?? 0) + 1;
      switch (token.type) {
        case "bullet_list_open":
        case "ordered_list_open": {
          const start = token.tag === "ol" ? Number(tokens[index + 1].info) : undefined;
          nest.openList({ sign: token.markup, start, isLoose: loose.has(token) });
          break;
        }
        case "bullet_list_close":
        case "ordered_list_close":
          nest.closeList();
          break;
        case "list_item_open":
          nest.openItem({ line, isDone: takeTask(tokens, index) });
          break;
        case "blockquote_open":
          nest.openQuote(line);
          break;
        case "list_item_close":
        case "blockquote_close":
          this.#setter.leave();
          break;
        case "inline":
          this.#setText(token, { opener: tokens[index - 1], line });
          break;
        default:
          this.#setLeaf(token, line);
      }
    }
  }

  #setText({ content }: Token, { opener, line }: { opener: Token; line: number }): void {
    const isBold = opener.type === "heading_open";
    const lines = readInline(content, { ...this.#context, line, isBold });
    if (isBold) this.#setter.heading(lines, Number(opener.tag[1]));
    else this.#setter.paragraph(lines);
  }

  #setLeaf({ type, content, meta }: Token, line: number): void {
    const setter = this.#setter;
    if (type === "hr") setter.rule(line);
    else if (type === "table") setter.table(readTable(meta as TableSource, this.#context), line);
    else if (type === "html_block") setHtml(content, { ...this.#context, setter, line });
    else if ((type === "fence" || type === "code_block") && content !== "") {
      setter.code(content.replace(/\n$/, ""), type === "fence" ? line + 1 : line);
    }
  }
}

/** The parser tells that a list is tight only by hiding the paragraphs of its items. */
function looseLists(tokens: Token[]): Set<Token> {
  const loose = new Set<Token>();
  const lists: Token[] = [];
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

/** Takes a task's box off the text of the item that opens at an index. Returns whether it is ticked. */
function takeTask(tokens: Token[], index: number): boolean | undefined {
  if (tokens[index + 1].type !== "paragraph_open") return undefined;
  const text = tokens[index + 2];
  const box = TASK.exec(text.content);
  if (!box) return undefined;
  text.content = text.content.slice(box[0].length);
  return box[1] !== " ";
}
