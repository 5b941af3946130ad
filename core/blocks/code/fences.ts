import type { Grammar } from "../../libraries/refractor.ts";
import { languageNamed } from "../../options/languages.ts";
import { markOf, NO_MARK } from "../../text/marks.ts";
import { spacesFor } from "../../text/tabs.ts";
import type { Highlighter } from "./highlighter.ts";

const CODE_MARK = markOf({ code: true });
/** It finds the name after every fence, and does no harm if it finds more. */
const FENCE_NAME = /(?:```|~~~)[^\w+#.\n`~-]*([\w+#.-]+)/g;

export interface CodeOptions {
  /** `auto`, or the language of code that names none. It is left out if there are to be no colours. */
  highlight?: string;
  /** The distance between tab stops. Default: 8. */
  tabs?: number;
}

/** Gives the blocks of code in a document their marks. */
export class Fences {
  readonly #highlighters = new Map<Grammar | undefined, Highlighter>();
  readonly #options: CodeOptions;

  private constructor(options: CodeOptions) {
    this.#options = options;
  }

  /** Loads the grammars that a document may need, as its blocks are then set without a pause. */
  static async load(document: string, options: CodeOptions): Promise<Fences> {
    const fences = new Fences(options);
    if (!options.highlight) return fences;
    const names = new Set([options.highlight]);
    for (const [, name] of document.matchAll(FENCE_NAME)) names.add(name);
    for (const language of new Set([...names].map(languageNamed))) {
      if (!language) continue;
      const { Highlighter } = await import("./highlighter.ts");
      fences.#highlighters.set(language, await Highlighter.load(language, { isCode: true }));
    }
    return fences;
  }

  /** Some lines of a language, with marks after their indents, and spaces for their tabs. */
  marked(lines: readonly string[], language: string | undefined): string[] {
    const { highlight = "", tabs } = this.#options;
    const highlighter = this.#highlighters.get(languageNamed(language ?? highlight));
    const marked = highlighter?.whole(lines.join("\n")).split("\n") ??
      lines.map((line) => line.replace(/(?=[^ \t])/, CODE_MARK));
    return marked.map((line) => line.includes("\x1b") ? spacesFor(line, tabs) + NO_MARK : "");
  }
}
