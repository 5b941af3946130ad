import type { BlockToken } from "./block_tokens.ts";
import { setHtml } from "./html_block.ts";
import type { Context } from "./context.ts";
import { readInline } from "./inline.ts";
import type { Line } from "./marked_text.ts";
import type { PartSetter } from "./part_setter.ts";
import { readRows } from "./table.ts";

const TASK = /^\[([ xX])\](?:[ \t]+|$)/;

/** Goes through the parser's block tokens, and tells a setter what they are. */
export class TokenWalker {
  readonly #setter: PartSetter;
  readonly #context: Context;

  constructor(setter: PartSetter, context: Context) {
    this.#setter = setter;
    this.#context = context;
  }

  /** Uses the tokens up, so that their memory can go to the blocks. */
  set(tokens: BlockToken[]): void {
    const { prefixes } = this.#setter;
    const loose = looseLists(tokens);
    tokens.reverse();
    for (let token; (token = tokens.pop());) {
      const { line } = token;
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
          prefixes.openQuote(line);
          break;
        case "list_item_close":
        case "blockquote_close":
          this.#setter.leave();
          break;
        case "paragraph_open":
          this.#setter.paragraph(this.#linesOf(tokens.pop()!, { isBold: false }));
          break;
        case "heading_open":
          this.#setter.heading(
            this.#linesOf(tokens.pop()!, { isBold: true }),
            Number(token.tag[1]),
          );
          break;
        default:
          this.#setLeaf(token);
      }
    }
  }

  #linesOf({ content, line }: BlockToken, { isBold }: { isBold: boolean }): Line[] {
    return readInline(content, { ...this.#context, line, isBold });
  }

  #setLeaf({ type, content, meta, line, info }: BlockToken): void {
    const setter = this.#setter;
    if (type === "hr") setter.rule(line);
    else if (type === "table") {
      setter.table(readRows(meta!, this.#context), { aligns: meta!.aligns, line });
    } else if (type === "html_block") setHtml(content, { ...this.#context, setter, line });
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
