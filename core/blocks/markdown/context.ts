import type { Addresses } from "./addresses.ts";
import type { EmojiWriter } from "./emoji.ts";
import type { Notes } from "./notes.ts";
import type { Parser } from "./parser.ts";
import type { Pictures } from "./pictures.ts";
import type { Targets } from "./targets.ts";

/** What all the text of one document is read with. */
export interface Context {
  parser: Parser;
  addresses: Addresses;
  notes: Notes;
  pictures: Pictures;
  targets: Targets;
  withEmoji: EmojiWriter;
  /** See `ReadOptions` for these two. */
  centres: boolean;
  shiftsText: boolean;
}
