import { type BuiltIn, ByteWriter, Joiner } from "../../core/for_formats.ts";
import type { Formatter } from "../../core/mod.ts";
import { askedBy, PageFields, warnOfTotal } from "../shared/page_fields.ts";
import { handOver } from "../shared/pieces.ts";
import { centredLine, usualHeader } from "../shared/running_lines.ts";
import { ISO_FORMAT } from "../shared/dates/date.ts";
import { HEADER_LINES, newlines, TRAILER_LINES } from "../shared/pr_header.ts";

interface Options {
  header?: string;
  footer?: string;
  noHeader: boolean;
  dateFormat: string;
  formFeed: boolean;
}

/** Pages with a header and a trailer, as `pr` makes them, for any layout. */
const pr: Formatter<Options> & BuiltIn<Options> = {
  name: "pr",
  description: "pages with a header and a trailer, like pr's",
  defaults: {
    columns: 1,
    rows: 66 - HEADER_LINES - TRAILER_LINES,
    pageWidth: 72,
    spacing: 1,
    paragraphs: "verbatim",
    balance: true,
    endnotes: true,
  },
  showsHeadline: true,
  options: {
    header: {
      type: "string",
      description:
        "the header line; may hold {title}, {author}, {chapter}, {file}, {page} and {date}",
    },
    footer: { type: "string", description: "a footer line; may hold the same" },
    noHeader: { type: "boolean", description: "leave out the header and the trailer" },
    dateFormat: { default: ISO_FORMAT, placeholder: "FORMAT", description: "for strftime" },
    formFeed: { type: "boolean", description: "end each page with a form feed" },
  },

  asksFor: ({ header, footer }) => askedBy([header, footer]),

  async *render(pages, { header, footer, noHeader, dateFormat, formFeed }, context) {
    warnOfTotal([header, footer], context);
    const fields = new PageFields([header ?? "{date}", footer], dateFormat);
    const out = new ByteWriter();
    for await (const page of pages) {
      const place = { fields: await fields.of(page), layout: page.layout };
      if (!noHeader) {
        out.text(
          `\n\n${header === undefined ? usualHeader(place) : centredLine(header, place)}\n\n\n`,
        );
      }
      const joiner = new Joiner(page, { pad: false });
      while (joiner.writePiece(out) || out.length > 0) yield handOver(out);

      const { rows } = page.layout;
      const hasFooter = footer !== undefined;
      if (hasFooter || !noHeader && !formFeed) {
        for (const blank of newlines(rows === "all" ? 0 : rows - joiner.height)) yield blank;
        yield `\n\n${hasFooter ? centredLine(footer, place) : ""}\n${formFeed ? "" : "\n\n"}`;
      }
      if (formFeed) yield "\f";
    }
  },
};

export default pr;
