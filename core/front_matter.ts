// The pages that stand before a book's text. They are set by the engine, as any others are.

import { BlockWriter } from "./blocks/block_writer.ts";
import { contentsIn } from "./blocks/book/words.ts";
import { HEADING, RAGGED, type Shape, spaceBeforeLeader } from "./blocks/shape.ts";
import type { Layout } from "./options/layout.ts";
import { resolveLayout } from "./options/resolve.ts";
import type { Page } from "./output/page.ts";
import { pagesOf } from "./paginate.ts";
import { sinkOf } from "./settings.ts";
import { markOf } from "./text/marks.ts";

/** The share of a title page that stays empty above the title. */
const TITLE_SINK = 0.25;

const CENTRED: Shape = { ...RAGGED, isCentred: true, spans: true };
const ENTRY: Shape = { ...RAGGED, hang: 2, leader: "." };

/** A page of the text, whose size and type they share. */
export type Model = Pick<Page, "layout" | "language" | "measure">;

/** A line of the contents. Its text is one line with no escapes, as is that of a title page. */
export interface Entry {
  title: string;
  /** From 0, for a chapter. */
  depth: number;
  page: string;
  link: string;
}

interface Line {
  text: string;
  shape: Shape;
  hasGap?: boolean;
}

export function titlePages([title, ...credits]: string[], model: Model): AsyncIterable<Page> {
  const { rows } = model.layout;
  return compose([
    ...room(rows === "all" ? 0 : Math.floor(rows * TITLE_SINK)),
    { text: title, shape: { ...HEADING, ...CENTRED, role: "heading", level: 0 } },
    ...credits.flatMap((text, index) => [...room(index === 0 ? 2 : 1), { text, shape: CENTRED }]),
  ], model);
}

export function contentsPages(entries: Entry[], model: Model): AsyncIterable<Page> {
  const text = contentsIn(model.language);
  const hasSections = entries.some(({ depth }) => depth > 0);
  const lines = entries.map(({ title, depth, page, link }, index): Line => {
    const mark = markOf({ link, bold: hasSections && depth === 0 });
    const space = spaceBeforeLeader(title);
    return {
      text: `${mark}${title}${markOf({ link })}${space}..\u00a0${page}${markOf({})}`,
      shape: { ...ENTRY, indent: 3 * depth, staysWithNext: entries[index + 1]?.depth > depth },
      hasGap: index === 0 || hasSections && depth === 0,
    };
  });
  const shape: Shape = { ...HEADING, ...CENTRED, role: "heading", level: 1, chapter: text };
  const sink = model.layout.chapters ? sinkOf(model) : 0;
  return compose([...room(sink), { text, shape }, ...room(sink && 1), ...lines], model);
}

function room(rows: number): Line[] {
  return Array(rows).fill({ text: "", shape: CENTRED });
}

function compose(lines: Line[], { layout: own, language, measure }: Model): AsyncIterable<Page> {
  const { columns, width, rows, spacing, separator, indent, color, chapters } = own;
  const sizes: Partial<Layout> = { columns, width, rows, spacing, separator, indent };
  const manner = { paragraphs: "auto", align: "left", break: "optimal", balance: true } as const;
  const layout = resolveLayout({ ...sizes, ...manner, color, chapters, lang: language });
  // A measure chooses its fonts by a look at the text.
  const source = { name: "", text: lines.map(({ text }) => text).join("\n") };
  return pagesOf([[source]], {
    settings: {
      layout,
      measure,
      shows: "bands",
      warn(): void {},
      compose(blocks) {
        const writer = new BlockWriter(blocks, { breaksPaths: false });
        for (const [index, { text, shape, hasGap = false }] of lines.entries()) {
          const place = { shape, hasGap, line: index + 1 };
          if (text === "") writer.line(text, place);
          else writer.flowed(text, place);
        }
        return { push(): void {}, end(): void {} };
      },
    },
  });
}
