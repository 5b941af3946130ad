import { OptionError } from "../core/errors.ts";
import { type AnyFormatter, checkFormatter } from "../core/output/formatter.ts";
import { show } from "../core/options/option.ts";

interface Entry {
  /** A format is loaded only when it is used, which keeps start-up short. */
  load(): Promise<{ default: AnyFormatter }>;
  /** The extensions of output files that choose this format. */
  extensions?: string[];
}

/** The built-in formats. */
export const FORMATS: Record<string, Entry> = {
  paperize: { load: () => import("./paperize/mod.ts") },
  pr: { load: () => import("./pr/mod.ts") },
  markdown: { load: () => import("./markdown/mod.ts"), extensions: [".md", ".markdown"] },
  html: { load: () => import("./html/mod.ts"), extensions: [".html", ".htm"] },
  json: { load: () => import("./json/mod.ts"), extensions: [".jsonl", ".ndjson"] },
  pdf: { load: () => import("./pdf/mod.ts"), extensions: [".pdf"] },
};

/** The formatter that a name or an object stands for. If there is none, this throws at once. */
export function findFormatter(format: unknown): Promise<AnyFormatter> {
  if (typeof format !== "string") return Promise.resolve(checkFormatter(format));
  if (Object.hasOwn(FORMATS, format)) {
    return FORMATS[format].load().then((module) => module.default);
  }
  const allowed = isPluginPath(format)
    ? "a formatter, so import the plugin and pass its default export"
    : `one of ${Object.keys(FORMATS).join(", ")}, or a plugin`;
  throw new OptionError(`invalid \`format\` ${show(format)}: expected ${allowed}`);
}

export function isPluginPath(format: string): boolean {
  return /[\\/]|\.m?[jt]s$/.test(format);
}

export function loadBuiltIns(): Promise<AnyFormatter[]> {
  return Promise.all(Object.keys(FORMATS).map(findFormatter));
}

/** The name of the format that an output file's extension asks for. */
export function formatOfFile(path: string): string | undefined {
  const name = path.toLowerCase();
  return Object.keys(FORMATS).find((key) =>
    FORMATS[key].extensions?.some((end) => name.endsWith(end))
  );
}
