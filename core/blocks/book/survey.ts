// A look at the start of a text as a whole, before any of it is set.

import type { Chunks } from "../../input/chunks.ts";
import type { BlockTable } from "../block_table.ts";
import { readAhead, type Reader } from "../reader.ts";
import { type ChapterOptions, Chapters } from "./chapters.ts";
import { readImprint } from "./imprint.ts";
import { demoteOwnContents } from "./own_contents.ts";
import { piecesOf } from "./pieces.ts";

/** In bytes: how much is read to find the title and the contents, and how much to tell what recurs. */
const OPENING_SIZE = 1 << 15;
const SURVEY_SIZE = 1 << 21;

export interface SurveyOptions extends Omit<ChapterOptions, "isPlain"> {
  findsChapters: boolean;
}

/** Finds a text's title, author and chapters. Returns the reader for the rest of it. */
export async function survey(
  { text, reader, blocks }: { text: Chunks; reader: Reader; blocks: BlockTable },
  { findsChapters, ...options }: SurveyOptions,
): Promise<Reader> {
  const isPlain = !reader.holdsAll;
  reader = await readAhead(text, { reader, size: isPlain ? OPENING_SIZE : Infinity });
  const pieces = piecesOf(blocks);
  if (isPlain) {
    const opening = [...pieces];
    const imprint = readImprint(blocks, opening);
    if (imprint.title || imprint.author) blocks.document = { ...blocks.document, ...imprint };
    demoteOwnContents(blocks, opening);
  } else if (!blocks.document?.title) {
    const { level, text: title } = pieces.next().value ?? {};
    if (level !== undefined && title) blocks.document = { ...blocks.document, title };
  }
  if (!findsChapters) return reader;

  const rest = await readAhead(text, { reader, size: SURVEY_SIZE });
  const chapters = new Chapters(blocks, { ...options, isPlain });
  chapters.mark();
  return {
    notes: rest.notes,
    push(chunk): void {
      rest.push(chunk);
      chapters.mark();
    },
    async end(): Promise<void> {
      await rest.end();
      chapters.mark();
    },
  };
}
