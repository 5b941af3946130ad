// Spaces at which a row should not end.

import { decode, find, SPACE, type Span } from "../text/bytes.ts";

/** Says, of the words before and after a space, whether they belong on one row. */
export type Glue = (before: string, after: string) => boolean;

/** French puts a space before `? ! : ; »` and after `«`. */
const french: Glue = (before, after) => /^[?!:;»›]/.test(after) || /[«‹]$/.test(before);

export const GLUES = { french } satisfies Record<string, Glue>;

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

/** Most spaces stand between two words of ASCII, which saves decoding them. */
function isBetweenWords(bytes: Uint8Array, at: number): boolean {
  const next = bytes[at + 1] | 0x20;
  return next >= 0x61 && next <= 0x7a && bytes[at - 1] < 0x80;
}

/** Whether later text may yet change what `isGlued` says of a space. */
export function isGlueUnknown({ slab: { bytes }, end }: Span, at: number): boolean {
  return end < at + LONGEST_WORD && find(bytes, SPACE, at + 1, end) === end;
}
