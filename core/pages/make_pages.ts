import type { Pager } from "./pager.ts";
import type { RowQueue, Step } from "./row_queue.ts";
import type { StoredColumn, StoredPage } from "./stored_page.ts";

/** Gives the columns of one page after another, and then `undefined`. */
export interface Filler {
  take(): Step<StoredColumn[] | undefined>;
}

/** Fills each source's columns by themselves. */
export function sideBySide(pagers: readonly Pager[]): Filler {
  if (pagers.length === 1) return pagers[0];
  return {
    *take(): Step<StoredColumn[] | undefined> {
      const columns: StoredColumn[] = [];
      let isPage = false;
      for (const pager of pagers) {
        const filled = yield* pager.take();
        isPage ||= filled !== undefined;
        columns.push(...filled ?? pager.emptyColumns());
      }
      return isPage ? columns : undefined;
    },
  };
}

/** Makes the pages of one source, or of several side by side, and yields any queue to be loaded. */
export function* makePages(
  pagers: readonly Pager[],
  { filler, headline, layout, language }:
    & { filler: Filler }
    & Pick<StoredPage, "headline" | "layout" | "language">,
): Generator<StoredPage | RowQueue> {
  for (let number = 1;;) {
    // A headline has a page even if no text follows it.
    const columns = (yield* filler.take()) ??
      (headline && pagers.flatMap((pager) => pager.emptyColumns()));
    if (!columns) return;
    const { isPartial } = pagers[0];
    const stops = pagers.map(({ stop }) => stop);
    yield { number, layout, language, headline, columns, stops, isPartial };
    headline = undefined;
    if (!isPartial) number++;
  }
}
