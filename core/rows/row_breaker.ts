import type { Settings } from "../settings.ts";
import { Flow } from "./flow.ts";
import { prepareToBreak } from "./ideographs.ts";
import { FOOT, type Item, ONE_ROW, Paragraph } from "./paragraph.ts";
import { KIND, type SpanRow, VERBATIM } from "./span_row.ts";
import { setLine, wrapLine } from "./verbatim.ts";

/** Rows are made in small batches, so that they die young and the collector has little to move. */
const BATCH = 128;
/** A row that has taken this much text without ending waits for as much again before a new try. */
const STUBBORN_ROW = 1 << 20;

type BreakSettings = Pick<Settings, "layout" | "dialect">;

/** Turns items into rows, at whatever width is asked, and takes rows back to break them again. */
export class RowBreaker {
  readonly #flow: Flow;
  readonly #settings: BreakSettings;
  readonly #setLine: (line: SpanRow, width: number) => Item | undefined;
  /** The items to come. The next is last, so that both taking and putting back are cheap. */
  #items: Item[] = [];
  readonly #limits = { width: 0, most: BATCH };

  private constructor(settings: BreakSettings, flow: Flow) {
    const { dialect } = settings;
    this.#flow = flow;
    this.#settings = settings;
    this.#setLine = dialect.setLine ?? setLine;
  }

  static async create(settings: BreakSettings): Promise<RowBreaker> {
    const { layout } = settings;
    const hyphenator = layout.hyphenate && layout.paragraphs !== "verbatim"
      ? await (await import("./hyphenator.ts")).Hyphenator.load(layout.lang)
      : undefined;
    return new RowBreaker(settings, new Flow(layout, hyphenator));
  }

  /** Takes over a list of items, which follow those it has. */
  async add(items: Item[]): Promise<void> {
    if (this.#settings.layout.paragraphs !== "verbatim") await prepareToBreak(items);
    const waiting = this.#items;
    this.#items = items.reverse();
    for (const item of waiting) items.push(item);
  }

  /** Adds a batch of rows to a list. Returns false if it needs more items to make any. */
  addRows(rows: SpanRow[], width: number): boolean {
    const items = this.#items, before = rows.length;
    while (items.length > 0 && rows.length - before < BATCH) {
      let item = items.pop();
      if (!(item instanceof Paragraph)) {
        if ((item!.flags & KIND) === VERBATIM) item = this.#setLine(item!, width);
        if (!(item instanceof Paragraph)) {
          if (item) rows.push(item);
          continue;
        }
      }
      const count = rows.length;
      if (!item.isWaiting) this.breakParagraph(item, rows, width);
      if (item.at === item.end && !item.isOpen) continue;
      if (rows.length > count) items.push(item);
      else if (!this.#joinNextPiece(item)) break;
    }
    return rows.length > before;
  }

  /** Adds some of a paragraph's rows to a list. */
  breakParagraph(paragraph: Paragraph, rows: SpanRow[], width: number): void {
    if (paragraph.rows) {
      for (const row of paragraph.rows) rows.push(row);
      paragraph.rows = undefined;
      paragraph.at = paragraph.end;
    } else if ((paragraph.flags & KIND) === VERBATIM) {
      rows.push(wrapLine(paragraph, width, this.#settings.layout.overflow));
    } else {
      this.#limits.width = width;
      this.#flow.addRows(paragraph, rows, this.#limits);
    }
  }

  /** Moves the rest of an open piece to the next. If that has not come, the piece waits. */
  #joinNextPiece(piece: Paragraph): boolean {
    const items = this.#items as Paragraph[], rest = piece.end - piece.at;
    const wanted = rest < STUBBORN_ROW ? 0 : rest;
    let count = 0, isEnough = false;
    for (let size = 0; !isEnough && count < items.length;) {
      const next = items[items.length - ++count];
      size += next.end - next.start;
      isEnough = size >= wanted || !next.isOpen;
    }
    if (isEnough) {
      for (; count > 1; count--) items.pop()!.passRestTo(items.at(-1)!);
      piece.passRestTo(items.at(-1)!);
    } else items.push(Object.assign(piece, { isWaiting: true }));
    return isEnough;
  }

  /** Takes back the latest rows, so that their text is broken again. See `Measure` for `foot`. */
  takeBack(rows: SpanRow[], { foot = 0 } = {}): void {
    const items = this.#items, next = items.at(-1);
    if (next instanceof Paragraph) next.isWaiting = false; // The width may be about to change.
    for (let index = rows.length - 1; index >= 0; index--) {
      const row = rows[index], item = row.origin ?? row;
      if (items.at(-1) !== item) items.push(item);
      row.origin?.rewind(row);
    }
    if (foot > 0) rows[0].origin!.context = rows[0].context & ~FOOT | foot * ONE_ROW;
  }
}
