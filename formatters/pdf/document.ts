import type { Page, RenderContext } from "../../core/mod.ts";
import { PagePictures } from "../shared/pictures/measure.ts";
import { Captions, oneLine } from "../shared/sheet/captions.ts";
import { type Sheet, sheetOf } from "../shared/sheet/sheet.ts";
import { smallTypeCheck } from "../shared/sheet/small_type.ts";
import { Images } from "./file/images.ts";
import { type Bookmark, writeOutline } from "./file/outline.ts";
import { addressString, decimals, reference, textString } from "./file/syntax.ts";
import { PdfWriter } from "./file/writer.ts";
import { openingOf } from "./language.ts";
import type { PdfOptions } from "./options.ts";
import { type ResolvedPage, resolvePages } from "./page/bearings.ts";
import { Canvas } from "./page/canvas.ts";
import { paintCaptions } from "./page/captions.ts";
import { paintBands } from "./page/columns.ts";
import type { Easel } from "./page/easel.ts";
import { frameOf } from "./page/frame.ts";
import { Headings } from "./page/headings.ts";
import { type Link, Links } from "./page/links.ts";
import { prepareImage } from "./pictures/prepare.ts";
import { Typecase } from "./typecase.ts";

/** A warning names so many of the characters that no font has. */
const MOST_NAMED = 3;
/** In the outline, a file stands above all its headings. */
const FILE_LEVEL = 0;

interface Job extends RenderContext {
  options: PdfOptions;
}

/** Yields a PDF, each page as soon as it has come. The fonts follow the last. */
export async function* writeDocument(
  pages: AsyncIterable<Page>,
  job: Job,
): AsyncGenerator<Uint8Array> {
  const file = new PdfFile(job);
  for await (const page of resolvePages(pages)) yield await file.add(page);
  yield await file.end();
}

class PdfFile {
  readonly #job: Job;
  readonly #writer = new PdfWriter();
  readonly #tree = this.#writer.reserve();
  readonly #resources = this.#writer.reserve();
  readonly #pages: number[] = [];
  readonly #canvas = new Canvas();
  readonly #links = new Links();
  readonly #bookmarks: Bookmark[] = [];
  readonly #headings = new Headings(this.#bookmarks);
  readonly #easel: Easel;
  readonly #captions: Captions;
  readonly #checkSize: (size: number) => void;
  /** One for each source. */
  readonly #typecases: Typecase[] = [];
  /** The source of the latest page, and its title. */
  #source: Page["source"] | undefined;
  #title = "";
  /** What the first source says of the whole file. */
  #about: { title: string; language: string; isRightToLeft: boolean } | undefined;

  constructor(job: Job) {
    this.#job = job;
    this.#easel = {
      pictures: new PagePictures(prepareImage, job),
      images: new Images(this.#writer),
    };
    this.#captions = new Captions(job.options);
    this.#checkSize = smallTypeCheck(job.options, job);
  }

  async add(resolved: ResolvedPage): Promise<Uint8Array> {
    const { page } = resolved;
    const { options } = this.#job;
    const object = this.#writer.reserve();
    if (page.source !== this.#source) this.#typecases.push(await this.#typecaseFor(page));
    const typecase = this.#typecases.at(-1)!;
    const frame = frameOf(page, { options, typecase, canvas: this.#canvas, easel: this.#easel });
    await this.#easel.pictures.turnTo(page);
    this.#checkSize(frame.size);
    if (page.source !== this.#source) this.#beginSource(resolved, { object, sheet: frame.sheet });

    // A headline takes the place of a header that nobody has asked for, as does a page's own head.
    const hasOwnHead = page.headline || page.layout.genre === "letter" ||
      page.layout.genre === "paged";
    const isHeaded = hasOwnHead && options.header === undefined && options.title === undefined;
    const { header, footer } = await this.#captions.of(page, this.#title);
    paintCaptions({ header: isHeaded ? undefined : header }, frame);
    this.#headings.page = object;
    paintBands(resolved, { frame, links: this.#links, headings: this.#headings });
    paintCaptions({ footer }, frame);
    this.#writePage(object, frame.sheet);
    return this.#writer.take();
  }

  async end(): Promise<Uint8Array> {
    const { options } = this.#job;
    const writer = this.#writer;
    // A PDF must have a page, and a bad font is a fault even if there is no text.
    if (this.#pages.length === 0) {
      await Typecase.of(options.font);
      this.#writePage(writer.reserve(), sheetOf(options, {}));
    }
    const fonts = this.#canvas.fonts.map((font) => `${font.key} ${reference(font.write(writer))}`);
    writer.add(`/Font<<${fonts.join("")}>>${this.#easel.images.resources}`, this.#resources);
    const kids = this.#pages.map(reference).join("\n");
    writer.add(`/Type/Pages/Count ${this.#pages.length}/Kids[${kids}]`, this.#tree);
    const title = this.#about?.title ?? oneLine(options.title ?? "");
    const info = writer.add(`/Producer(Paperize)${title && `/Title${textString(title)}`}`);
    writer.end({ catalog: this.#writeCatalog(title), info });
    this.#reportUnshaped();
    this.#reportMissing();
    return writer.take();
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

  #beginSource(
    { page, isRightToLeft }: ResolvedPage,
    { object, sheet }: { object: number; sheet: Sheet },
  ): void {
    const typecase = this.#typecases.at(-1)!;
    const file = oneLine(page.source.name);
    this.#source = page.source;
    this.#title = oneLine(
      this.#job.options.title ??
        (page.document?.title || file.replace(/.*[/\\]/, "") || headlineOf(page)),
    );
    // The engine has told its own measure of the text already.
    if (page.measure !== typecase) typecase.begin(openingOf(page));
    this.#about ??= { title: this.#title, language: typecase.language, isRightToLeft };
    const top = { page: object, x: 0, y: sheet.height };
    this.#headings.anchors.begin(top);
    if (file !== "") this.#bookmarks.push({ title: file, level: FILE_LEVEL, ...top });
  }

  #writePage(object: number, { width, height }: Sheet): void {
    const writer = this.#writer;
    const content = writer.addStream(this.#canvas.take());
    const links = this.#links.take().map((link) => reference(this.#writeLink(link)));
    writer.add(
      `/Type/Page/Parent ${reference(this.#tree)}/MediaBox[${decimals(0, 0, width, height)}]` +
        `/Resources ${reference(this.#resources)}/Contents ${reference(content)}` +
        (links.length > 0 ? `/Annots[${links.join(" ")}]` : ""),
      object,
    );
    this.#pages.push(object);
  }

  #writeLink({ address, corners }: Link): number {
    const anchor = address.startsWith("#") && this.#headings.anchors.nameOf(address.slice(1));
    const target = anchor ? `/Dest${anchor}` : `/A<</S/URI/URI${addressString(address)}>>`;
    return this.#writer.add(
      `/Type/Annot/Subtype/Link/Rect[${decimals(...corners)}]/Border[0 0 0]${target}`,
    );
  }

  #writeCatalog(title: string): number {
    const writer = this.#writer;
    const { language = "und", isRightToLeft } = this.#about ?? {};
    const headings = this.#bookmarks.filter(({ level }) => level !== FILE_LEVEL);
    const bookmarks = this.#bookmarks.length - headings.length > 1 ? this.#bookmarks : headings;
    let entries = `/Type/Catalog/Pages ${reference(this.#tree)}/Lang${textString(language)}` +
      `/ViewerPreferences<</DisplayDocTitle ${title !== ""}${
        isRightToLeft ? "/Direction/R2L" : ""
      }>>`;
    if (bookmarks.length > 0) entries += `/Outlines ${reference(writeOutline(writer, bookmarks))}`;
    const places = this.#headings.anchors.write(writer);
    if (places) entries += `/Dests ${reference(places)}`;
    return writer.add(entries);
  }

  #reportUnshaped(): void {
    const scripts = [...new Set(this.#typecases.flatMap(({ unshaped }) => [...unshaped]))].join(
      " or ",
    );
    if (scripts === "") return;
    this.#job.warn(
      `\`font\` has no OpenType rules to shape ${scripts}, so it is not used for that`,
    );
  }

  #reportMissing(): void {
    const { missing } = this.#canvas;
    if (missing.size === 0) return;
    const named = [...missing].slice(0, MOST_NAMED).map((codePoint) =>
      `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`
    );
    const more = missing.size > MOST_NAMED ? ` and ${missing.size - MOST_NAMED} more` : "";
    this.#job.warn(`no installed font has ${named.join(", ")}${more}; a box stands for each`);
  }
}

function headlineOf({ headline = [] }: Page): string {
  return headline.map(({ text }) => text).join(" ");
}
