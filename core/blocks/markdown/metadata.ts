import { parseToml } from "../../libraries/toml.ts";
import { parseYaml } from "../../libraries/yaml.ts";
import { LAYOUT_OPTIONS } from "../../options/layout_options.ts";
import type { Document } from "../meaning.ts";
import type { FrontMatter } from "./front_matter.ts";
import { LONGEST_FRONT_MATTER } from "./limits.ts";
import { printable } from "./marked_text.ts";

/** What front matter says of its document. */
export interface Metadata extends Document {
  language?: string;
}

/** A byline gives the day alone. */
const TIME_OF_DAY = /(?<=^\d{4}-\d\d-\d\d)[T ]\d\d:\d\d.*/i;

/** Reads front matter. It gives nothing for any that is too long, at fault, or no list of fields. */
export async function metadataOf({ text, syntax }: FrontMatter): Promise<Metadata | undefined> {
  if (text.length > LONGEST_FRONT_MATTER) return undefined;
  const parsed = await (syntax === "yaml" ? parseYaml : parseToml)(text).catch(() => undefined);
  if (typeof parsed !== "object" || parsed === null || Array.isArray(parsed)) return undefined;
  const fields = new Map(Object.entries(parsed).map(([key, value]) => [key.toLowerCase(), value]));
  const people = new Set([fields.get("author"), fields.get("authors")].flat().map(nameOf));
  const language = textOf(fields.get("lang") ?? fields.get("language"));
  return {
    title: textOf(fields.get("title")),
    author: [...new Set([...people].map(textOf))].filter(Boolean).join(", ") || undefined,
    date: textOf(fields.get("date"))?.replace(TIME_OF_DAY, ""),
    language: language && isLanguage(language) ? language : undefined,
  };
}

/** A person is a name, or has one beside an address and the like. */
function nameOf(person: unknown): unknown {
  return typeof person === "object" && person !== null && "name" in person ? person.name : person;
}

/** A value as one line of text, unless it is empty or has parts. */
function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const text = printable(String(value).toWellFormed()).replace(/ +/g, " ").trim();
  return /^(|~|null)$/.test(text) ? undefined : text;
}

function isLanguage(tag: string): boolean {
  return tag !== "auto" && !tag.includes(",") && LAYOUT_OPTIONS.lang.accepts!(tag);
}
