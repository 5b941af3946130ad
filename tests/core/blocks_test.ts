import assert from "node:assert/strict";
import { decode } from "../../core/text/bytes.ts";
import {
  ASCII,
  BLANKS,
  chunked,
  chunkSizes,
  fc,
  SCRIPTS,
  textOf,
  wordsOf,
} from "../support/layout.ts";
import { seeded } from "../support/random.ts";
import { blocksOf, listBlocks } from "../support/stages.ts";

const read = async (text, options) => listBlocks(await blocksOf(text, options));

Deno.test("a flowed block has the words of its line, with one space between them", () =>
  fc.assert(
    fc.asyncProperty(
      textOf([...ASCII, ...BLANKS, ...SCRIPTS.slice(0, 5)]),
      chunkSizes,
      async (text, sizes) => {
        const expected = text.split("\n").map((line, at) => [wordsOf(line).join(" "), at + 1])
          .filter(([words]) => words);
        assert.deepEqual(
          (await read(chunked(text, sizes))).map(({ text, line }) => [text, line]),
          expected,
        );
      },
    ),
    seeded(300),
  ));

Deno.test("text that is single-spaced stays where it was put", async () => {
  const text = "one two\nthree four\n\nfive";
  const blocks = await blocksOf(text);
  assert.equal(decode(blocks.text.slab.bytes, 0, blocks.text.end), text);
  assert.equal(blocks.start(2), text.indexOf("five"));
});

Deno.test("an escape between words joins the next word, or else the last", async () => {
  const [{ text }, ...others] = await read(["a \x1b[", "1m  b \x1b[0m \n\x1b[0m\n"]);
  assert.deepEqual([text, others], ["a \x1b[1mb\x1b[0m", []]);
});

Deno.test("an item, a title and code are blocks that differ only in their shapes", async () => {
  const text = `${" ".repeat(31)}The Ferry\n\n- one\n  two\n\nRun:\n\n    a = 1\n`;
  const [title, item, , code] = await read(text, { paragraphs: "blank" });
  assert.deepEqual([title.text, title.isCentred], ["The Ferry", true]);
  assert.deepEqual([item.text, item.firstPrefix, item.restPrefix], ["one two", "- ", "  "]);
  assert.deepEqual([code.role, code.setting, code.hasGap], ["code", "verbatim", true]);
});

Deno.test("a table that forgets its front keeps the rest, with its lines", async () => {
  const blocks = await blocksOf("one\n\ntwo\nthree\n", { paragraphs: "blank" });
  const [, second] = listBlocks(blocks);
  blocks.forget({ blocks: 1, bytes: blocks.start(1) });
  assert.deepEqual([listBlocks(blocks), blocks.lineAt(0, "two ".length)], [[second], 4]);
});
