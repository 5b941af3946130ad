import { SAMPLE_SIZE } from "../input/source.ts";
import { ByteWriter, decode } from "../text/bytes.ts";
import { looksHardWrapped } from "./hard_wrapped.ts";
import { looksLikeMarkdown } from "./looks_like_markdown.ts";
import { MARKDOWN_NAME, type ReadOptions } from "./reader.ts";

/** What a text looks like, though it is not read as that. */
export type Hint = "markdown" | "hardWrapped";

type Reading = Pick<ReadOptions, "paragraphs" | "label">;

/** Looks at the start of a text as it goes by, without holding it back. */
export async function* watchForHints(
  text: AsyncIterable<Uint8Array>,
  { report, ...reading }: Reading & { report(hint: Hint): void },
): AsyncGenerator<Uint8Array> {
  const sample = new ByteWriter();
  let room = SAMPLE_SIZE;
  function look(): void {
    const hint = hintFor(sample.take(), reading);
    if (hint) report(hint);
  }
  for await (const chunk of text) {
    if (room > 0) {
      sample.append(chunk.subarray(0, room));
      room -= chunk.length;
      if (room <= 0) look();
    }
    yield chunk;
  }
  if (room > 0) look();
}

function hintFor(sample: Uint8Array, { paragraphs, label }: Reading): Hint | undefined {
  const isNamed = MARKDOWN_NAME.test(label);
  if (isNamed && paragraphs === "auto") return undefined;
  if (looksLikeMarkdown(decode(sample), { isNamed })) return "markdown";
  return paragraphs === "line" && looksHardWrapped(sample) ? "hardWrapped" : undefined;
}
