// The readers of `reflow`. Each copies a line, byte for byte, unless it knows that it is prose.

import { type Remark, SourceError } from "../../errors.ts";
import { ByteWriter } from "../../text/bytes.ts";
import { decodeLosslessly } from "../../text/lossless.ts";
import type { BlockWriter } from "../block_writer.ts";
import { languageOfFile } from "../../options/languages.ts";
import { LimitError, MOST_BYTES } from "../markdown/limits.ts";
import { Output, type RewrapOptions } from "./output.ts";
import { PlainRewrapper } from "./plain.ts";

/** The highlighter takes quadratic time on some lines, and no hand-written line is longer. */
const LONGEST_SOURCE_LINE = 4000;

interface Options extends RewrapOptions {
  label: string;
  isMarkdown: boolean;
  warn(remark: Remark): void;
}

/** The reader for a source of some name. */
export async function chooseRewrapper(
  writer: BlockWriter,
  { label, isMarkdown, warn, ...options }: Options,
): Promise<PlainRewrapper | WholeText> {
  const output = new Output(writer, options);
  if (isMarkdown) {
    const { rewrapMarkdown } = await import("./markdown.ts");
    const parser = await (await import("../markdown/parser.ts")).Parser.load({ isStrict: true });
    return new WholeText(label, (lines) => rewrapMarkdown(lines, { parser, output }));
  }
  const language = languageOfFile(label);
  if (!language) return new PlainRewrapper(output);
  const { rewrapSource } = await import("./source.ts");
  const tokenize = await (await import("../../libraries/refractor.ts")).loadTokenizer(language);
  return new WholeText(label, (lines) => {
    const long = lines.findIndex(({ length }) => length > LONGEST_SOURCE_LINE);
    if (long >= 0) {
      warn({ source: label, text: `line ${long + 1} is too long to parse, so nothing is wrapped` });
    }
    rewrapSource(lines, { tokenize: long < 0 ? tokenize : (text) => [text], output });
  });
}

/** Holds a text until it ends, for a parser that needs all of it. */
class WholeText {
  readonly #label: string;
  readonly #read: (lines: string[]) => void;
  readonly #bytes = new ByteWriter();

  constructor(label: string, read: (lines: string[]) => void) {
    this.#label = label;
    this.#read = read;
  }

  push(chunk: Uint8Array): void {
    if (this.#bytes.length + chunk.length > MOST_BYTES) {
      throw this.#refusal(`is over the limit of ${MOST_BYTES >> 20} MB for a file that is parsed`);
    }
    this.#bytes.append(chunk);
  }

  end(): void {
    const lines = decodeLosslessly(this.#bytes.take()).split("\n");
    if (lines.at(-1) === "") lines.pop();
    try {
      this.#read(lines);
    } catch (error) {
      throw error instanceof LimitError ? this.#refusal(error.message) : error;
    }
  }

  #refusal(problem: string): SourceError {
    const text = `${problem}; on standard input, \`reflow\` takes it as plain text`;
    return new SourceError({ source: this.#label, text });
  }
}
