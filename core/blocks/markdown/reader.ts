import { SourceError } from "../../errors.ts";
import type { Chunks } from "../../input/chunks.ts";
import { ByteWriter, decode } from "../../text/bytes.ts";
import { stripEscapes } from "../../text/escapes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import { BlockTable } from "../block_table.ts";
import { BlockWriter } from "../block_writer.ts";
import { type CodeOptions, Fences } from "../code/fences.ts";
import { createWriter, type WriterOptions } from "../house_style.ts";
import { Addresses } from "./addresses.ts";
import { emojiWriterFor } from "./emoji.ts";
import { frontMatterOf } from "./front_matter.ts";
import { LimitError, LONGEST_FRONT_MATTER, MOST_BYTES } from "./limits.ts";
import { metadataOf } from "./metadata.ts";
import { Notes } from "./notes.ts";
import { Parser } from "./parser.ts";
import { PartSetter } from "./part_setter.ts";
import { Pictures, type PictureSizer } from "./pictures.ts";
import { Targets } from "./targets.ts";
import { setTitleBlock } from "./title_block.ts";
import { TokenWalker } from "./token_walker.ts";

/** How an address within the document starts: in a link, a definition or a tag. */
const LINK_WITHIN = /(?:\]\(|\]:|href\s{0,9}=)[\s"'<>]{0,99}\\?#/i;

/** See `ReadOptions`. */
interface MarkdownOptions extends Omit<WriterOptions, "breaksPaths">, CodeOptions {
  label: string;
  hasLiveLinks?: boolean;
  hasFootnotes?: boolean;
  centres?: boolean;
  shiftsText?: boolean;
  sizePicture?: PictureSizer;
}

/** Where a document goes. Without a writer of their own, its notes follow its text. */
interface Writers {
  text: BlockWriter;
  notes?: BlockWriter;
}

/** Holds a Markdown document until it ends, as its last line may define a link of its first. */
export class MarkdownReader {
  readonly holdsAll = true;
  readonly notes: BlockTable | undefined;
  readonly #blocks: BlockTable;
  readonly #options: MarkdownOptions;
  readonly #pictures = new Pictures();
  #targets: Targets | undefined;
  #source = new ByteWriter();

  constructor(blocks: BlockTable, options: MarkdownOptions) {
    this.#blocks = blocks;
    this.#options = options;
    this.notes = options.hasFootnotes ? new BlockTable() : undefined;
  }

  async languageOf(text: Chunks): Promise<string | undefined> {
    const { matter } = frontMatterOf(decode(await text.peek(LONGEST_FRONT_MATTER)));
    return matter && (await metadataOf(matter))?.language;
  }

  push(chunk: Uint8Array): void {
    if (this.#source.length + chunk.length > MOST_BYTES) {
      throw this.#refusal(`is over the limit of ${MOST_BYTES >> 20} MB for Markdown`);
    }
    this.#source.append(chunk);
  }

  async end(): Promise<void> {
    const { sizePicture, smart, indentsParagraphs, takesHeadline, omitsUnderlines } = this.#options;
    // The brackets in a terminal's escapes would be taken for Markdown's own.
    const text = stripEscapes(decodeLosslessly(this.#source.take()));
    this.#source = new ByteWriter();
    const style = { smart, omitsUnderlines, breaksPaths: true, isMarkedUp: true };
    try {
      // A first reading finds the pictures, and the places that links can lead to. It colours no code.
      if (sizePicture && /!\[|<img/i.test(text) || LINK_WITHIN.test(text)) {
        await this.#read(text, { text: new BlockWriter(new BlockTable(), style) }, {});
        if (sizePicture) await this.#pictures.measure(sizePicture);
      }
      await this.#read(text, {
        text: await createWriter(this.#blocks, { ...style, indentsParagraphs, takesHeadline }),
        notes: this.notes && await createWriter(this.notes, style),
      }, this.#options);
    } catch (error) {
      throw error instanceof LimitError ? this.#refusal(error.message) : error;
    }
  }

  async #read(text: string, writers: Writers, code: CodeOptions): Promise<void> {
    const parser = await Parser.load();
    const { hasLiveLinks = false, centres = false, shiftsText = false } = this.#options;
    const targets = this.#targets = new Targets(this.#targets);
    const setter = new PartSetter(writers.text, {
      formFeeds: linesWithFormFeeds(text),
      fences: await Fences.load(text, code),
      targets,
    });
    const notes = new Notes();
    const context = {
      parser,
      addresses: new Addresses(parser, { areLive: hasLiveLinks }),
      notes,
      pictures: this.#pictures,
      targets,
      withEmoji: await emojiWriterFor(text),
      centres,
      shiftsText,
    };
    const walker = new TokenWalker(setter, context);
    const { matter, body } = frontMatterOf(text.replaceAll("\f", ""));
    const metadata = matter && await metadataOf(matter);
    const tokens = notes.takeFrom(parser.blocksOf(body));
    if (metadata) setTitleBlock(metadata, { tokens, walker, setter, context });
    else if (matter) setter.code(matter.text, { line: 2 });
    walker.set(tokens);
    walker.end();
    for (const { tokens, ...note } of notes.inOrder()) {
      if (note.number === 1) setter.beginNotes(writers.notes);
      setter.note({ ...note, sign: shiftsText ? `${note.number}` : `[${note.number}]` }, () => {
        walker.set(tokens);
        walker.end();
      });
    }
    for (const field of ["title", "author", "date"] as const) {
      const value = metadata?.[field]?.replace(/`([^`]+)`/g, "$1");
      if (value) this.#blocks.document = { ...this.#blocks.document, [field]: value };
    }
  }

  #refusal(problem: string): SourceError {
    const text = `${problem}; \`paragraphs\` blank reads it as plain text`;
    return new SourceError({ source: this.#options.label, text });
  }
}

function linesWithFormFeeds(text: string): number[] {
  if (!text.includes("\f")) return [];
  return text.split("\n").flatMap((line, index) => line.includes("\f") ? [index + 1] : []);
}
