// Which header and footer each page gets, and when they are drawn.

import type { Page } from "../../core/mod.ts";
import { hasField, headingsOn, PageFields } from "../shared/page_fields.ts";
import { type Caption, captionOf, USUAL_HEADER, withGiven } from "../shared/sheet/captions.ts";
import type { PdfWriter } from "./file/writer.ts";
import type { PdfOptions } from "./options.ts";
import { paintCaption, type Position } from "./page/captions.ts";
import type { Frame } from "./page/frame.ts";

/** Those of a book. The second is mirrored, as any is on that side. */
const BOOK_HEADERS = { odd: "|{chapter}|{page}", even: "|{title}|{page}" };

/** A page as part of the whole. */
export interface Leaf {
  page: Page;
  frame: Frame;
  /** Its printed number. */
  folio: string;
  /** Whether it is the back of a sheet that is printed on both sides. */
  isEven: boolean;
  /** Whether its binding is on the right. */
  isMirrored: boolean;
  /** Whether it has neither header nor footer, as a title page has not. */
  isBare?: boolean;
  /** What a book calls itself, which its later files do not change. */
  imprint?: { title: string; author: string };
}

/** A caption that is ready but for the number of pages. */
type Draft = (pages: string) => void;

export class RunningHeads {
  readonly #options: PdfOptions;
  readonly #writer: PdfWriter;
  readonly #fields: PageFields;
  readonly #waiting: { object: number; draft: Draft; frame: Frame }[] = [];

  constructor(options: PdfOptions, writer: PdfWriter) {
    const { header = options.book ? BOOK_HEADERS.odd : USUAL_HEADER, footer } = options;
    this.#options = options;
    this.#writer = writer;
    this.#fields = new PageFields([header, footer]);
  }

  /**
   * Draws a page's header, then its body, and then its footer. Returns the page's streams. One that
   * says how many pages there are is written only by `settle`.
   */
  async around(leaf: Leaf, paintBody: () => void): Promise<number[]> {
    const { page, frame, folio, isMirrored, imprint } = leaf;
    const own = withGiven(await this.#fields.of(page), this.#options);
    const { title, author } = imprint ?? own;
    const fields = { ...own, title, author, page: folio };
    // Before the first chapter, the title heads both sides.
    if (this.#options.book && this.#options.header === undefined) fields.chapter ||= fields.title;
    const draw = (position: Position, template: string | undefined): number[] => {
      if (!template) return [];
      const draft: Draft = (pages) => {
        const caption = captionOf(template, { ...fields, pages });
        paintCaption(isMirrored ? caption.reverse() as Caption : caption, { frame, position });
      };
      if (!hasField([template], "pages")) {
        draft("");
        return [];
      }
      this.#waiting.push({ object: this.#writer.reserve(), draft, frame });
      return [this.#waiting.at(-1)!.object];
    };
    const { header, footer, folio: bare } = this.#templatesOf(leaf);
    const before = draw(this.#options.book ? "bareHeader" : "header", header);
    paintBody();
    const after = [...draw("footer", footer), ...draw("folio", bare)];
    return [...before, this.#writer.addStream(frame.canvas.take()), ...after];
  }

  /** Draws the captions that have waited for the number of the last page. */
  settle(pages: number): void {
    for (const { object, draft, frame } of this.#waiting.splice(0)) {
      draft(String(pages));
      this.#writer.addStream(frame.canvas.take(), "", object);
    }
  }

  #templatesOf(
    { page, isEven, isBare }: Leaf,
  ): { header?: string; footer?: string; folio?: string } {
    const { header, footer, noHeader, title, book } = this.#options;
    if (isBare) return {};
    if (noHeader) return { footer };
    // The contents lead to a chapter's first page, so that shows its number at the foot.
    if (page.layout.chapters && headingsOn(page).some(({ level }) => level === 1)) {
      return footer ? { footer } : { folio: "{page}" };
    }
    // A headline takes the place of a header that nobody has asked for, as does a page's own head.
    const { genre } = page.layout;
    const hasOwnHead = page.headline || genre === "letter" || genre === "paged";
    if (hasOwnHead && header === undefined && title === undefined) return { footer };
    return {
      header: header ?? (book ? BOOK_HEADERS[isEven ? "even" : "odd"] : USUAL_HEADER),
      footer,
    };
  }
}
