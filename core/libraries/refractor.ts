/** A stretch of source, and what its grammar takes it for. Plain stretches are strings. */
export interface Token {
  type: string;
  alias?: string | string[];
  content: string | Token | (string | Token)[];
  length: number;
}

export type Tokenizer = (source: string) => (string | Token)[];

/** Each grammar is loaded by itself, and brings those that it builds on. */
const GRAMMARS = {
  bash: () => import("npm:refractor@5.0.0/bash"),
  c: () => import("npm:refractor@5.0.0/c"),
  cpp: () => import("npm:refractor@5.0.0/cpp"),
  csharp: () => import("npm:refractor@5.0.0/csharp"),
  css: () => import("npm:refractor@5.0.0/css"),
  dart: () => import("npm:refractor@5.0.0/dart"),
  diff: () => import("npm:refractor@5.0.0/diff"),
  docker: () => import("npm:refractor@5.0.0/docker"),
  elixir: () => import("npm:refractor@5.0.0/elixir"),
  go: () => import("npm:refractor@5.0.0/go"),
  haskell: () => import("npm:refractor@5.0.0/haskell"),
  ini: () => import("npm:refractor@5.0.0/ini"),
  java: () => import("npm:refractor@5.0.0/java"),
  javascript: () => import("npm:refractor@5.0.0/javascript"),
  json: () => import("npm:refractor@5.0.0/json"),
  jsx: () => import("npm:refractor@5.0.0/jsx"),
  kotlin: () => import("npm:refractor@5.0.0/kotlin"),
  lisp: () => import("npm:refractor@5.0.0/lisp"),
  lua: () => import("npm:refractor@5.0.0/lua"),
  makefile: () => import("npm:refractor@5.0.0/makefile"),
  markup: () => import("npm:refractor@5.0.0/markup"),
  objectivec: () => import("npm:refractor@5.0.0/objectivec"),
  perl: () => import("npm:refractor@5.0.0/perl"),
  php: () => import("npm:refractor@5.0.0/php"),
  powershell: () => import("npm:refractor@5.0.0/powershell"),
  python: () => import("npm:refractor@5.0.0/python"),
  r: () => import("npm:refractor@5.0.0/r"),
  ruby: () => import("npm:refractor@5.0.0/ruby"),
  rust: () => import("npm:refractor@5.0.0/rust"),
  scala: () => import("npm:refractor@5.0.0/scala"),
  scss: () => import("npm:refractor@5.0.0/scss"),
  sql: () => import("npm:refractor@5.0.0/sql"),
  swift: () => import("npm:refractor@5.0.0/swift"),
  toml: () => import("npm:refractor@5.0.0/toml"),
  tsx: () => import("npm:refractor@5.0.0/tsx"),
  typescript: () => import("npm:refractor@5.0.0/typescript"),
  yaml: () => import("npm:refractor@5.0.0/yaml"),
};

export type Grammar = keyof typeof GRAMMARS;

export async function loadTokenizer(name: Grammar): Promise<Tokenizer> {
  const { refractor } = await import("npm:refractor@5.0.0/core");
  refractor.register((await GRAMMARS[name]()).default);
  // Refractor inherits this from Prism. Its own `highlight` would build a tree of HTML as well.
  const prism = refractor as unknown as { tokenize(text: string, grammar: unknown): Token[] };
  return (source) => prism.tokenize(source, refractor.languages[name]);
}
