import type { BlockTable } from "../block_table.ts";
import { HEADING, PAGE_BREAK, RAGGED, type Shape } from "../shape.ts";
import { type ChapterRule, chapterRuleFor, isChapter, type Kind } from "./chapter_rule.ts";
import { type Piece, piecesOf, reshape } from "./pieces.ts";
import { headsContents, isNameless, isNumbered, keyOf } from "./words.ts";

/** The licence that follows this line of Project Gutenberg's is no part of the book. */
const END_OF_BOOK = /^\*\*\* ?END OF TH/;
const QUOTED_NAME = /^["“‘«»„].{0,60}\p{L}["”’»«“]$/u;

/** How a heading that starts a page is set. */
const OPENING: Partial<Shape> = { level: 1, isCentred: true, spans: true };
/** An empty row above or below a chapter's heading. */
const ROOM: Shape = { ...RAGGED, spans: true, staysWithNext: true };

export interface ChapterOptions extends Kind {
  /** If each chapter starts a page: how many empty rows stand above its heading. */
  sink: number | undefined;
}

/** Marks the chapters among blocks, as they come. It looks only back, once it has its rule. */
export class Chapters {
  readonly #blocks: BlockTable;
  readonly #options: ChapterOptions;
  readonly #rule: ChapterRule;
  /** How many blocks it has seen, with those that have been forgotten. */
  #seen = 0;
  /** The chapter whose heading was the last piece. */
  #heading: Piece | undefined;
  #hasTitle = false;
  /** Whether chapters have had their names below their numbers. */
  #hasNames = false;
  #hasEnded = false;
  #insertions: { before: number; shape: Shape }[] = [];

  /** The rule is taken from the blocks that there are so far. */
  constructor(blocks: BlockTable, options: ChapterOptions) {
    this.#blocks = blocks;
    this.#options = options;
    this.#rule = chapterRuleFor([...piecesOf(blocks)], options);
  }

  /** Marks those that are new. */
  mark(): void {
    const blocks = this.#blocks;
    const pieces = [...piecesOf(blocks, this.#seen - blocks.forgotten.blocks)];
    for (const [at, piece] of pieces.entries()) this.#take(piece, pieces.slice(at + 1, at + 3));
    blocks.insertEmpty(this.#insertions.splice(0));
    this.#seen = blocks.forgotten.blocks + blocks.count;
  }

  #take(piece: Piece, following: Piece[]): void {
    const [next] = following;
    const heading = this.#heading;
    if (heading && this.#completes(heading, piece)) return;
    this.#heading = undefined;
    this.#hasEnded ||= END_OF_BOOK.test(piece.text);
    // A heading with no text before the contents is the last line of a title page.
    const leadsToContents = this.#options.isPlain && next?.level !== undefined &&
      headsContents(next.text);
    const isOpening = !this.#hasEnded && isChapter(piece, this.#rule) && !leadsToContents &&
      !this.#isTitle(piece, following);
    if (isOpening) return this.#open(piece);
    if (heading && this.#options.sink) this.#insert(piece, ROOM);
    if (piece.level !== undefined && !piece.shape.isHeadline) this.#setLesser(piece);
  }

  /** A headline is a chapter's heading after all, if its like recur and it has text of its own. */
  #isTitle({ shape, text }: Piece, following: Piece[]): boolean {
    const { isPlain, isPart } = this.#options;
    if (!shape.isHeadline) {
      return isPlain && !isPart && keyOf(text) === keyOf(this.#blocks.document?.title ?? "");
    }
    const hasByline = following[0]?.shape.isByline === true;
    return this.#rule.level > 1 || following[Number(hasByline)]?.level === 1 ||
      !isPart && hasByline;
  }

  #open(piece: Piece): void {
    this.#heading = piece;
    this.#startPage(piece);
    this.#setHeading(piece, piece);
  }

  #startPage(piece: Piece): void {
    const { sink } = this.#options;
    if (sink === undefined) return;
    this.#insert(piece, PAGE_BREAK);
    this.#blocks.dropGap(piece.first);
    for (let row = 0; row < sink; row++) this.#insert(piece, ROOM);
  }

  /** Takes a piece as more of a chapter's heading, if it is its byline, or the name after its number. */
  #completes(heading: Piece, piece: Piece): boolean {
    const { shape, level, text } = piece;
    if (shape.isByline) {
      reshape(this.#blocks, piece, { isHeadline: false, spans: this.#options.sink !== undefined });
      return true;
    }
    if (!this.#options.isPlain || !isNameless(heading.text) || heading.end !== piece.first) {
      return false;
    }
    // A name in quotation marks has not been taken for a heading.
    const isQuoted = this.#hasNames && shape.role === "body" && QUOTED_NAME.test(text);
    if (!isQuoted && (level !== heading.level || isNumbered(text))) return false;
    if (isQuoted) reshape(this.#blocks, piece, HEADING);
    this.#hasNames = true;
    heading.text += `${/\p{P}$/u.test(heading.text) ? "" : "."} ${text}`;
    for (const part of [heading, piece]) this.#setHeading(part, heading);
    return true;
  }

  #setHeading(part: Piece, { text: chapter, shape: { anchor }, level }: Piece): void {
    const own = this.#options.sink === undefined ? { level } : OPENING;
    // Without a page of its own, a headline stays one.
    const stays = part.shape.isHeadline && this.#options.sink === undefined;
    reshape(this.#blocks, part, { chapter, anchor, ...!stays && { isHeadline: false, ...own } });
  }

  /** Sets a heading that is no chapter. Sections rise by as many levels as their chapters have. */
  #setLesser(piece: Piece): void {
    const { level, needsNumber } = this.#rule;
    const startsPages = this.#options.sink !== undefined;
    const rise = startsPages ? Math.max(0, level - 1) : 0;
    if (this.#isTitle(piece, [])) {
      // The title stands once more above the story.
      if (this.#hasTitle) this.#startPage(piece);
      this.#hasTitle = true;
      if (startsPages) reshape(this.#blocks, piece, OPENING);
    } else if (piece.level! > level) {
      reshape(this.#blocks, piece, { level: piece.level! - rise });
    } else if (startsPages && headsContents(piece.text)) {
      this.#startPage(piece);
      reshape(this.#blocks, piece, OPENING);
    } else if (needsNumber) {
      // It is lower than a section, so that no contents list it.
      reshape(this.#blocks, piece, { level: Math.min(6, level - rise + 2) });
    }
  }

  #insert({ first }: Piece, shape: Shape): void {
    this.#insertions.push({ before: first, shape });
  }
}
