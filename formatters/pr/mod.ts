import { ByteWriter, Joiner } from "../../core/for_formats.ts";
import { displayWidth, type Formatter, type Page, stripEscapes } from "../../core/mod.ts";
import { handOver } from "../pieces.ts";
import { formatDate, ISO_FORMAT } from "./date.ts";
import { HEADER_LINES, headerLine, newlines, printable, TRAILER_LINES } from "./header.ts";

interface Options {
  header?: string;
  footer?: string;
  noHeader: boolean;
  dateFormat: string;
  formFeed: boolean;
}

/** Pages with a header and a trailer, as `pr` makes them, for any layout. */
const pr: Formatter<Options> = {
  name: "pr",
  description: "pages with a header and a trailer, like pr's",
  defaults: {
    columns: 1,
    rows: 66 - HEADER_LINES - TRAILER_LINES,
    pageWidth: 72,
    spacing: 1,
    paragraphs: "verbatim",
    balance: true,
  },
  showsHeadline: true,
  options: {
    header: { type: "string", description: "the header line; may hold {file}, {page} and {date}" },
    footer: { type: "string", description: "a footer line; may hold the same" },
    noHeader: { type: "boolean", description: "leave out the header and the trailer" },
    dateFormat: { default: ISO_FORMAT, placeholder: "FORMAT", description: "for strftime" },
    formFeed: { type: "boolean", description: "end each page with a form feed" },
  },

  async *render(pages, { header, footer, noHeader, dateFormat, formFeed }) {
    let source: Page["source"] | undefined;
    let date = "";
    const out = new ByteWriter();
    for await (const page of pages) {
      if (page.source !== source) {
        source = page.source;
        date = printable(await formatDate(source.modified ?? new Date(), dateFormat));
      }
      if (!noHeader) out.text(`\n\n${lineOf(page, date, header)}\n\n\n`);
      const joiner = new Joiner(page, { pad: false });
      while (joiner.writePiece(out) || out.length > 0) yield handOver(out);

      const { rows } = page.layout;
      const hasFooter = footer !== undefined;
      if (hasFooter || !noHeader && !formFeed) {
        for (const blank of newlines(rows === "all" ? 0 : rows - joiner.height)) yield blank;
        yield `\n\n${hasFooter ? lineOf(page, date, footer) : ""}\n${formFeed ? "" : "\n\n"}`;
      }
      if (formFeed) yield "\f";
    }
  },
};

/** The usual header, or a template filled in and centred. */
function lineOf({ number, source, layout }: Page, date: string, template?: string): string {
  const file = printable(source.name);
  const margin = " ".repeat(layout.indent);
  if (template === undefined) {
    return margin + headerLine({ date, title: file, page: number }, layout.pageWidth);
  }
  const fields: Record<string, string> = { file, date, page: String(number) };
  const text = printable(stripEscapes(template))
    .replace(/\{(file|page|date)\}/g, (_, name) => fields[name]);
  return text &&
    margin + " ".repeat(Math.max(0, layout.pageWidth - displayWidth(text)) >> 1) + text;
}

export default pr;
