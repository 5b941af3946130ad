import { SourceError } from "../../errors.ts";
import { ByteWriter } from "../../text/bytes.ts";
import { stripEscapes } from "../../text/escapes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import { BlockTable } from "../block_table.ts";
import { BlockWriter } from "../block_writer.ts";
import { type CodeOptions, Fences } from "../code/fences.ts";
import { createWriter, type WriterOptions } from "../house_style.ts";
import { Addresses } from "./addresses.ts";
import { frontMatterOf } from "./front_matter.ts";
import { LimitError, MOST_BYTES } from "./limits.ts";
import { Notes } from "./notes.ts";
import { Parser } from "./parser.ts";
import { PartSetter } from "./part_setter.ts";
import { Pictures, type PictureSizer } from "./pictures.ts";
import { TokenWalker } from "./token_walker.ts";

/** See `ReadOptions`. */
interface MarkdownOptions extends Omit<WriterOptions, "breaksPaths">, CodeOptions {
  label: string;
  hasLiveLinks?: boolean;
  hasFootnotes?: boolean;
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
  #source = new ByteWriter();

  constructor(blocks: BlockTable, options: MarkdownOptions) {
    this.#blocks = blocks;
    this.#options = options;
    this.notes = options.hasFootnotes ? new BlockTable() : undefined;
  }

  push(chunk: Uint8Array): void {
    if (this.#source.length + chunk.length > MOST_BYTES) {
      throw this.#refusal(`is over the limit of ${MOST_BYTES >> 20} MB for Markdown`);
    }
    this.#source.append(chunk);
  }

  async end(): Promise<void> {
    const { sizePicture, smart, indentsParagraphs, takesHeadline } = this.#options;
    // The brackets in a terminal's escapes would be taken for Markdown's own.
    const text = stripEscapes(decodeLosslessly(this.#source.take()));
    this.#source = new ByteWriter();
    const style = { smart, breaksPaths: true, isMarkedUp: true };
    try {
      if (sizePicture && /!\[|<img/i.test(text)) {
        await this.#read(text, { text: new BlockWriter(new BlockTable(), style) });
        await this.#pictures.measure(sizePicture);
      }
      await this.#read(text, {
        text: await createWriter(this.#blocks, { ...style, indentsParagraphs, takesHeadline }),
        notes: this.notes && await createWriter(this.notes, style),
      });
    } catch (error) {
      throw error instanceof LimitError ? this.#refusal(error.message) : error;
    }
  }

  async #read(text: string, writers: Writers): Promise<void> {
    const parser = await Parser.load();
    const setter = new PartSetter(
      writers.text,
      linesWithFormFeeds(text),
      await Fences.load(text, this.#options),
    );
    const addresses = new Addresses(parser, { areLive: this.#options.hasLiveLinks ?? false });
    const notes = new Notes();
    const walker = new TokenWalker(setter, { parser, addresses, notes, pictures: this.#pictures });
    const { matter, body } = frontMatterOf(text.replaceAll("\f", ""));
    if (matter !== undefined) setter.code(matter, { line: 2 });
    walker.set(notes.takeFrom(parser.blocksOf(body)));
    for (const { tokens, ...note } of notes.inOrder()) {
      if (note.number === 1) setter.beginNotes(writers.notes);
      setter.note(note, () => walker.set(tokens));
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
