import {
  type AnyFormatter,
  checkOutput,
  defaultLayout,
  type FormatOptions,
  type Formatter,
  runFormatter,
} from "../core/output/formatter.ts";
import { OptionError } from "../core/errors.ts";
import type { Input } from "../core/input/source.ts";
import { checkIsObject, show } from "../core/options/option.ts";
import type { Page } from "../core/output/page.ts";
import { formatDocuments, type PaginateOptions, prepare } from "../core/paginate.ts";
import { encode } from "../core/text/bytes.ts";
import { findFormatter } from "./registry.ts";

/** A layout, a format, and that format's own options. */
export interface PaperizeOptions extends PaginateOptions {
  /** The name of a built-in format, or a formatter. Default: `"paperize"`. */
  format?: string | Formatter<never>;
  /** An option of the format, such as `style` or `header`. */
  [option: string]: unknown;
}

/**
 * Renders pages as a stream of UTF-8. `format` is a formatter or the name of a built-in one, and
 * `options` are its own. Pages are made only as fast as the stream is read.
 *
 * ```ts
 * import { paginate, render } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * const pages = paginate("one two", { columns: 1, width: 4 });
 * const stream = render(pages, "markdown", { style: "fence" });
 * assert.match(await new Response(stream).text(), /one\s+two/);
 * ```
 */
export function render(
  pages: AsyncIterable<Page> | Iterable<Page>,
  format: string | Formatter<never>,
  options: FormatOptions = {},
): ReadableStream<Uint8Array> {
  const loading = findFormatter(format);
  async function* inTurn(): AsyncGenerator<Page> {
    yield* pages;
  }
  return streamOf(async () => runFormatter(await loading, { pages: inTurn(), options, warn() {} }));
}

function streamOf(
  start: () => Promise<AsyncIterable<string | Uint8Array>>,
): ReadableStream<Uint8Array> {
  async function* bytes(): AsyncGenerator<Uint8Array> {
    for await (const piece of await start()) {
      // A copy, as pieces share buffers and a stream's reader may transfer or change what it gets.
      const checked = checkOutput(piece);
      yield typeof checked === "string" ? encode(checked) : new Uint8Array(checked);
    }
  }
  return ReadableStream.from(bytes());
}

/**
 * Lays text out and renders it, in one call. The format's default layout applies.
 *
 * ```ts
 * import { paperize } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * const text = await paperize("red fox owl bat", { columns: 2, rows: 1, width: 8, spacing: 2 });
 * assert.equal(text, "red  fox  owl bat \n");
 * ```
 */
export async function paperize(input: Input, options: PaperizeOptions = {}): Promise<string> {
  checkIsObject(options);
  const formatter = await findFormatter(options.format ?? "paperize");
  if (formatter.isBinary) {
    throw new OptionError(
      `invalid \`format\` ${
        show(formatter.name)
      }: it gives bytes and not text, so use paperizeStream`,
    );
  }
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for await (const piece of await outputOf(input, { formatter, options })) {
    const checked = checkOutput(piece);
    text += typeof checked === "string" ? checked : decoder.decode(checked, { stream: true });
  }
  return text + decoder.decode();
}

/**
 * `paperize`, giving a stream of bytes that are made only as fast as they are read.
 *
 * ```ts
 * import { paperizeStream } from "@paperize/paperize";
 * import assert from "node:assert/strict";
 *
 * const stream = paperizeStream("red fox", { width: 3, rows: 1, spacing: 1 });
 * assert.equal(await new Response(stream).text(), "red fox\n");
 * ```
 */
export function paperizeStream(
  input: Input,
  options: PaperizeOptions = {},
): ReadableStream<Uint8Array> {
  checkIsObject(options);
  const loading = findFormatter(options.format ?? "paperize");
  return streamOf(async () => await outputOf(input, { formatter: await loading, options }));
}

async function outputOf(
  input: Input,
  { formatter, options: { format = "paperize", ...rest } }: {
    formatter: AnyFormatter;
    options: PaperizeOptions;
  },
): Promise<AsyncIterable<string | Uint8Array>> {
  const options: Record<string, unknown> = {};
  const layout: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(rest)) {
    (Object.hasOwn(formatter.options ?? {}, name) ? options : layout)[name] = value;
  }
  const { documents, settings } = prepare(
    input,
    layout,
    (given) => defaultLayout(formatter, { options, given }),
  );
  return await formatDocuments(documents, {
    formatter,
    options,
    settings,
    isBuiltIn: typeof format === "string",
  });
}
