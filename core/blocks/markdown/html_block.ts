import type { Context } from "./context.ts";
import { HtmlElements } from "./html_elements.ts";
import { piecesOf } from "./html_pieces.ts";
import { type Placed, setRows, tableOf } from "./html_table.ts";
import { readInline } from "./inline.ts";
import { MarkedText, printable } from "./marked_text.ts";
import { pageBreaksOf } from "./page_breaks.ts";
import type { PartSetter } from "./part_setter.ts";
import { addPiece, PARAGRAPH } from "./raw_html.ts";

const PREFORMATTED = /^(pre|script|style|textarea)$/;
const HEADING = /^h[1-6]$/;
const TABLE_TAG = /<\/?t(?:able|[dhr])[\s>]/i;
const CODE_SPAN = /`+[^`]*`+/g;

/** Sets a document's blocks of HTML, and the paragraphs of Markdown that may stand inside them. */
export class HtmlSetter {
  readonly elements: HtmlElements;
  readonly #setter: PartSetter;
  readonly #context: Context;
  /** The text of the paragraph or heading that is being read, or else the code. */
  #out: MarkedText | undefined;
  #code: { tag: string; text: string; line: number } | undefined;
  /** What has come of an open table, which is held for as long as cells can hold it. */
  #table: Placed[] | undefined;

  constructor(setter: PartSetter, context: Context) {
    this.elements = new HtmlElements(setter, context);
    this.#setter = setter;
    this.#context = context;
  }

  /** Sets a block of HTML, which starts on some `line`. */
  block(html: string, line: number): void {
    for (const piece of piecesOf(html)) {
      this.#take({ ...piece, line });
      line += piece.source.split("\n").length - 1;
    }
    this.#endText();
  }

  /** Sets a paragraph of Markdown. */
  paragraph(source: string, line: number): void {
    if (TABLE_TAG.test(source)) this.giveUpTable();
    this.#take({ source, line, isMarkdown: true });
  }

  /** A table that holds code, another table or the like is a layout. Its cells follow each other. */
  giveUpTable(): void {
    const pieces = this.#table;
    if (!pieces) return;
    this.#table = undefined;
    for (const piece of pieces) this.#set(piece);
    this.#endText();
  }

  #take(piece: Placed): void {
    const { tag = "", isClosing } = piece;
    if (!isClosing && (tag === "table" || PREFORMATTED.test(tag))) this.giveUpTable();
    if (this.#table && tag === "table") this.#endTable(this.#table);
    if (this.#table) this.#table.push(piece);
    else this.#set(piece);
    if (tag === "table" && !isClosing && !this.#code) this.#table = [];
  }

  #endTable(pieces: Placed[]): void {
    const { caption, rows } = tableOf(pieces);
    // One cell is only a frame.
    if (rows.flat().length < 2) return this.giveUpTable();
    this.#table = undefined;
    for (const piece of caption) this.#set(piece);
    this.#endText();
    setRows(rows, { setter: this.#setter, context: this.#context });
  }

  #set(piece: Placed): void {
    const { source, tag = "", isClosing, line } = piece;
    if (piece.isMarkdown) return this.#setMarkdown(piece);
    const out = this.#out ??= new MarkedText(this.#context, line);
    const nextLine = line + source.split("\n").length - 1;
    out.reach(line);
    if (this.#code) this.#addCode(piece, this.#code);
    else if (PREFORMATTED.test(tag) && !isClosing) this.#code = { tag, text: "", line: nextLine };
    else {
      this.#follow(piece);
      addPiece(piece, { out, parser: this.#context.parser, isListed: this.elements.isInList });
    }
    out.reach(nextLine);
  }

  /** Does what a tag means for the blocks around it. */
  #follow(piece: Placed): void {
    const { tag = "", isClosing, line } = piece;
    const isBlock = PARAGRAPH.test(tag) || tag === "li" && this.elements.isInList;
    const { before, after } = pageBreaksOf(piece);
    if (!isBlock && !before && !after) return;
    this.#flush();
    if (!isBlock) this.#setter.pageBreak();
    else if (isClosing) this.elements.close(tag);
    else this.elements.open(piece, line);
    if (tag === "hr" && !before && !after) this.#setter.rule(line);
  }

  #addCode({ source, tag, isText, isClosing }: Placed, code: { tag: string; text: string }): void {
    const decode = (text: string): string => printable(this.#context.parser.decodeEntities(text));
    if (isText) code.text += source.replace(/[^\n\v\t]+/g, decode);
    else if (tag === "br") code.text += "\v";
    else if (isClosing && tag === code.tag) this.#flush();
  }

  /** A tag in the midst of Markdown may still close an element, or ask for a new page. */
  #setMarkdown({ source, line }: Placed): void {
    this.#endText();
    const tags = source.includes("<") ? [...piecesOf(source.replace(CODE_SPAN, ""))] : [];
    const breaks = tags.map(pageBreaksOf);
    if (breaks.some(({ before }) => before)) this.#setter.pageBreak();
    this.#setter.paragraph(readInline(source, { ...this.#context, line }));
    if (breaks.some(({ after }) => after)) this.#setter.pageBreak();
    const opened = new Set(tags.map(({ tag, isClosing }) => !isClosing && tag));
    for (const { tag } of tags) if (tag && !opened.has(tag)) this.elements.close(tag);
  }

  /** Styles and links end with their block. */
  #endText(): void {
    if (!this.#out) return;
    this.#out.closeLink();
    this.#flush();
    this.#out = undefined;
    this.elements.closeLeaf();
  }

  #flush(): void {
    const setter = this.#setter;
    const lines = this.#out!.take();
    const tag = this.elements.innermost;
    if (HEADING.test(tag)) setter.heading(lines, Number(tag[1]));
    else if (tag === "summary") setter.label(lines);
    else setter.paragraph(lines);
    const code = this.#code;
    this.#code = undefined;
    if (!code?.text.trim()) return;
    const skipped = Number(code.text.startsWith("\n"));
    setter.code(code.text.slice(skipped).trimEnd(), { line: code.line + skipped });
  }
}
