// Thai, Lao, Khmer and Burmese put no spaces between words, so a dictionary has to find them.

import { decode, encode, type Span } from "../text/bytes.ts";
import { DICTIONARY, traitsOf } from "../text/traits.ts";
import { codePointAt, utf8Length } from "../text/utf8.ts";

/** How many letters are looked at to find a word. What follows them cannot change the answer. */
const CONTEXT = 24;

let segmenter: Intl.Segmenter | undefined;

/** Where the first word of a text ends. If the text `mayGoOn`, that may not be known yet. */
export function endOfWord(
  { slab: { bytes }, start, end }: Span,
  { mayGoOn }: { mayGoOn: boolean },
): number | undefined {
  let stop = start;
  for (let count = 0; count < CONTEXT; count++) {
    if (stop === end && mayGoOn) return undefined;
    const codePoint = stop < end ? codePointAt(bytes, stop, end) : 0;
    if (!(traitsOf(codePoint) & DICTIONARY)) break;
    stop += utf8Length(codePoint);
  }
  segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
  return start +
    encode(segmenter.segment(decode(bytes, start, stop)).containing(0)!.segment).length;
}
