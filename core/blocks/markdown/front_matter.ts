/** A rule and an underlined heading look the same, so front matter must start as YAML or TOML does. */
const YAML = /^---[ \t]*\n(?=(?:#.*\n){0,100}["']?[\p{L}\d_$][^\n:]*:\s)/u;
const YAML_END = /\n(?:---|\.\.\.)[ \t]*(?=\n|$)/;
const TOML = /^\+\+\+[ \t]*\n/;
const TOML_END = /\n\+\+\+[ \t]*(?=\n|$)/;

export interface FrontMatter {
  text: string;
  syntax: "yaml" | "toml";
}

/** A document's front matter, if it has any, and its body with blank lines in the place of that. */
export function frontMatterOf(text: string): { matter?: FrontMatter; body: string } {
  const opening = (YAML.exec(text) ?? TOML.exec(text))?.[0];
  const closing = opening && (opening[0] === "-" ? YAML_END : TOML_END).exec(text);
  if (!closing) return { body: text };
  const end = closing.index + closing[0].length;
  return {
    matter: {
      text: text.slice(opening.length, closing.index),
      syntax: opening[0] === "-" ? "yaml" : "toml",
    },
    body: text.slice(0, end).replace(/[^\n]+/g, "") + text.slice(end),
  };
}
