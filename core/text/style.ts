import { ESCAPES } from "./escapes.ts";

/** SGR parameters that end others, with the attributes that each one ends. */
const ENDS: Record<number, string[]> = {
  10: ["font"],
  22: ["1", "2"],
  23: ["3", "20"],
  24: ["4", "21"],
  25: ["5", "6"],
  27: ["7"],
  28: ["8"],
  29: ["9"],
  39: ["foreground"],
  49: ["background"],
  54: ["51", "52"],
  55: ["53"],
  59: ["58"],
  75: ["73", "74"],
};

/** Parameters that replace each other share a name. */
function attributeOf(code: number): string {
  if (code >= 30 && code <= 38 || code >= 90 && code <= 97) return "foreground";
  if (code >= 40 && code <= 48 || code >= 100 && code <= 107) return "background";
  return code >= 11 && code <= 19 ? "font" : String(Math.min(code, 108));
}

/** The colours, attributes and OSC 8 link that a terminal has in force after some text. */
export class Style {
  readonly #attributes = new Map<string, string>();
  #link = "";

  get isPlain(): boolean {
    return this.#attributes.size === 0 && this.#link === "";
  }

  /** The escapes that bring this style into force. */
  get opening(): string {
    const parameters = [...this.#attributes.values()].join(";");
    return (parameters && `\x1b[${parameters}m`) + this.#link;
  }

  /** The escapes that end this style. */
  get closing(): string {
    return (this.#link && "\x1b]8;;\x1b\\") + (this.#attributes.size > 0 ? "\x1b[0m" : "");
  }

  clear(): void {
    if (this.#attributes.size > 0) this.#attributes.clear();
    this.#link = "";
  }

  /** The parameters that are in force for an attribute: `foreground`, `background` or a number. */
  get(attribute: string): string | undefined {
    return this.#attributes.get(attribute);
  }

  /** Where the link leads, if there is one. */
  get address(): string | undefined {
    return /^.\]8;[^;]*;([^\x07\x1b]+)/.exec(this.#link)?.[1];
  }

  /** Follows the escapes in a text. */
  read(text: string): void {
    for (const [escape] of text.matchAll(ESCAPES)) this.follow(escape);
  }

  follow(escape: string): void {
    if (/^.\[[\d;:]*m$/.test(escape)) this.#select(escape.slice(2, -1).split(";"));
    else if (escape.startsWith("\x1b]8;")) {
      this.#link = /^.\]8;[^;]*;[^\x07\x1b]/.test(escape) ? escape : "";
    }
  }

  #select(parameters: string[]): void {
    for (let at = 0; at < parameters.length;) {
      const parameter = parameters[at];
      const code = parameter === "4:0" ? 24 : parseInt(parameter) || 0;
      // An extended colour takes the parameters after it: 38;5;INDEX or 38;2;R;G;B.
      const count = !/^[345]8$/.test(parameter) ? 1 : parameters[at + 1] === "2" ? 5 : 3;
      if (code === 0) this.#attributes.clear();
      else if (ENDS[code]) ENDS[code].forEach((name) => this.#attributes.delete(name));
      else this.#attributes.set(attributeOf(code), parameters.slice(at, at + count).join(";"));
      at += count;
    }
  }
}
