import { loadEmoji } from "../../libraries/emoji.ts";

const CODE = /:[+-]?[a-z\d][\w+-]{0,50}:/g;
/** Codes may touch each other, but no word: `06:100:00` and `std::x::y` have none. */
const CODES = new RegExp(`(?<![\\w:])(?:${CODE.source}){1,100}(?![\\w:])`, "g");

/** Gives a text with emoji in the place of codes such as `:tada:`. */
export type EmojiWriter = (text: string) => string;

/** The writer for a document. The names are loaded only if it may have any. */
export async function emojiWriterFor(document: string): Promise<EmojiWriter> {
  if (document.search(CODE) < 0) return (text) => text;
  const emoji = await loadEmoji();
  function emojiOf(code: string): string {
    const name = code.slice(1, -1);
    return Object.hasOwn(emoji, name) ? emoji[name] : code;
  }
  return (text) => text.replace(CODES, (codes) => codes.replace(CODE, emojiOf));
}
