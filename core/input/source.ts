import { OptionError } from "../errors.ts";
import { isIterable, show } from "../options/option.ts";
import { encode } from "../text/bytes.ts";

/** Text, whole or in chunks. Bytes are decoded; a string is taken as it is. */
export type Text =
  | string
  | Uint8Array
  | ReadableStream<string | Uint8Array>
  | Iterable<string | Uint8Array>
  | AsyncIterable<string | Uint8Array>;

/** A text with a name and a date, for headers and messages. */
export interface Source {
  /** Usually the file's name. */
  name: string;
  /** When the text last changed. */
  modified?: Date;
  /** The text itself. */
  text: Text;
}

/** What to lay out: a text, a source, or sources that follow one another or are merged. */
export type Input = Text | Source | readonly Source[];

/** How much text a guess may look at, and so wait for. */
export const SAMPLE_SIZE = 1 << 16;

function isSource(value: unknown): value is Source {
  return typeof value === "object" && value !== null && "name" in value && "text" in value;
}

export function sourcesOf(input: Input): readonly Source[] {
  const sources: readonly Source[] = Array.isArray(input) && input.length && input.every(isSource)
    ? input
    : [isSource(input) ? input : { name: "", text: input as Text }];
  sources.forEach(checkSource);
  return sources;
}

function checkSource({ name, modified, text }: Source): void {
  const refuse = (what: string, value: unknown, expected: string): never => {
    throw new OptionError(`invalid ${what} ${show(value)}: expected ${expected}`);
  };
  if (!isIterable(text)) {
    refuse("input", text, "a string, a Uint8Array, a stream, an iterable, or { name, text }");
  }
  if (typeof name !== "string") refuse("`name`", name, "a string");
  if (modified !== undefined && !(modified instanceof Date && !isNaN(modified.getTime()))) {
    refuse("`modified`", modified, "a valid Date");
  }
}

/** A text in chunks of 1 to `largest` bytes. Strings become UTF-8, and call `onString`. */
export async function* bytesOf(
  text: Text,
  { largest, onString }: { largest: number; onString: () => void },
): AsyncGenerator<Uint8Array> {
  let surrogate = "";
  for await (
    const chunk of typeof text === "string" || text instanceof Uint8Array ? [text] : text
  ) {
    if (typeof chunk === "string") {
      onString();
      for (let at = 0; at < chunk.length; at += SAMPLE_SIZE) {
        const part = surrogate + chunk.slice(at, at + SAMPLE_SIZE);
        surrogate = /[\ud800-\udbff]/.test(part.at(-1)!) ? part.at(-1)! : "";
        if (part !== surrogate) yield encode(surrogate ? part.slice(0, -1) : part);
      }
    } else if (chunk instanceof Uint8Array) {
      for (let at = 0; at < chunk.length; at += largest) {
        yield chunk.subarray(at, at + largest);
      }
    } else throw new OptionError(`invalid chunk ${show(chunk)}: expected a string or bytes`);
  }
  if (surrogate) yield encode(surrogate);
}
