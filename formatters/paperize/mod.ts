import { type BuiltIn, ByteWriter, Joiner } from "../../core/for_formats.ts";
import type { Formatter, Page } from "../../core/mod.ts";
import { askedBy, PageFields, warnOfTotal } from "../shared/page_fields.ts";
import { handOver } from "../shared/pieces.ts";

interface Options {
  footer?: string;
}

/** Newspaper columns, as the original Paperize set them. */
const paperize: Formatter<Options> & BuiltIn<Options> = {
  name: "paperize",
  description: "newspaper columns, with %%% between pages",
  options: {
    footer: {
      type: "string",
      description:
        "a centred row under each page, in place of %%%; may hold {title}, {author}, {chapter}, {file}, {page} and {date}",
    },
  },
  showsBands: true,
  takesParts: ({ footer }) => footer === undefined,
  asksFor: ({ footer }) => askedBy([footer]),
  async *render(pages, { footer }, context) {
    warnOfTotal([footer], context);
    const out = new ByteWriter();
    const footerOf = footer === undefined ? undefined : await footersFrom(footer);
    let last: Page | undefined;
    for await (const page of pages) {
      if (last && !footerOf) out.text(markBetween(last, page));
      last = page;
      const joiner = new Joiner(page, { pad: true });
      while (joiner.writePiece(out) || out.length > 0) yield handOver(out);
      if (footerOf) yield `${await footerOf(page)}\n`;
    }
  },
};

async function footersFrom(template: string): Promise<(page: Page) => Promise<string>> {
  const { centredLine } = await import("../shared/running_lines.ts");
  const fields = new PageFields([template]);
  return async (page) =>
    centredLine(template, { fields: await fields.of(page), layout: page.layout });
}

/** Reflowed text has no pages but those that its own form feeds made. */
function markBetween(last: Page, { layout, number, source }: Page): string {
  if (source === last.source && number === last.number && layout.table) return "";
  if (!layout.reflow || layout.rows !== "all") return "\n%%%\n\n";
  return source.name === last.source.name && number > last.number ? "\f\n" : "";
}

export default paperize;
