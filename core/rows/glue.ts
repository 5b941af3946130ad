// Spaces at which a row should not end.

import { decode, find, SPACE, type Span } from "../text/bytes.ts";

/** Says, of the words before and after a space, whether they belong on one row. */
export type Glue = (before: string, after: string) => boolean;

export const GLUES = {
  /** French puts a space before `? ! : ; »` and after `«`. */
  french: (before, after) => /^[?!:;»›]/.test(after) || /[«‹]$/.test(before),
  /** What would be read as something else at the end or the start of a line, if read again. */
  rereading: (before, after) =>
    /[^-][-‐—–]+$/.test(before) ||
    /^([-*+•◦▪‣·]|#+|\/\/[/!]?|;+|--|%+|\(?\w{1,4}\)|(\d{1,3}\.)+|[-=~_*^#+]{3,})$|^(>|\/\*|\*\/|```|~~~|@@)/
      .test(after),
} satisfies Record<string, Glue>;

/** No word that is glued to another is longer than this many bytes. */
const LONGEST_WORD = 40;

/** Whether the space at `at` is glued. It is not, if its two words would not fit in a row. */
export function isGlued(
  { slab: { bytes }, start, end }: Span,
  { at, glue, room }: { at: number; glue: Glue; room: number },
): boolean {
  // Most spaces stand between two small letters, and need no closer look.
  const isLetter = (byte: number): boolean => byte >= 0x61 && byte <= 0x7a;
  if (
    (isLetter(bytes[at - 1]) || bytes[at - 1] === 0x2c) && isLetter(bytes[at + 1]) &&
    bytes[at + 2] !== 0x29
  ) return false;
  let from = at;
  while (from > start && from > at - LONGEST_WORD && bytes[from - 1] !== SPACE) from--;
  const before = decode(bytes, from, at);
  const after = decode(bytes, at + 1, find(bytes, SPACE, at + 1, Math.min(end, at + LONGEST_WORD)));
  return before.length + 1 + after.length <= room && glue(before, after);
}

/** Whether later text may yet change what `isGlued` says of a space. */
export function isGlueUnknown({ slab: { bytes }, end }: Span, at: number): boolean {
  return end < at + LONGEST_WORD && find(bytes, SPACE, at + 1, end) === end;
}
