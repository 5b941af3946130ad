// The names of programming languages, and of their files.

import type { Grammar } from "../libraries/refractor.ts";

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

/** What fences call a language, besides its own name and its endings. */
const ALIASES: Record<string, Grammar> = {
  "shell": "bash",
  "c#": "csharp",
  "golang": "go",
  "node": "javascript",
  "jsonl": "json",
  "elisp": "lisp",
  "emacs-lisp": "lisp",
  "make": "makefile",
  "vue": "markup",
  "objc": "objectivec",
  "objective-c": "objectivec",
  "pwsh": "powershell",
  "python3": "python",
  "mysql": "sql",
  "postgresql": "sql",
};

export const GRAMMAR_NAMES = Object.keys(ENDINGS) as readonly Grammar[];

/** The language that a fence or a user names, if it is a known one. */
export function languageNamed(given: string): Grammar | undefined {
  const name = given.toLowerCase().replace(/^\./, "");
  if (Object.hasOwn(ENDINGS, name)) return name as Grammar;
  return Object.hasOwn(ALIASES, name) ? ALIASES[name] : languageOfEnding(name);
}

/** The language of a file, if its name says that it is source code. */
export function languageOfFile(path: string): Grammar | undefined {
  const name = path.toLowerCase().split(/[/\\]/).at(-1)!;
  const ending = Object.hasOwn(NAMES, name) ? NAMES[name] : /\.([^. ]+)$/.exec(name)?.[1] ?? "";
  return languageOfEnding(ending);
}

function languageOfEnding(ending: string): Grammar | undefined {
  return GRAMMAR_NAMES.find((language) => ENDINGS[language].split(" ").includes(ending));
}
