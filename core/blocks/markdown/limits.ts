import { InputError } from "../../errors.ts";

/** The parser holds a whole document, at many times its size. */
export const MOST_BYTES = 16 << 20;
/** The parser would drop what is nested deeper. A quote takes one level, and a list two. */
export const DEEPEST = 100;
/** Each line end and each mark of a paragraph is a token, and takes some hundred bytes. */
export const MOST_INLINE_TOKENS = 4_000_000;
/** One long address can be referred to so often that a small document would fill the memory. */
export const MOST_ADDRESS_BYTES = 128 << 20;
/** Elements of HTML that are nested deeper give only their text. */
export const DEEPEST_HTML = 32;
/** So do `sup` and `sub`, each of which goes over all the text in it. */
export const DEEPEST_SHIFT = 4;
/** A few bytes could ask for any number of empty cells, so only the first so many columns span. */
export const MOST_SPANNED = 64;
/** Longer front matter is shown as it is, and not parsed. */
export const LONGEST_FRONT_MATTER = 1 << 16;

/** Markdown that is past a limit. The reader adds the source's name, and what to do instead. */
export class LimitError extends InputError {}
