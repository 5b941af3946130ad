import { type AnyFormatter, type Layout, LAYOUT_OPTIONS } from "../../core/for_commands.ts";
import { FORMATS } from "../../formatters/registry.ts";
import { type Command, type Flag, longName, toggle } from "../command.ts";

const SHORT_NAMES: Partial<Record<keyof Layout, string>> = {
  columns: "-c",
  rows: "-r",
  width: "-w",
  spacing: "-s",
  parallel: "-p",
};

export const SHELLS = ["bash", "zsh", "fish"] as const;

/** A format's own options as a group of flags, if it has any. */
export function formatGroup({ name, options = {} }: AnyFormatter): Command["groups"] {
  const flags = Object.entries(options).map((
    [key, option],
  ) => [key, { ...option, names: [longName(key)] }]);
  return flags.length > 0 ? { [`Format ${name}`]: Object.fromEntries(flags) } : {};
}

/** The main command, with a format's own flags and its default layout. */
export function mainCommand(formatter?: AnyFormatter, defaults: Partial<Layout> = {}): Command {
  const layoutFlags = (...keys: (keyof Layout)[]): Record<string, Flag> =>
    Object.fromEntries(
      keys.filter((key) => !Object.hasOwn(formatter?.options ?? {}, key)).map((key) => {
        const names = [SHORT_NAMES[key] ?? [], longName(key)].flat();
        const flag: Flag = { ...LAYOUT_OPTIONS[key], names };
        if (key === "spacing") flag.aliases = ["--space"];
        if (key in defaults) flag.default = String(defaults[key]);
        else if (key === "width" && defaults.pageWidth) delete flag.default;
        if (flag.type === "boolean" && key in defaults) flag.default = defaults[key] === true;
        return [key, flag];
      }),
    );

  return {
    name: "paperize",
    summary: "lay plain text out in pages and columns",
    usage: "[options] [file...]",
    negates: true,
    examples: [
      ["paperize --typeset -o - story.txt", "a newspaper"],
      ["paperize README.md -o readme.pdf", "a PDF of any text"],
      ["paperize --book novel.txt -o novel.pdf", "a book for a print shop"],
      ["paperize --fit --typeset book.txt | less -R", "a book to read in the terminal"],
      ["paperize --reflow -w 50 mail.txt", "text wrapped anew, as by fmt"],
      ["ls | paperize --pack", "a list in columns, as by column"],
      ["paperize --table fares.csv", "fields as a table, as by column -t"],
      ["paperize --listing main.c -o main.pdf", "a listing, as by enscript"],
      ["paperize notes.md -o columns.md", "columns in Markdown"],
      ["paperize pr -n main.c", "pages with headers, as by pr"],
    ],
    groups: {
      Presets: layoutFlags("typeset", "reflow", "pack", "table", "listing"),
      ...formatter && formatGroup(formatter),
      Size: {
        ...layoutFlags("columns", "rows", "width", "spacing", "pageWidth"),
        fit: toggle(["--fit"], "size the page to the terminal, and write to standard output"),
      },
      Files: {
        output: {
          names: ["-o", "--output"],
          placeholder: "FILE",
          isPath: true,
          expected: "a file's name, or - for standard output",
          accepts: (path) => path !== "",
          description: "where to write; - is standard output",
        },
        format: {
          names: ["-f", "--format"],
          placeholder: "NAME",
          choices: Object.keys(FORMATS),
          accepts: () => true, // A plugin's path is allowed too, and is checked by loading it.
          isPath: true,
          description: "a plugin's path, or a built-in format",
        },
        ...layoutFlags("encoding"),
      },
      Text: layoutFlags(
        "paragraphs",
        "genre",
        "align",
        "overflow",
        "hang",
        "tabs",
        "highlight",
        "color",
      ),
      Page: layoutFlags(
        "separator",
        "indent",
        "across",
        "merge",
        "level",
        "trim",
        "balance",
        "doubleSpace",
        "number",
        "headline",
        "autoHeadline",
        "endnotes",
        "chapters",
      ),
      Typesetting: layoutFlags(
        "break",
        "hyphenate",
        "lang",
        "keep",
        "smart",
        "indentParagraphs",
      ),
      Selection: layoutFlags("from", "to", "for", "last", "match", "exclude", "cut", "pages"),
      General: {
        ...layoutFlags("parallel"),
        quiet: toggle(["-q", "--quiet"], "report only errors"),
        listFormats: toggle(["--list-formats"], "list the built-in formats"),
        completions: {
          names: ["--completions"],
          placeholder: "SHELL",
          choices: SHELLS,
          description: "print completions for a shell",
        },
        help: toggle(["-h", "--help"], "show the common flags, or with --format that format's"),
        ...!formatter?.options?.helpAll && { helpAll: toggle(["--help-all"], "show every flag") },
        version: toggle(["-V", "--version"], "show the version"),
      },
    },
    notes: [
      "With no file, or for -, standard input is read. Given a file, the paperize format writes " +
      "output.txt, except with --fit, --reflow, --pack or --table. Everything else goes to " +
      "standard output. Without --format, an output file that ends in .pdf, .md, .html or .jsonl picks its " +
      "format. --no-FLAG turns off a flag that a format or a preset turned on.",
      "Two more commands have flags of their own: paperize pr stands in for GNU and BSD pr, and " +
      "paperize print for Multics print. Each has its --help.",
      "The exit status is 0 for success, 1 for a mistake in usage, and 3 for a fault of input or " +
      "output.",
    ],
  };
}
