import { stripEscapes } from "../text/escapes.ts";
import type { BlockTable } from "./block_table.ts";
import { BlockWriter } from "./block_writer.ts";
import { HEADLINE } from "./shape.ts";

/** Starts a text with the user's headline, as nothing but text. It is from no line, and says 0. */
export function addGivenHeadline(blocks: BlockTable, headline: string): void {
  const writer = new BlockWriter(blocks, { breaksPaths: false });
  for (const line of stripEscapes(headline).split("\n")) {
    const text = line.replace(/[\x00-\x1f\x7f-\x9f\u2028\u2029]/g, " ");
    writer.flowed(text, { shape: HEADLINE, line: 0, hasGap: false });
  }
}
