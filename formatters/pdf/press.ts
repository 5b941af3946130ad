// Draws pages and writes them to a file, with all that they share: fonts, pictures, tags and links.

import type { Page, RenderContext } from "../../core/mod.ts";
import { PagePictures } from "../shared/pictures/measure.ts";
import { type Sheet, sheetOf } from "../shared/sheet/sheet.ts";
import { smallTypeCheck } from "../shared/sheet/small_type.ts";
import { type About, writeCatalog } from "./file/catalog.ts";
import { Images } from "./file/images.ts";
import { PageTree } from "./file/page_tree.ts";
import { Anchors, type Place } from "./file/places.ts";
import { addressString, decimals, reference } from "./file/syntax.ts";
import { PdfWriter } from "./file/writer.ts";
import { openingOf } from "./language.ts";
import type { PdfOptions } from "./options.ts";
import type { ResolvedPage } from "./page/bearings.ts";
import { Canvas } from "./page/canvas.ts";
import { paintBands } from "./page/columns.ts";
import type { Easel } from "./page/easel.ts";
import { frameOf } from "./page/frame.ts";
import type { Headings } from "./page/headings.ts";
import { type Link, Links } from "./page/links.ts";
import { prepareImage } from "./pictures/prepare.ts";
import { type Leaf, RunningHeads } from "./running_heads.ts";
import { Tagger } from "./tags/tagger.ts";
import { TagTree } from "./tags/tree.ts";
import { Typecase } from "./typecase.ts";
import { fontWarnings } from "./warnings.ts";

export interface Job extends RenderContext {
  options: PdfOptions;
}

interface Imposition extends Pick<Leaf, "folio" | "isEven" | "isBare" | "imprint"> {
  /** What notes the page's headings. */
  headings: Headings;
  /** Whether the front of a sheet has its binding there. */
  isBoundOnRight: boolean;
}

export class Press {
  readonly anchors: Anchors = new Anchors();
  readonly #job: Job;
  readonly #writer = new PdfWriter();
  readonly #pages = new PageTree(this.#writer);
  readonly #tags = new TagTree(this.#writer);
  readonly #canvas = new Canvas(new Tagger(this.#tags));
  readonly #links = new Links(this.#canvas.tags);
  readonly #easel: Easel;
  readonly #heads: RunningHeads;
  readonly #checkSize: (size: number) => void;
  /** One for each source. */
  readonly #typecases: Typecase[] = [];
  /** That of the first. */
  #language: string | undefined;
  /** That of the latest page. */
  #sheet: Sheet | undefined;

  constructor(job: Job) {
    this.#job = job;
    this.#easel = {
      pictures: new PagePictures(prepareImage, job),
      images: new Images(this.#writer),
    };
    this.#heads = new RunningHeads(job.options, this.#writer);
    this.#checkSize = smallTypeCheck(job.options, job);
  }

  get frontPages(): number {
    return this.#pages.front.length;
  }

  /** That of the first source, if it is known. */
  get language(): string | undefined {
    return this.#language === "und" ? undefined : this.#language;
  }

  /** Makes ready for the pages of a source, of which this is the first. */
  async beginSource(page: Page, { isContents = false } = {}): Promise<void> {
    const typecase = await this.#typecaseFor(page);
    this.#typecases.push(typecase);
    // The engine has told its own measure of the text already.
    if (page.measure !== typecase) typecase.begin(openingOf(page));
    this.#language ??= typecase.language;
    this.#canvas.tags.beginSource({ isContents });
    this.anchors.begin();
  }

  /** The same for pages that stand before the text. Their links lead to `places`, by index. */
  async beginFront(
    page: Page,
    { isContents, places = [] }: { isContents: boolean; places?: Place[] },
  ): Promise<void> {
    await this.beginSource(page, { isContents });
    this.#tags.isInFront = true;
    for (const [index, place] of places.entries()) this.anchors.note(String(index), place);
  }

  async print(
    resolved: ResolvedPage,
    { headings, isBoundOnRight, ...leaf }: Imposition,
  ): Promise<void> {
    const { page } = resolved;
    const { options } = this.#job;
    const object = this.#tags.page = this.#writer.reserve();
    const isMirrored = options.twoSided === true && leaf.isEven !== isBoundOnRight;
    const frame = frameOf(page, {
      options,
      isMirrored,
      typecase: this.#typecases.at(-1)!,
      canvas: this.#canvas,
      easel: this.#easel,
      coloursLinks: !this.#tags.isInFront,
    });
    this.#sheet = frame.sheet;
    this.#checkSize(frame.size);
    await this.#easel.pictures.turnTo(page);
    headings.turnTo({ page: object, x: 0, y: frame.sheet.height }, leaf.folio);
    const streams = await this.#heads.around(
      { ...leaf, page, frame, isMirrored },
      () => paintBands(resolved, { frame, links: this.#links, headings }),
    );
    this.#writePage(object, streams);
  }

  printBlank(): void {
    this.#writePage(this.#writer.reserve(), [this.#writer.addStream("")]);
  }

  /** Says what `{pages}` is, on the pages that have not been told. */
  settleTotal(pages: number): void {
    this.#heads.settle(pages);
  }

  /** Ends the file. */
  async finish(about: Omit<About, "language"> & { firstFolio: number }): Promise<void> {
    const { options, warn } = this.#job;
    const writer = this.#writer;
    // A PDF must have a page, and a bad font is a fault even if there is no text.
    if (!this.#sheet) {
      await Typecase.of(options.font);
      this.#sheet = sheetOf(options, {});
      this.printBlank();
    }
    this.#canvas.tags.beginSource();
    const fonts = this.#canvas.fonts.map((font) => `${font.key} ${reference(font.write(writer))}`);
    const resources = `/Font<<${fonts.join("")}>>${this.#easel.images.resources}`;
    writer.end(writeCatalog(writer, { ...about, language: this.#language ?? "und" }, {
      pages: this.#pages.write({ resources, first: about.firstFolio }),
      tags: this.#tags.write(),
      places: this.anchors.write(writer),
    }));
    for (const warning of fontWarnings(this.#typecases, this.#canvas.missing)) warn(warning);
  }

  /** What has been written since the last time. It lasts only until more is. */
  take(): Uint8Array {
    return this.#writer.take();
  }

  async #typecaseFor({ measure }: Page): Promise<Typecase> {
    if (measure instanceof Typecase) return measure;
    const { options: { font }, warn } = this.#job;
    if (this.#typecases.length > 0) return this.#typecases.at(-1)!;
    const typecase = await Typecase.of(font);
    if (!measure && typecase.ownFont && !typecase.isOwnFontMonospaced) {
      warn("`font` is not monospaced, so these pages are set in the built-in font that is");
    }
    return typecase;
  }

  #writePage(object: number, streams: number[]): void {
    const annotations = this.#links.take().map((link) => this.#writeLink(link));
    const key = this.#tags.endPage();
    this.#pages.writePage(object, { sheet: this.#sheet!, streams, annotations, key });
    this.#pages[this.#tags.isInFront ? "front" : "body"].push(object);
  }

  #writeLink({ address, corners, object, entries }: Link): number {
    const anchor = address.startsWith("#") && this.anchors.nameOf(address.slice(1));
    const target = anchor ? `/Dest${anchor}` : `/A<</S/URI/URI${addressString(address)}>>`;
    return this.#writer.add(
      `/Type/Annot/Subtype/Link/Rect[${decimals(...corners)}]/Border[0 0 0]${target}${entries}`,
      object,
    );
  }
}
