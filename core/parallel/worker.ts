// A worker runs the engine's own code on the jobs that it is sent.

import { layOut } from "../engine.ts";
import { type Remark, SourceError } from "../errors.ts";
import { prepareToBreak } from "../rows/ideographs.ts";
import { type Item, Paragraph } from "../rows/paragraph.ts";
import { createReader } from "../rows/read_items.ts";
import { RowBreaker } from "../rows/row_breaker.ts";
import type { SpanRow } from "../rows/span_row.ts";
import type { BreakJob, Failure, Job, PageJob, PageResult, ResultOf } from "./jobs.ts";
import { buffersOf, Packer } from "./packing.ts";

/**
 * The pool imports this module to learn where it is. That puts it in the module graph, where
 * `deno compile` and `deno pack` find it. It goes to work only in a worker of this name.
 */
export const WORKER = { url: import.meta.url, name: "paperize worker" };

const scope = self as unknown as {
  name: string;
  onmessage(event: MessageEvent<Job>): void;
  postMessage(result: ResultOf<Job> | Failure | "ready", transfer?: ArrayBuffer[]): void;
};
const packer = new Packer(), inbox: Job[] = [];
let wake = (): void => {};

async function nextJob<J extends Job>(): Promise<J> {
  if (inbox.length === 0) await new Promise<void>((resolve) => wake = resolve);
  return inbox.shift() as J;
}

async function breakParagraphs(first: BreakJob): Promise<never> {
  const settings = { ...first.settings, dialect: {} }, breaker = await RowBreaker.create(settings);
  for (let job = first;; job = await nextJob()) {
    const reader = createReader(job.mode, settings), items: Item[] = [];
    reader.push(job.text, items);
    await prepareToBreak(items);
    for (const item of items) {
      const rows: SpanRow[] = [];
      while (item instanceof Paragraph && item.at < item.end) {
        breaker.breakParagraph(item, rows, settings.textWidths[0]);
      }
      packer.addItem(item, rows);
    }
    const packed = packer.finish();
    scope.postMessage({ packed, lines: reader.line - 1 }, buffersOf(packed));
  }
}

async function makePages(first: PageJob): Promise<void> {
  const warnings: Remark[] = [];
  let isHardWrapped = false;
  function reply(ending: Pick<PageResult, "isDone" | "fault">): void {
    const packed = packer.finish();
    scope.postMessage(
      { packed, warnings: warnings.splice(0), isHardWrapped, ...ending },
      buffersOf(packed),
    );
    isHardWrapped = false;
  }
  // The engine asks for more text only when it has made every page that it can.
  async function* text(): AsyncGenerator<Uint8Array> {
    for (let job = first; job.text.length > 0; job = await nextJob()) {
      yield job.text;
      reply({ isDone: false });
    }
  }
  try {
    const pages = layOut([{ name: first.name, text: text() }], {
      ...first.settings,
      dialect: {},
      warn: (message) => warnings.push(message),
      onHardWrapped: () => isHardWrapped = true,
    });
    for await (const page of pages) packer.addPage(page);
    reply({ isDone: true });
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    reply({ isDone: true, fault: error.remark });
  }
}

if (scope.name === WORKER.name) {
  scope.onmessage = ({ data }) => {
    inbox.push(data);
    wake();
  };
  nextJob()
    .then((job) => job.kind === "break" ? breakParagraphs(job) : makePages(job))
    // Deno would print the stack of an uncaught error, even one that the main thread handles.
    .catch((error) => scope.postMessage({ failure: String(error) }));
  scope.postMessage("ready");
}
