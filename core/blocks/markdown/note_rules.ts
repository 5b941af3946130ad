// GitHub's footnotes. The plugin for them tells no line numbers, minds the case of a label, and would
// let the parser drop what is nested too deeply.

import type { MarkdownIt } from "../../libraries/markdown_it.ts";

const DEFINITION = /\[\^([^\s\]]{1,200})\]:[ \t]*/y;
const REFERENCE = /\[\^([^\s\]]{1,200})\]/y;
/** The later paragraphs of a note are so much further in. */
const INDENT = 4;

/** Adds the tokens `note_open`, `note_close` and `note_reference`, whose `info` is the label. */
export function readNotes({ block, inline }: MarkdownIt): void {
  const labels = new Set<string>();

  block.ruler.before("reference", "note", (state, line, limit, isSilent) => {
    const { bMarks, tShift, sCount, blkIndent } = state;
    DEFINITION.lastIndex = bMarks[line] + tShift[line];
    const label = DEFINITION.exec(state.src)?.[1].toLowerCase();
    if (label === undefined || sCount[line] - blkIndent >= INDENT) return false;
    if (isSilent) return true;
    labels.add(label);
    Object.assign(state.push("note_open", "", 1), { info: label, map: [line, line] });
    // The rest of the line is read as if it stood where the later ones do.
    const saved = [bMarks[line], tShift[line], sCount[line], blkIndent];
    state.blkIndent += INDENT;
    [bMarks[line], tShift[line], sCount[line]] = [DEFINITION.lastIndex, 0, state.blkIndent];
    state.md.block.tokenize(state, line, limit);
    [bMarks[line], tShift[line], sCount[line], state.blkIndent] = saved;
    state.push("note_close", "", -1);
    return true;
  }, { alt: ["paragraph", "reference"] });

  inline.ruler.after("image", "note", (state, isSilent) => {
    REFERENCE.lastIndex = state.pos;
    const label = REFERENCE.exec(state.src)?.[1].toLowerCase();
    if (!labels.has(label ?? "") || REFERENCE.lastIndex > state.posMax) return false;
    if (!isSilent) state.push("note_reference", "", 0).info = label!;
    state.pos = REFERENCE.lastIndex;
    return true;
  });
}
