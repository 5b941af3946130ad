import type { MarkdownIt } from "../../libraries/markdown_it.ts";

/** The parser pairs delimiters with the same marker, and two tildes have the tilde's own code. */
const ONE_TILDE = -1;

/** Strikes `~one~` through. Inside a word a tilde stays, as `1~2 or 3~4` would lose its sense. */
export function readSingleTildes({ inline }: MarkdownIt): void {
  inline.ruler.after("strikethrough", "tilde", (state, isSilent) => {
    if (isSilent || state.src[state.pos] !== "~") return false;
    const { can_open: open, can_close: close } = state.scanDelims(state.pos++, false);
    state.push("text", "", 0).content = "~";
    const token = state.tokens.length - 1;
    state.delimiters.push({ marker: ONE_TILDE, length: 0, token, end: -1, open, close });
    return true;
  });

  inline.ruler2.after(
    "strikethrough",
    "tilde",
    ({ tokens, tokens_meta, delimiters: outermost }) => {
      for (const delimiters of [outermost, ...tokens_meta.map((meta) => meta?.delimiters)]) {
        for (const { marker, token, end } of delimiters ?? []) {
          if (marker !== ONE_TILDE || end < 0) continue;
          const tilde = { tag: "s", content: "" };
          Object.assign(tokens[token], tilde, { type: "s_open", nesting: 1 });
          Object.assign(tokens[delimiters![end].token], tilde, { type: "s_close", nesting: -1 });
        }
      }
    },
  );
}
