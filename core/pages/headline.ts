import { RowTable } from "../rows/row_table.ts";
import { ByteWriter } from "../text/bytes.ts";
import { Finisher } from "./finisher.ts";
import type { Pager } from "./pager.ts";
import type { Step } from "./row_queue.ts";
import { addGap } from "./spacing.ts";
import type { StoredBand } from "./stored_page.ts";

/**
 * Takes the headline that opens a text, as a band. It is never divided, numbered or double-spaced,
 * and it stands above all the sources of a page. Each of its own rows is `height` rows tall.
 */
export function* takeHeadline(
  { queue, options }: Pager,
  { height }: { height: number },
): Step<StoredBand | undefined> {
  const { rows } = queue;
  const isHeadline = (row?: number): boolean =>
    row !== undefined && rows.detail(row)?.shape.isHeadline === true;
  while (isHeadline(yield* queue.peek())) queue.at++;
  if (queue.at === 0) return undefined;
  options.insertions?.notes?.pass(queue, { first: 0, count: queue.at, step: 1 });

  const plain = { ...options, isNumbered: false, refusesOverflow: false };
  new Finisher(rows, { options: plain, origin: { label: "" } })
    .finish(queue.index(0), queue.index(queue.at));
  const table = new RowTable(new ByteWriter());
  for (let place = 0, depth = 0; place < queue.at; place++) {
    const row = queue.index(place);
    const detail = rows.detail(row)!;
    const own = detail.shape.role === "heading" ? height : 1;
    for (depth += own; table.count + 1 < depth - 1e-6;) addGap(table, rows.line(row));
    table.addWithText(rows, row);
    if (own !== 1) table.setDetail(table.count - 1, { ...detail, height: own });
  }
  queue.commit();
  const column = { table, first: 0, count: table.count, step: 1, width: 0 };
  return { columns: [column], spans: true, isHeadline: true };
}
