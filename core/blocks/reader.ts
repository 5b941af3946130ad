import type { Layout } from "../options/layout.ts";
import type { Chunks } from "../input/chunks.ts";
import { SAMPLE_SIZE } from "../input/source.ts";
import type { BlockTable } from "./block_table.ts";
import { LineReader } from "./line_reader.ts";
import { type VerbatimOptions, VerbatimReader } from "./verbatim_reader.ts";

/** Takes text in chunks, and adds what it has understood to a table of blocks. */
export interface Reader {
  push(chunk: Uint8Array): void;
  end(): void;
}

export interface ReadOptions extends VerbatimOptions {
  paragraphs: Layout["paragraphs"];
}

/** The reader for a way of finding paragraphs. Those that guess are loaded only when needed. */
export async function chooseReader(
  blocks: BlockTable,
  { text, options }: { text: Chunks; options: ReadOptions },
): Promise<Reader> {
  let mode = options.paragraphs;
  if (mode === "auto") {
    const { looksHardWrapped } = await import("./hard_wrapped.ts");
    mode = looksHardWrapped(await text.peek(SAMPLE_SIZE)) ? "blank" : "line";
  }
  if (mode === "verbatim") return new VerbatimReader(blocks, options);
  if (mode === "blank") return new (await import("./wrapped_reader.ts")).WrappedReader(blocks);
  return new LineReader(blocks, mode);
}

/** Gives a reader one chunk at each step. */
export async function* readBlocks(text: Chunks, reader: Reader): AsyncGenerator<void> {
  for (let chunk; (chunk = await text.read());) yield reader.push(chunk);
  reader.end();
}
