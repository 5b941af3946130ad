import type { Pager } from "./pager.ts";
import type { RowQueue } from "./row_queue.ts";
import type { Sheet, SheetColumn } from "./sheet.ts";

/** Makes the pages of one source, or of several side by side, and yields any queue to be loaded. */
export function* makeSheets(
  pagers: readonly Pager[],
  headline?: SheetColumn,
): Generator<Sheet | RowQueue> {
  for (let number = 1;;) {
    const columns: SheetColumn[] = [];
    let isPage = headline !== undefined;
    for (const pager of pagers) {
      const filled = yield* pager.take();
      isPage ||= filled !== undefined;
      for (const column of filled ?? pager.emptyColumns()) columns.push(column);
    }
    if (!isPage) return;
    const { isPartial } = pagers[0];
    yield { number, headline, columns, stops: pagers.map(({ stop }) => stop), isPartial };
    headline = undefined;
    if (!isPartial) number++;
  }
}
