import { totalWidth } from "../options/widths.ts";
import type { Pager } from "./pager.ts";
import type { RowQueue, Step } from "./row_queue.ts";
import type { StoredBand, StoredColumn, StoredPage } from "./stored_page.ts";

/** Gives the bands of one page after another, and then `undefined`. */
export interface Filler {
  take(): Step<StoredBand[] | undefined>;
}

/** Fills each source's columns by themselves. Nothing of theirs spans. */
export function sideBySide(pagers: readonly Pager[]): Filler {
  if (pagers.length === 1) return pagers[0];
  return {
    *take(): Step<StoredBand[] | undefined> {
      const columns: StoredColumn[] = [];
      let isPage = false;
      for (const pager of pagers) {
        const filled = yield* pager.take();
        isPage ||= filled !== undefined;
        columns.push(...filled?.[0].columns ?? pager.emptyColumns());
      }
      return isPage ? [{ columns, spans: false }] : undefined;
    },
  };
}

interface Making extends Pick<StoredPage, "layout" | "language" | "measure"> {
  filler: Filler;
  /** Takes the band that stands above all the sources on the first page. */
  opening?: Step<StoredBand | undefined>;
}

/** Makes the pages of one source, or of several side by side, and yields any queue to be loaded. */
export function* makePages(
  pagers: readonly Pager[],
  { filler, opening, layout, language, measure }: Making,
): Generator<StoredPage | RowQueue> {
  const emptyColumns = (): StoredColumn[] => pagers.flatMap((pager) => pager.emptyColumns());
  let headline = opening && (yield* opening);
  // The first chapter, too, has a page of its own.
  let isAlone = headline && layout.chapters && (yield* pagers[0].queue.skipPageBreak());
  if (headline && !isAlone) {
    for (const pager of pagers) pager.giveUpRows(headline.columns[0].count + 1);
  }
  for (let number = 1;;) {
    // A headline has a page even if no text follows it.
    const bands = (isAlone ? undefined : yield* filler.take()) ??
      (headline && [{ columns: emptyColumns(), spans: false }]);
    if (!bands) return;
    const columns = bands.find(({ spans }) => !spans)?.columns ?? emptyColumns();
    if (headline) {
      headline.columns[0].width = totalWidth(columns.map(({ width }) => width), layout);
      bands.unshift(headline);
    }
    const [{ isPartial, queue: { document } }] = pagers;
    const stops = pagers.map(({ stop }) => stop);
    yield { number, layout, language, measure, document, bands, columns, stops, isPartial };
    headline = isAlone = undefined;
    if (!isPartial) number++;
  }
}
