import type { Layout } from "../options/layout.ts";
import type { Chunks } from "../input/chunks.ts";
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
export async function chooseReader(blocks: BlockTable, options: ReadOptions): Promise<Reader> {
  const mode = options.paragraphs;
  if (mode === "line" || mode === "naur") return new LineReader(blocks, mode);
  if (mode === "verbatim") return new VerbatimReader(blocks, options);
  const { PlainReader } = await import("./plain/reader.ts");
  return new PlainReader(blocks, {
    joinsAllLines: mode === "blank",
    keepsLayout: false,
    keepsTabs: false,
  });
}

/** Gives a reader one chunk at each step. */
export async function* readBlocks(text: Chunks, reader: Reader): AsyncGenerator<void> {
  for (let chunk; (chunk = await text.read());) yield reader.push(chunk);
  reader.end();
}
