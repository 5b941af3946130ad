import { ByteWriter, Joiner } from "../core/for_formats.ts";
import type { Formatter } from "../core/mod.ts";
import { handOver } from "./pieces.ts";

/** Newspaper columns, as the original Paperize set them. */
const paperize: Formatter = {
  name: "paperize",
  description: "newspaper columns, with %%% between pages",
  showsHeadline: true,
  async *render(pages) {
    const out = new ByteWriter();
    let isFirst = true;
    for await (const page of pages) {
      if (!isFirst) out.text("\n%%%\n\n");
      isFirst = false;
      const joiner = new Joiner(page, { pad: true });
      while (joiner.writePiece(out) || out.length > 0) yield handOver(out);
    }
  },
};

export default paperize;
