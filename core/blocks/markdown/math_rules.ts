// Math stays as it was written, so these rules only find where it ends. Each looks no further than
// the next dollar sign, which keeps the time linear.

import type { MarkdownIt, StateBlock } from "../../libraries/markdown_it.ts";

/** A price is no math: its sign has a digit after it or a blank before it, and so closes nothing. */
const INLINE = /(?<![\p{L}\p{N}$])\$(?![\s$])(?:`[^`$]+`|[^`$]*[^\s`$\\])\$(?![\p{L}\p{N}$])/uy;
const DISPLAYED = /(?<!\$)\$\$(?!\$)[^`$]+\$\$(?!\$)/y;
/** With one of these inside, the signs belong to different things. */
const MARKUP = /\]\((?:https?:|[#./])|<\/[a-z]+>|^\$[\d.,]+(?:\*\*|__|~~)/;

/** Adds the tokens `math_inline` and `math_block`, whose `content` has the dollar signs too. */
export function readMath({ block, inline }: MarkdownIt): void {
  inline.ruler.after("escape", "math", (state, isSilent) => {
    const { src, pos, posMax } = state;
    if (src[pos] !== "$") return false;
    const pattern = src[pos + 1] === "$" ? DISPLAYED : INLINE;
    pattern.lastIndex = pos;
    const math = pattern.exec(src)?.[0];
    if (!math || pos + math.length > posMax || MARKUP.test(math)) return false;
    if (!isSilent) state.push("math_inline", "", 0).content = math;
    state.pos += math.length;
    return true;
  });

  block.ruler.after("fence", "math", (state, first, limit, isSilent) => {
    const last = lastLineOfMath(state, { first, limit });
    if (last === undefined) return false;
    if (isSilent) return true;
    state.line = last + 1;
    const content = state.getLines(first, state.line, state.sCount[first], true);
    Object.assign(state.push("math_block", "", 0), { content, map: [first, state.line] });
    return true;
  }, { alt: ["paragraph"] });
}

/** Displayed math runs from a line that starts with `$$` to one that ends so, with no blank one. */
function lastLineOfMath(
  state: StateBlock,
  { first, limit }: { first: number; limit: number },
): number | undefined {
  const { src, bMarks, tShift, eMarks, sCount, blkIndent } = state;
  const textOf = (line: number): string => src.slice(bMarks[line] + tShift[line], eMarks[line]);
  if (!src.startsWith("$$", bMarks[first] + tShift[first])) return undefined;
  if (sCount[first] - blkIndent >= 4 || textOf(first).includes("$", 2)) return undefined;
  for (let line = first + 1; line < limit && sCount[line] >= blkIndent; line++) {
    const text = textOf(line).trimEnd();
    if (text === "" || text.includes("$$")) return text.endsWith("$$") ? line : undefined;
  }
}
