import type { BlockTable } from "./block_table.ts";
import { type BlockOptions, BlockWriter } from "./block_writer.ts";

/** What a publisher would change in any text. */
export interface HouseStyle {
  /** Curls quotation marks, and makes `--` a dash. In plain text it also makes `_so_` italic. */
  smart?: boolean;
  /** Starts a paragraph with an indent, in place of a blank row. */
  indentsParagraphs?: boolean;
}

export interface WriterOptions extends HouseStyle, BlockOptions {
  /** Whether the reader has found the text's emphasis already. */
  isMarkedUp?: boolean;
}

/** The writer for a reader that thinks in strings. */
export async function createWriter(
  blocks: BlockTable,
  options: WriterOptions,
): Promise<BlockWriter> {
  if (!options.smart && !options.indentsParagraphs) return new BlockWriter(blocks, options);
  return new (await import("./house_writer.ts")).HouseWriter(blocks, options);
}
