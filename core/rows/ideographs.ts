import { loadBreakTest } from "../libraries/linebreak.ts";
import { TOP_BITS } from "../text/bytes.ts";
import { IDEOGRAPHIC, traitsOf } from "../text/traits.ts";
import type { Item } from "./paragraph.ts";
import { KIND, PLAIN } from "./span_row.ts";

let breakTest: ((before: string, after: string) => boolean) | undefined;
const answers = new Map<number, Map<number, boolean>>();
const MOST_ANSWERS = 50_000;
let answerCount = 0;

/** Loads UAX #14 if these items may need it. That must finish before they are broken into rows. */
export async function prepareToBreak(items: Item[]): Promise<void> {
  if (!breakTest && items.some(mayHoldIdeographs)) breakTest = await loadBreakTest();
}

/** U+3000 and above start with a byte of E3 or more. A false alarm past the end is harmless. */
function mayHoldIdeographs({ slab: { view }, start, end, flags }: Item): boolean {
  if (flags & (PLAIN | KIND)) return false;
  let found = 0;
  for (let at = start; at < end; at = at + 4 | 0) {
    const four = view.getInt32(at, true);
    found |= (four & 0x7f7f7f7f) + 0x1d1d1d1d & four;
  }
  return (found & TOP_BITS) !== 0;
}

/** UAX #14 treats all Han characters alike, so one of them stands for the rest. */
function representative(codePoint: number): number {
  return codePoint >= 0x3400 && codePoint <= 0x9fff && traitsOf(codePoint) & IDEOGRAPHIC
    ? 0x4e00
    : codePoint;
}

/** Whether a row may end between two characters of a word: only beside Chinese or Japanese. */
export function mayBreakBetween(before: number, after: number): boolean {
  if (before < 0 || after < 0 || !((traitsOf(before) | traitsOf(after)) & IDEOGRAPHIC)) {
    return false;
  }
  before = representative(before);
  after = representative(after);
  let known = answers.get(before), answer = known?.get(after);
  if (answer !== undefined) return answer;
  if (++answerCount % MOST_ANSWERS === 0) answers.clear();
  if (!known) answers.set(before, known = new Map());
  known.set(after, answer = breakTest!(String.fromCodePoint(before), String.fromCodePoint(after)));
  return answer;
}
