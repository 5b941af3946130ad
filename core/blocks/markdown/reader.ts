import { SourceError } from "../../errors.ts";
import { ByteWriter } from "../../text/bytes.ts";
import { stripEscapes } from "../../text/escapes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import type { BlockWriter } from "../block_writer.ts";
import { TokenWalker } from "./token_walker.ts";
import { frontMatterOf } from "./front_matter.ts";
import { LimitError, MOST_BYTES } from "./limits.ts";
import { Addresses } from "./addresses.ts";
import { Parser } from "./parser.ts";
import { PartSetter } from "./part_setter.ts";

/** See `ReadOptions`. */
interface MarkdownOptions {
  label: string;
  hasLiveLinks?: boolean;
}

/** Holds a Markdown document until it ends, as its last line may define a link of its first. */
export class MarkdownReader {
  readonly #writer: BlockWriter;
  readonly #parser: Parser;
  readonly #options: MarkdownOptions;
  #source = new ByteWriter();

  private constructor(writer: BlockWriter, parser: Parser, options: MarkdownOptions) {
    this.#writer = writer;
    this.#parser = parser;
    this.#options = options;
  }

  static async create(writer: BlockWriter, options: MarkdownOptions): Promise<MarkdownReader> {
    return new MarkdownReader(writer, await Parser.load(), options);
  }

  push(chunk: Uint8Array): void {
    if (this.#source.length + chunk.length > MOST_BYTES) {
      throw this.#refusal(`is over the limit of ${MOST_BYTES >> 20} MB for Markdown`);
    }
    this.#source.append(chunk);
  }

  end(): void {
    // The brackets in a terminal's escapes would be taken for Markdown's own.
    const text = stripEscapes(decodeLosslessly(this.#source.take()));
    this.#source = new ByteWriter();
    try {
      this.#read(text);
    } catch (error) {
      throw error instanceof LimitError ? this.#refusal(error.message) : error;
    }
  }

  #read(text: string): void {
    const parser = this.#parser;
    const setter = new PartSetter(this.#writer, linesWithFormFeeds(text));
    const addresses = new Addresses(parser, { areLive: this.#options.hasLiveLinks ?? false });
    const { matter, body } = frontMatterOf(text.replaceAll("\f", ""));
    if (matter !== undefined) setter.code(matter, 2);
    new TokenWalker(setter, { parser, addresses }).set(parser.blocksOf(body));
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
