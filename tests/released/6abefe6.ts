// A program as it could be written against the release 6abefe6. It must keep passing `deno check`.

import { align, type Formatter, type Layout, type Page, paperize, type Row } from "../../mod.ts";

const words: Formatter<{ sign: string }> = {
  name: "words",
  options: { sign: { default: "|" } },
  defaultsFor: ({ sign }) => ({ width: 8 + sign.length }),
  async *render(pages, { sign }) {
    for await (const { columns: [{ rows, width }] } of pages) {
      yield rows.map((row) => align(row, width)).join(sign);
    }
  },
};

/** It calls another formatter with the arguments that there were. */
const framed: Formatter<{ sign: string }> = {
  name: "framed",
  options: words.options,
  defaultsFor: (options): Partial<Layout> => ({ ...words.defaultsFor?.(options), align: "left" }),
  async *render(pages: AsyncIterable<Page>, options) {
    yield "<";
    yield* words.render(pages, options);
    yield ">";
  },
};

export const built: Row = {
  text: "a",
  words: ["a"],
  width: 1,
  line: 1,
  endsParagraph: true,
  kind: "flowed",
  ending: "end",
  align: "left",
  prefix: "",
};

export const output: string = await paperize("high tide today", { format: framed });
