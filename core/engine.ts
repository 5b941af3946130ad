import { labelOf } from "./input/decode.ts";
import { readRange } from "./input/patterns.ts";
import type { Source } from "./input/source.ts";
import type { Page } from "./page.ts";
import { makeSheets, Pager, type Sheet } from "./pages/pager.ts";
import { RowQueue } from "./pages/row_queue.ts";
import { RowBreaker } from "./rows/row_breaker.ts";
import type { Settings } from "./settings.ts";

/** What a page says of the sources that it came from. */
export function describe(sources: readonly Source[]): Page["source"] {
  if (sources.length > 1) return { name: "" };
  const [{ name, modified }] = sources;
  return modified ? { name, modified } : { name };
}

/** The pages of one document: a source, or the sources that the layout merges. */
export async function* layOut(
  sources: readonly Source[],
  settings: Settings,
): AsyncGenerator<Sheet> {
  const { layout, textWidths } = settings, source = describe(sources);
  const [first, last] = readRange(layout.pages ?? "1:")!;
  const pagers: Pager[] = [];
  try {
    for (const [index, source] of sources.entries()) {
      // A merged source is a document of one column.
      const own = !layout.merge ? settings : {
        ...settings,
        layout: { ...layout, columns: 1, parallel: false },
        textWidths: [textWidths[index]],
      };
      const breaker = await RowBreaker.create(own);
      pagers.push(new Pager(new RowQueue(source, { settings: own, breaker }), own));
    }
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
      const ending = count > 0 ? `the last page is ${count}` : "there are no pages";
      const text = `\`pages\` starts at ${first}, but ${ending}`;
      if (settings.onMissing) settings.onMissing("page");
      else settings.warn({ source: labelOf(source), text });
    }
  } finally {
    for (const { queue } of pagers) await queue.close();
  }
}
