// GitHub's links without brackets. The parser's own option for them has other rules: it misses the
// end of `www.a.test/__init__.py`, and takes `setup.py` for a site.

import type { MarkdownIt } from "../../libraries/markdown_it.ts";

/** Where plain text ends: at what starts one of the parser's rules, or an address. */
const END_OF_TEXT = /[\n!#$%&*+\-:<=>@[\\\]^_`{}~]|(?<![a-z\d./])(?:https?:\/\/|www\.)/gi;
/** Chinese and Japanese have no space after an address, but may have their own punctuation. */
const ADDRESS =
  /(?<![a-z\d/]|[^\s.]\.(?=w))(?:https?:\/\/|www\.)[\p{L}\p{N}][^]*?(?=[\s<`\u3000-\u303f\uff01-\uff0f\uff1a-\uff1f“”…—]|\[\^|$)/iuy;
const CLOSERS: Record<string, string> = { ")": "(", "]": "[" };

/** An address for mail. Splitting at it puts it at the odd places. */
export const MAIL_ADDRESS =
  /(?<![\w.+/:@-])([\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,8}\.[a-z]{2,24})(?![\w@:-]|\.\w)/i;

/** Adds the token `bare_address`, in whose `content` no mark means anything. */
export function readBareAddresses({ inline }: MarkdownIt): void {
  inline.ruler.at("text", (state, isSilent) => {
    const { src, pos, posMax } = state;
    // A silent rule is asked where a link's text ends, which an address must not hide.
    const address = isSilent || state.linkLevel > 0 ? undefined : addressAt(src, pos);
    if (address && pos + address.length <= posMax) {
      state.push("bare_address", "", 0).content = address;
      state.pos += address.length;
      return true;
    }
    END_OF_TEXT.lastIndex = /[hw]/i.test(src[pos]) ? pos + 1 : pos;
    state.pos = Math.min(posMax, END_OF_TEXT.exec(src)?.index ?? posMax);
    if (!isSilent) state.pending += src.slice(pos, state.pos);
    return state.pos > pos;
  });
}

/** The address that starts at some place, without the punctuation of the sentence around it. */
function addressAt(text: string, start: number): string | undefined {
  ADDRESS.lastIndex = start;
  const word = ADDRESS.exec(text)?.[0];
  if (!word) return undefined;
  const count = (sign: string): number => word.split(sign).length - 1;
  const unopened = new Map(
    Object.entries(CLOSERS).map(([end, own]) => [end, count(end) - count(own)]),
  );
  let end = word.length;
  for (;;) {
    const last = word[end - 1];
    const spare = unopened.get(last) ?? 0;
    if (spare > 0) unopened.set(last, spare - 1);
    else if (!`?!.,:;*_~'"\\>`.includes(last)) return word.slice(0, end);
    end -= last === ";" && /&[a-z]+;$/i.exec(word.slice(Math.max(0, end - 34), end))?.[0].length ||
      1;
  }
}
