import { labelOf } from "./input/decode.ts";
import { readRange } from "./input/patterns.ts";
import type { Source } from "./input/source.ts";
import { makeSheets, Pager, type Sheet } from "./pages/pager.ts";
import { RowQueue } from "./pages/row_queue.ts";
import { RowBreaker } from "./rows/row_breaker.ts";
import type { Settings } from "./settings.ts";

/** The pages of some sources, which follow one another unless the layout merges them. */
export async function* layOut(
  sources: readonly Source[],
  settings: Settings,
): AsyncGenerator<Sheet> {
  const { layout, textWidths } = settings;
  const [first, last] = readRange(layout.pages ?? "1:")!;
  for (const group of layout.merge ? [sources] : sources.map((source) => [source])) {
    const pagers: Pager[] = [];
    try {
      for (const [index, source] of group.entries()) {
        // A merged source is a document of one column.
        const own = !layout.merge ? settings : {
          ...settings,
          layout: { ...layout, columns: 1, parallel: false },
          textWidths: [textWidths[index]],
        };
        const breaker = await RowBreaker.create(own);
        pagers.push(new Pager(new RowQueue(source, { settings: own, breaker }), own));
      }
      const { name, modified } = group.length === 1 ? group[0] : { name: "", modified: undefined };
      const source = modified ? { name, modified } : { name };
      let count = 0;
      for (const step of makeSheets(pagers, { settings, source })) {
        if (step instanceof RowQueue) await step.load();
        else {
          count = step.number;
          if (count >= first) yield step;
          if (count >= last && !step.isPartial) break;
        }
      }
      if (first > 1 && count < first) {
        settings.warn(`${labelOf(source)}: \`pages\` starts at ${first}, but there are ${count}`);
      }
    } finally {
      for (const { queue } of pagers) await queue.close();
    }
  }
}
