import { InputError } from "../../errors.ts";

/** The parser holds a whole document, at many times its size. */
export const MOST_BYTES = 16 << 20;
/** The parser would drop what is nested deeper. A quote takes one level, and a list two. */
export const DEEPEST = 100;
/** Each line end and each mark of a paragraph is a token, and takes some hundred bytes. */
export const MOST_INLINE_TOKENS = 4_000_000;
/** One long address can be referred to so often that a small document would fill the memory. */
export const MOST_ADDRESS_BYTES = 128 << 20;

/** Markdown that is past a limit. The reader adds the source's name, and what to do instead. */
export class LimitError extends InputError {}
