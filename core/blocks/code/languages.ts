import type { Grammar } from "../../libraries/refractor.ts";

/** The endings of each language's files. */
const ENDINGS: Record<Grammar, string> = {
  bash: "sh bash zsh ksh bashrc zshrc",
  c: "c h",
  cpp: "cc cpp cxx c++ hh hpp hxx cu ino",
  csharp: "cs",
  css: "css",
  dart: "dart",
  diff: "diff patch",
  docker: "dockerfile",
  elixir: "ex exs",
  go: "go",
  haskell: "hs",
  ini: "ini cfg gitconfig",
  java: "java",
  javascript: "js mjs cjs",
  json: "json jsonc json5",
  jsx: "jsx",
  kotlin: "kt kts",
  lisp: "el lisp",
  lua: "lua",
  makefile: "mk mak",
  markup: "html htm xhtml xml svg",
  objectivec: "mm",
  perl: "pl pm",
  php: "php",
  powershell: "ps1 psm1",
  python: "py pyi pyw",
  r: "r",
  ruby: "rb rake gemspec",
  rust: "rs",
  scala: "scala sbt",
  scss: "scss",
  sql: "sql",
  swift: "swift",
  toml: "toml",
  tsx: "tsx",
  typescript: "ts mts cts",
  yaml: "yaml yml",
};

/** Files that are known by their whole name. */
const NAMES: Record<string, string> = {
  makefile: "mk",
  gnumakefile: "mk",
  dockerfile: "dockerfile",
  gemfile: "rb",
  rakefile: "rb",
};

/** The language of a file, if its name says that it is source code. */
export function languageOfFile(path: string): Grammar | undefined {
  const name = path.toLowerCase().split(/[/\\]/).at(-1)!;
  const ending = Object.hasOwn(NAMES, name) ? NAMES[name] : /\.([^. ]+)$/.exec(name)?.[1] ?? "";
  return (Object.keys(ENDINGS) as Grammar[])
    .find((language) => ENDINGS[language].split(" ").includes(ending));
}
