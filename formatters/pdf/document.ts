// The order of a PDF's parts: the text's pages as they come, then those that will stand before them.

import { frontMatter } from "../../core/for_formats.ts";
import type { Document, Page } from "../../core/mod.ts";
import { titleOf } from "../shared/page_fields.ts";
import { oneLine } from "../shared/sheet/captions.ts";
import { listedOf } from "./book/contents.ts";
import { Folios, roman } from "./book/folios.ts";
import { creditsOf, linesUnder, withoutHeadline } from "./book/title_page.ts";
import type { PdfOptions } from "./options.ts";
import { type ResolvedPage, resolvePages } from "./page/bearings.ts";
import { Headings } from "./page/headings.ts";
import { type Job, Press } from "./press.ts";

/** Yields a PDF, each page as soon as it has come. The fonts follow the last. */
export async function* writeDocument(
  pages: AsyncIterable<Page>,
  job: Job,
): AsyncGenerator<Uint8Array> {
  const document = new PdfDocument(job);
  for await (const page of resolvePages(pages)) yield await document.add(page);
  yield await document.end();
}

class PdfDocument {
  readonly #job: Job;
  readonly #press: Press;
  readonly #headings: Headings;
  readonly #folios: Folios;
  /** How many sources have come, and which of them the press has been made ready for. */
  #sources = 0;
  #sourceInPress = 0;
  /** What the first source says of the whole file. */
  #first: { page: Page; imprint: Required<Document>; isRightToLeft: boolean } | undefined;

  constructor(job: Job) {
    this.#job = job;
    this.#press = new Press(job);
    this.#headings = new Headings(this.#press.anchors);
    this.#folios = new Folios({ runsOn: job.options.contents === true });
  }

  async add(resolved: ResolvedPage): Promise<Uint8Array> {
    const { book, contents } = this.#job.options;
    const press = this.#press;
    const { page, opensSource, isRightToLeft } = resolved;
    if (opensSource) {
      this.#sources++;
      this.#folios.beginSource();
    }
    const opensFile = this.#first === undefined;
    const first = this.#first ??= {
      page,
      imprint: imprintOf(page, this.#job.options),
      isRightToLeft,
    };
    if (this.#sources === 1) first.isRightToLeft = isRightToLeft;
    const isReplaced = book && opensFile && linesUnder(first.imprint.title, page);
    const shown = isReplaced ? withoutHeadline(page) : page;
    if (!shown) {
      this.#folios.skip();
      return press.take();
    }
    if (this.#sourceInPress < this.#sources) {
      if (!contents) press.settleTotal(this.#folios.last);
      this.#sourceInPress = this.#sources;
      await press.beginSource(page);
      this.#headings.beginFile(book ? "" : oneLine(page.source.name));
    }
    await press.print({ ...resolved, page: shown }, {
      ...this.#folios.next(page),
      headings: this.#headings,
      isBoundOnRight: first.isRightToLeft,
      imprint: book ? first.imprint : undefined,
    });
    return press.take();
  }

  async end(): Promise<Uint8Array> {
    const { options } = this.#job;
    const press = this.#press;
    if (options.book) await this.#addTitlePage();
    if (options.contents) await this.#addContents();
    press.settleTotal(this.#folios.last);
    await press.finish({
      title: this.#first?.imprint.title ?? oneLine(options.title ?? ""),
      author: this.#first?.imprint.author ?? oneLine(options.author ?? ""),
      isRightToLeft: this.#first?.isRightToLeft ?? false,
      bookmarks: this.#headings.bookmarks,
      firstFolio: this.#folios.first,
    });
    return press.take();
  }

  /** What the pages in front take after. The press also knows a language by its script. */
  get #model(): Page {
    const { page } = this.#first!;
    return { ...page, language: page.language ?? this.#press.language };
  }

  async #addTitlePage(): Promise<void> {
    if (!this.#first?.imprint.title) return;
    const { page, imprint } = this.#first;
    const credits = creditsOf(linesUnder(imprint.title, page) ?? [], imprint);
    const pages = (await frontMatter()).titlePages([imprint.title, ...credits], this.#model);
    await this.#addFront(pages, { isContents: false });
  }

  async #addContents(): Promise<void> {
    const listed = listedOf(this.#headings.all);
    if (listed.length === 0) {
      return this.#job.warn("`contents` adds nothing, as there are no headings");
    }
    const entries = listed.map(({ heading: { title, folio }, depth }, index) => (
      { title, depth, page: folio, link: `#${index}` }
    ));
    const pages = (await frontMatter()).contentsPages(entries, this.#model);
    await this.#addFront(pages, { isContents: true, places: listed.map(({ heading }) => heading) });
  }

  /** Each part of the front starts on a sheet of its own, as does the text. */
  async #addFront(
    pages: AsyncIterable<Page>,
    part: Parameters<Press["beginFront"]>[1],
  ): Promise<void> {
    const press = this.#press;
    const { page: { source }, imprint, isRightToLeft } = this.#first!;
    // What is in front has no bookmarks.
    const headings = new Headings(press.anchors);
    for await (const resolved of resolvePages(pages)) {
      if (resolved.page.number === 1) await press.beginFront(resolved.page, part);
      const number = press.frontPages + 1;
      await press.print({ ...resolved, page: { ...resolved.page, source } }, {
        folio: roman(number),
        isEven: number % 2 === 0,
        isBare: !part.isContents,
        headings,
        isBoundOnRight: isRightToLeft,
        imprint,
      });
    }
    if (this.#job.options.twoSided && press.frontPages % 2 === 1) press.printBlank();
  }
}

function imprintOf(page: Page, { title, author, book }: PdfOptions): Required<Document> {
  const { document } = page;
  const own = titleOf(page);
  // A title page is no place for the ending of a file's name.
  const shown = book && !document?.title ? own.replace(/(?<=.)\.\w{1,8}$/, "") : own;
  return {
    title: oneLine(title ?? shown),
    author: oneLine(author ?? document?.author ?? ""),
    date: oneLine(document?.date ?? ""),
  };
}
