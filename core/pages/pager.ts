import type { Page } from "../page.ts";
import {
  AT_FORM_FEED,
  BLANK,
  JUSTIFY,
  PAGE_BREAK,
  SpanRow,
  UNTERMINATED,
} from "../rows/span_row.ts";
import { NUMBER_CELLS, type Settings } from "../settings.ts";
import { fillAcross, fillDown, type Filled } from "./fill.ts";
import type { RowQueue, Step } from "./row_queue.ts";

/** A form feed, the end of the text, or the page itself. What follows a full page is not known. */
export type Stop = "formFeed" | "end" | "full";

/** A page as the engine's own commands see it. */
export interface Sheet extends Page {
  readonly columns: readonly { readonly width: number; readonly rows: readonly SpanRow[] }[];
  /** For each source, what stopped its text on this page. */
  readonly stops: readonly Stop[];
  /** Whether more of this page follows in the next sheet. See `Dialect.partialPages`. */
  readonly isPartial: boolean;
}

const NO_ROWS: readonly SpanRow[] = Object.freeze([]);

/** Takes one source's rows for one page after another. */
export class Pager {
  readonly queue: RowQueue;
  /** What stopped the last page. */
  stop: Stop = "full";
  /** Whether the last `take` stopped in mid-page for want of text. */
  isPartial = false;
  readonly #settings: Settings;
  #wasFull = false;
  /** The rows that earlier parts of the page have had. */
  #taken = 0;

  constructor(queue: RowQueue, settings: Settings) {
    this.queue = queue;
    this.#settings = settings;
  }

  /** The rows of each column of the next page, or `undefined` when there is no next page. */
  *take(): Step<SpanRow[][] | undefined> {
    const queue = this.queue, settings = this.#settings, { layout, dialect } = settings;
    // Flowed text has no empty pages, and a form feed after a full page has nothing left to do.
    if (layout.paragraphs !== "verbatim") {
      while (yield* queue.skipPageBreak()) continue;
    } else if (this.#wasFull && !dialect.formFeedIsNewline) yield* queue.skipPageBreak();
    if (dialect.beforePage) yield* dialect.beforePage(queue, this.#wasFull);
    this.#wasFull = false;
    this.stop = "end";
    if (!(yield* queue.peek()) && !this.isPartial) return undefined;

    const isAcross = layout.across && layout.columns > 1;
    const { columns, ranOut } = dialect.partialPages && layout.columns === 1
      ? this.#fillPart()
      : yield* (isAcross ? fillAcross : fillDown)(queue, settings);
    const lastFlags = columns.at(-1)!.at(-1)?.flags ?? 0;
    if (!ranOut && !(lastFlags & (AT_FORM_FEED | UNTERMINATED))) {
      this.stop = "full";
      this.#wasFull = !this.isPartial;
    } else if (yield* queue.skipPageBreak()) this.stop = "formFeed";
    if (layout.align === "classic" && !isAcross) yield* this.#stretchBottomRows(columns);
    queue.commit();
    return layout.doubleSpace ? columns.map(doubleSpace) : columns;
  }

  #fillPart(): Filled {
    const rows: SpanRow[] = [], room = this.#settings.height - this.#taken;
    this.isPartial = !this.queue.fill(rows, room);
    this.#taken = this.isPartial ? this.#taken + rows.length : 0;
    return { columns: [rows], ranOut: !this.isPartial && rows.length < room };
  }

  /** The original Paperize stretches a paragraph's last row at the foot of a full column. */
  *#stretchBottomRows(columns: SpanRow[][]): Step {
    for (let index = 0; index < columns.length; index++) {
      const rows = columns[index], row = rows[rows.length - 1];
      if (rows.length < this.#settings.height || !row.endsParagraph) continue;
      if (row.kind !== "flowed" || row.align === "center") continue;
      if (columns[index + 1]?.length > 0 || (yield* this.#hasMoreText())) row.flags |= JUSTIFY;
    }
  }

  *#hasMoreText(): Step<boolean> {
    for (let ahead = 0, row; (row = yield* this.queue.peek(ahead)); ahead++) {
      if (!(row.flags & PAGE_BREAK) && (row.width > 0 || row.flags & BLANK)) return true;
    }
    return false;
  }
}

function doubleSpace(rows: SpanRow[]): SpanRow[] {
  return rows.flatMap((row, index) => index > 0 ? [SpanRow.empty(row.line, BLANK), row] : [row]);
}

/** Makes the pages of one source, or of several side by side, and yields any queue to be loaded. */
export function* makeSheets(
  pagers: Pager[],
  { settings, source }: { settings: Settings; source: Page["source"] },
): Generator<Sheet | RowQueue> {
  const { layout, textWidths } = settings, numberCells = layout.number ? NUMBER_CELLS : 0;
  const emptyColumns = textWidths.map((width) => ({ width: width + numberCells, rows: NO_ROWS }));
  for (let number = 1;;) {
    const columns = emptyColumns.slice();
    let isPage = false;
    for (let first = 0; first < pagers.length; first++) {
      const filled = yield* pagers[first].take(), { extraDigits } = pagers[first].queue;
      isPage ||= filled !== undefined;
      filled?.forEach((rows, index) => {
        columns[first + index] = { width: columns[first + index].width + extraDigits, rows };
      });
    }
    if (!isPage) return;
    const { isPartial } = pagers[0];
    yield { number, source, columns, layout, stops: pagers.map(({ stop }) => stop), isPartial };
    if (!isPartial) number++;
  }
}
