import { loadBreakTest } from "../libraries/linebreak.ts";
import type { Span } from "../text/bytes.ts";
import { mayHoldIdeographs } from "../text/scan.ts";
import { IDEOGRAPHIC, traitsOf } from "../text/traits.ts";

let breakTest: ((before: string, after: string) => boolean) | undefined;
const answers = new Map<number, Map<number, boolean>>();
const MOST_ANSWERS = 50_000;
let answerCount = 0;

/** Loads UAX #14 if a text may need it. That must finish before the text is broken into rows. */
export async function prepareToBreak(text: Span): Promise<void> {
  if (!breakTest && mayHoldIdeographs(text)) breakTest = await loadBreakTest();
}

/** UAX #14 treats all Han characters alike, so one of them stands for the rest. */
function representative(codePoint: number): number {
  // Beside Chinese, curly quotation marks open and close as its own brackets do.
  if (codePoint === 0x201c || codePoint === 0x2018) return 0x300c;
  if (codePoint === 0x201d || codePoint === 0x2019) return 0x300d;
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
  let known = answers.get(before);
  let answer = known?.get(after);
  if (answer !== undefined) return answer;
  if (++answerCount % MOST_ANSWERS === 0) answers.clear();
  known ??= new Map();
  answer = breakTest!(String.fromCodePoint(before), String.fromCodePoint(after));
  answers.set(before, known.set(after, answer));
  return answer;
}
