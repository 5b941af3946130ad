// Spaces at which a row should not end.

import { decode, find, SPACE, type Span } from "../text/bytes.ts";

/** Says, of the words before and after a space, whether they belong on one row. */
export type Glue = (before: string, after: string) => boolean;

/** French puts a space before `? ! : ; »` and after `«`. */
const french: Glue = (before, after) => /^[?!:;»›]/.test(after) || /[«‹]$/.test(before);

/** What would start a list, a quote, a comment, a fence or a table, if it started a line. */
const SIGN =
  /^([-*+•◦▪‣·]|#+|\/\/[/!]?|;+|--|%+|\(?(\d{1,3}|[a-zа-я]|[ivx]{2,4})\)|(\d{1,3}\.)+|[-=~_*^#+]{3,})$|^(>|\||\/\*|\*\/|```|~~~|@[@a-z]|\[.+\]:$)/;

export const GLUES = {
  french,
  /** Also what would be taken for something else at the end or the start of a line, if read again. */
  rereading: (before, after) =>
    /[^-][-‐—–]+$|\\$|^\[.+\]:$/.test(before) || SIGN.test(after) || french(before, after),
} satisfies Record<string, Glue>;

/** No word that is glued to another is longer than this many bytes. */
const LONGEST_WORD = 40;

/** Whether the space at `at` is glued. It is not, if its two words would not fit in a row. */
export function isGlued(
  { slab: { bytes }, start, end }: Span,
  { at, glue, room }: { at: number; glue: Glue; room: number },
): boolean {
  if (isBetweenWords(bytes, at)) return false;
  let from = at;
  while (from > start && from > at - LONGEST_WORD && bytes[from - 1] !== SPACE) from--;
  const before = decode(bytes, from, at);
  const after = decode(bytes, at + 1, find(bytes, SPACE, at + 1, Math.min(end, at + LONGEST_WORD)));
  return before.length + 1 + after.length <= room && glue(before, after);
}

/** Most spaces follow no `-`, `]:`, `\` or wider sign, and precede a word that is no `a)`. It saves decoding. */
function isBetweenWords(bytes: Uint8Array, at: number): boolean {
  const next = bytes[at + 1];
  const startsWord = (next | 0x20) >= 0x61 && (next | 0x20) <= 0x7a || next === 0x22 ||
    next > 0xc2 && next !== 0xe2;
  const last = bytes[at - 1];
  const endsInSign = last === 0x2d || bytes[at - 2] === 0x5d || last === 0x5c ||
    bytes[at - 2] === 0xc2 ||
    bytes[at - 3] === 0xe2;
  return startsWord && !endsInSign && find(bytes, 0x29, at + 2, at + 6) === at + 6;
}

/** Whether later text may yet change what `isGlued` says of a space. */
export function isGlueUnknown({ slab: { bytes }, end }: Span, at: number): boolean {
  return end < at + LONGEST_WORD && find(bytes, SPACE, at + 1, end) === end;
}
