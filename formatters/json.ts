import type { Formatter, Page } from "../core/mod.ts";

/** A column's rows are written this many at a time, as one page may hold a whole file. */
const BATCH = 512;

/** JSON allows these raw, but some readers end a line at them, and terminals obey others. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029]/g;

function stringify(value: unknown): string {
  return JSON.stringify(value)
    .replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function* pageLine({ number, source, columns }: Page): Generator<string> {
  let text = `{"number":${number},"source":${stringify(source)},"columns":[`;
  for (const [index, { width, rows }] of columns.entries()) {
    text += `${index > 0 ? "," : ""}{"width":${width},"rows":[`;
    for (let at = 0; at < rows.length; at += BATCH) {
      yield text + (at > 0 ? "," : "") + stringify(rows.slice(at, at + BATCH)).slice(1, -1);
      text = "";
    }
    text += "]}";
  }
  yield `${text}]}\n`;
}

/** The page model as JSON Lines, for programs in other languages. */
const json: Formatter = {
  name: "json",
  description: "the page model as JSON Lines, a page on each line",
  async *render(pages) {
    for await (const page of pages) yield* pageLine(page);
  },
};

export default json;
