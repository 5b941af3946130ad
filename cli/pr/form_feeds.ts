import type { Dialect } from "../../core/for_drop_ins.ts";
import type { Plan } from "./plan.ts";

/**
 * A form feed straight after a full page is ignored. GNU extends that to every column: after a full
 * page, each ignores a form feed that falls at its top, the next time that the text reaches it.
 */
export function ignoreFormFeedsAtColumnTops(
  { columns, rows, order }: Plan,
  firstPage: number,
): Dialect["beforePage"] {
  /** The first column that the text has not reached since the last full page. */
  let unreached = columns;
  let page = 0;
  return function* (queue, followsFullPage) {
    // A page that is only counted is read row by row, whatever its order.
    const stride = ++page < firstPage || order === "across" ? 1 : rows;
    if (followsFullPage) unreached = 1;
    while (unreached < columns) {
      const lastTop = (columns - 1) * stride;
      const count = yield* queue.countRows(lastTop + 1);
      const endsInLine = count > 0 && queue.endsAtFormFeed(count - 1);
      const column = Math.floor((endsInLine ? count - 1 : count) / stride);
      if (column < unreached) return;
      unreached = column + 1;
      if (count > lastTop || endsInLine || count % stride !== 0) return;
      queue.drop(count);
    }
  };
}
