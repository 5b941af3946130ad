// The engine's stages, one at a time.

import { BlockTable } from "../../core/blocks/block_table.ts";
import { chooseReader, readBlocks } from "../../core/blocks/reader.ts";
import { Chunks } from "../../core/input/chunks.ts";
import { RowBreaker } from "../../core/rows/row_breaker.ts";
import { decode, textOf } from "../../core/text/bytes.ts";
import { bytes } from "./layout.ts";

/** The table that a reader makes of a text, or of its chunks. */
export async function blocksOf(input, options = {}) {
  async function* chunks() {
    yield* [input].flat().map(bytes);
  }
  const blocks = new BlockTable();
  const text = new Chunks(chunks());
  const reader = await chooseReader(blocks, { paragraphs: "line", label: "f", ...options });
  await Array.fromAsync(readBlocks(text, reader));
  return blocks;
}

/** Each block as its shape, with its text, line and gap. */
export const listBlocks = (blocks) =>
  Array.from({ length: blocks.count }, (_, block) => ({
    ...blocks.shape(block),
    text: decode(blocks.text.slab.bytes, blocks.start(block), blocks.end(block)),
    line: blocks.lineAt(block, blocks.start(block)),
    hasGap: blocks.hasGap(block),
  }));

export async function breakerOf(blocks, options) {
  const breaker = await RowBreaker.create(blocks, {
    align: "left",
    break: "greedy",
    overflow: "split",
    omitsGaps: true,
    isStructured: true,
    ...options,
  });
  await breaker.prepare();
  return breaker;
}

export const listRows = (rows) =>
  Array.from({ length: rows.count }, (_, row) => ({
    prefix: rows.detail(row)?.prefix ?? "",
    text: rows.detail(row)?.text ? decode(rows.detail(row).text) : textOf(rows.span(row)),
    width: rows.width(row),
    ending: rows.ending(row),
  }));
