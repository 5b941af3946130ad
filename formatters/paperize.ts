import { type Formatter, joinColumns } from "../core/mod.ts";

/** Newspaper columns, as the original Paperize set them. */
const paperize: Formatter = {
  name: "paperize",
  description: "newspaper columns, with %%% between pages",
  async *render(pages) {
    let isFirst = true;
    for await (const page of pages) {
      if (!isFirst) yield "\n%%%\n\n";
      isFirst = false;
      for (const lines of joinColumns(page)) yield lines;
    }
  },
};

export default paperize;
