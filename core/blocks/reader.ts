import type { Remark } from "../errors.ts";
import { languageNamed, languageOfFile } from "../options/languages.ts";
import type { Layout } from "../options/layout.ts";
import type { Chunks } from "../input/chunks.ts";
import type { BlockTable } from "./block_table.ts";
import type { CodeOptions } from "./code/fences.ts";
import type { HouseStyle } from "./house_style.ts";
import { LineReader } from "./line_reader.ts";
import type { PictureSizer } from "./markdown/pictures.ts";
import type { RewrapOptions } from "./rewrap/output.ts";
import { type VerbatimOptions, VerbatimReader } from "./verbatim_reader.ts";

export const MARKDOWN_NAME = /\.(md|markdown)$/i;
const TABLE_NAME = /\.[ct]sv$/i;

/** Takes text in chunks, and adds what it has understood to a table of blocks. */
export interface Reader {
  push(chunk: Uint8Array): void;
  end(): void | Promise<void>;
  /** Whether it holds the whole text, and may set its lines in another order. */
  readonly holdsAll?: boolean;
  /** Its footnotes, if they are for the feet of columns. They are all there once any text is. */
  readonly notes?: BlockTable;
  /** The language that a text says it is in. It leaves the text unread. */
  languageOf?(text: Chunks): Promise<string | undefined>;
  /** The width that its text has a use for, once that has ended, if no one block shows it. */
  readonly widest?: number;
}

export interface ReadOptions extends VerbatimOptions, CodeOptions, HouseStyle {
  paragraphs: Layout["paragraphs"];
  /** The source's name, for messages, and for its ending. */
  label: string;
  /** Whether a link can be followed where the pages are shown, so that its address need not show. */
  hasLiveLinks?: boolean;
  /** Whether a level-1 heading that opens the text becomes its headline. */
  takesHeadline?: boolean;
  omitsUnderlines?: boolean;
  isLetter?: boolean;
  /** Whether notes go to the feet of columns. Otherwise they follow the text. */
  hasFootnotes?: boolean;
  /** Whether text is centred where its HTML asks for that. */
  centres?: boolean;
  /** See `Measure`. */
  shiftsText?: boolean;
  sizePicture?: PictureSizer;
  /** Is given if the text is only to be wrapped anew, and otherwise to stay as it is. */
  rewrap?: RewrapOptions;
  warn(remark: Remark): void;
}

/** The reader for a way of finding paragraphs. Those that guess are loaded only when needed. */
export async function chooseReader(blocks: BlockTable, options: ReadOptions): Promise<Reader> {
  const { paragraphs: mode, smart, indentsParagraphs, rewrap, label, warn } = options;
  if (mode === "verbatim") return await chooseVerbatimReader(blocks, options);
  if (mode === "table" || mode === "auto" && !rewrap && TABLE_NAME.test(label)) {
    return new (await import("./delimited/reader.ts")).DelimitedReader(blocks, options);
  }
  const isByLine = mode === "line" || mode === "naur";
  if (isByLine && !smart && !indentsParagraphs) return new LineReader(blocks, mode);

  const { createWriter } = await import("./house_style.ts");
  const isMarkdown = MARKDOWN_NAME.test(label);
  if (rewrap) {
    const { chooseRewrapper } = await import("./rewrap/reader.ts");
    const writer = await createWriter(blocks, { smart, breaksPaths: false });
    return await chooseRewrapper(writer, { ...rewrap, label, isMarkdown, warn });
  }
  if (mode === "markdown" || mode === "auto" && isMarkdown) {
    const { MarkdownReader } = await import("./markdown/reader.ts");
    return new MarkdownReader(blocks, options);
  }
  const writer = await createWriter(blocks, {
    smart,
    indentsParagraphs,
    takesHeadline: options.takesHeadline,
    omitsUnderlines: options.omitsUnderlines,
    breaksPaths: mode === "auto",
  });
  const { PlainReader } = await import("./plain/reader.ts");
  return new PlainReader(
    writer,
    isByLine ? { mode } : { joinsAllLines: mode === "blank", isLetter: options.isLetter },
  );
}

async function chooseVerbatimReader(blocks: BlockTable, options: ReadOptions): Promise<Reader> {
  const { highlight, label } = options;
  const lines = new VerbatimReader(blocks, options);
  const language = highlight === "auto"
    ? languageOfFile(label)
    : highlight && languageNamed(highlight);
  if (!language) return lines;
  const { Highlighter } = await import("./code/highlighter.ts");
  const { ListingReader } = await import("./code/listing_reader.ts");
  return new ListingReader(lines, await Highlighter.load(language));
}

/** Gives a reader so many bytes, or all that there are. Returns the reader for the rest. */
export async function readAhead(
  text: Chunks,
  { reader, size }: { reader: Reader; size: number },
): Promise<Reader> {
  for await (const chunk of text.take(size)) reader.push(chunk);
  if ((await text.peek(1)).length > 0) return reader;
  await reader.end();
  return { notes: reader.notes, push(): void {}, end(): void {} };
}

/** Gives a reader one chunk at each step. */
export async function* readBlocks(text: Chunks, reader: Reader): AsyncGenerator<void> {
  for (let chunk; (chunk = await text.read());) yield reader.push(chunk);
  await reader.end();
}
