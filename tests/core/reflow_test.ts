import assert from "node:assert/strict";
import { paperize, paperizeStream } from "../../mod.ts";
import { chunked, chunkSizes, fc, wordsOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const reflow = (text, width) => paperize(text, { reflow: true, width });

Deno.test("reflow fills 72 cells, flush left, with no blanks at the ends and no pages", async () => {
  const text = await reflow("tide \nebbs\n".repeat(2000));
  assert.deepEqual(
    new Set(text.split("\n").slice(0, -2)),
    new Set(["tide ebbs ".repeat(7).trim()]),
  );
  assert.equal(wordsOf(text).length, 4000);
});

Deno.test("reflow keeps blank lines, indents and form feeds", async () => {
  assert.equal(
    await reflow("\n  aa bb cc\n  dd\n\n\n\tee ff\n\tgg\n\f\nhh\n\n", 13),
    "\n  aa bb cc dd\n\n\n\tee ff\n\tgg\n\f\nhh\n\n",
  );
});

Deno.test("reflow keeps first-line indents, and the shape of indented verse", async () => {
  const prose = "  The tide comes\nin.\n  It turns.\n  It goes out again at six.\n";
  const once = "  The tide comes in.\n  It turns.\n  It goes out again\nat six.\n";
  assert.deepEqual([await reflow(prose, 20), await reflow(once, 20)], [once, once]);
  const verse = "The tide is in,\n   The boats are out,\nThe gulls begin\n   To wheel and shout.\n";
  assert.equal(await reflow(verse), verse);
});

Deno.test("a numbered heading hangs, as it will when it is read again", async () => {
  assert.equal(
    await reflow("\n\n  3. Rights Of Way.\n\nText.\n", 16),
    "\n\n  3. Rights Of\n     Way.\n\nText.\n",
  );
});

Deno.test("reflow leaves a long word whole, and wraps nothing verbatim", async () => {
  const link = "https://example.org/a/long/way/round";
  assert.equal(await reflow(`see ${link} now`, 10), `see\n${link}\nnow\n`);
  const kept =
    "```\nlet\ttide = high  +  low;\n```\n\nBoat     Leaves  Fare\nHeron    06:30   4.50\n";
  assert.equal(await reflow(kept, 10), kept);
});

Deno.test("reflow repeats the prefix of a quote or a comment, tabs and all", async () => {
  for (const prefix of ["> ", "> > ", ">> ", "\t// ", "    # ", "; ", "-- ", "% "]) {
    const width = prefix.replace("\t", " ".repeat(8)).length + 9;
    assert.equal(
      await reflow(`${prefix}one two six\n${prefix}ten\n`, width),
      `${prefix}one two\n${prefix}six ten\n`,
    );
  }
});

Deno.test("starred lines are a comment if a sentence runs on, and else a list", async () => {
  const first = " * Opens the gates.\n * Nothing else may be done while they are\n";
  assert.equal(
    await reflow(`${first} * open.\n`, 40),
    " * Opens the gates. Nothing else may be\n * done while they are open.\n",
  );
  assert.equal(
    await reflow(`${first} * Close them.\n`, 40),
    " * Opens the gates.\n * Nothing else may be done while they\n   are\n * Close them.\n",
  );
});

Deno.test("a comment wraps from its opening line, and each tag starts a line", async () => {
  const comments =
    "/* Opens the two gates. */\n/* Shuts. */\n/** Adds two\n * numbers.\n * @param a one\n */\n";
  const wrapped =
    "/* Opens the two\n * gates. */\n/* Shuts. */\n/** Adds two numbers.\n * @param a one\n */\n";
  assert.deepEqual([await reflow(comments, 21), await reflow(wrapped, 21)], [wrapped, wrapped]);
  const code = "/* a note */ int gates = open(both);\n";
  assert.equal(await reflow(code, 21), code);
});

Deno.test("a dash that starts a line amid prose is no comment's sign", async () => {
  assert.equal(await reflow("aa bb\n-- cc dd ee\nff\n", 8), "aa bb --\ncc dd ee\nff\n");
});

Deno.test("reflow keeps the lines that mean something in Markdown", async () => {
  const text = [
    "---\ntitle: The notes of the ferry\ndate: today\n---",
    "## A heading that is too long",
    "> [!NOTE]\n> Bring a coat.",
    "one\\\ntwo",
    "[a]: https://a.test/times\n[b]: b.md\n",
  ].join("\n\n");
  assert.equal(await reflow(text, 20), text);
});

Deno.test("a mail's signature keeps its lines", async () => {
  assert.equal(
    await reflow("Thanks\n-- \nThe Harbour Office\n12 Pier Road\n"),
    "Thanks\n--\nThe Harbour Office\n12 Pier Road\n",
  );
});

const word = fc.constantFrom(
  ..."a of the The tide, harbour. extraordinarily well-kept été".split(" "),
);
const sign = fc.constantFrom(..."half- end\\ @tag [a]: - * 1. # > // a) -- |".split(" "));
const phrase = fc.tuple(word, fc.array(sign, { maxLength: 2 }), word, word);
const sentence = fc.array(phrase, { minLength: 1, maxLength: 10 })
  .map((phrases) => `Ships ${phrases.flat(2).join(" ")} sail.`);
const paragraph = fc.tuple(
  fc.constantFrom("", "", "  ", "> ", "> > ", "// ", "- ", "1. "),
  sentence,
)
  .map(([prefix, text]) => prefix + text);
const texts = fc.array(paragraph, { minLength: 1, maxLength: 5 })
  .map((paragraphs) => `${paragraphs.join("\n\n")}\n`);
const widths = fc.integer({ min: 20, max: 72 });

Deno.test("doing it twice changes nothing, and no word is lost", async () => {
  const unsigned = (text) => wordsOf(text).filter((word) => word !== ">" && word !== "//");
  await fc.assert(
    fc.asyncProperty(texts, widths, async (text, width) => {
      const once = await reflow(text, width);
      assert.equal(await reflow(once, width), once);
      assert.deepEqual(unsigned(once), unsigned(text));
    }),
    seeded(300),
  );
});

Deno.test("reflow gives the same wherever its input is cut", async () => {
  await fc.assert(
    fc.asyncProperty(texts, widths, chunkSizes, async (text, width, sizes) => {
      assert.equal(await reflow(chunked(text, sizes).values(), width), await reflow(text, width));
    }),
    seeded(100),
  );
});

Deno.test("the short path for simple prose gives what the other rules do", async () => {
  const line = fc.constantFrom(
    ...Array(4).fill(""),
    ...Array(16).fill(
      "the tide comes in over the sands, and the boats that were lying there lift.",
    ),
    ...[
      "",
      "",
      "",
      "",
      "It turns",
      "CHAPTER I",
      "To: crew",
      "x = 1;",
      "if (a) {",
      "well-",
      "- a",
      "2. b",
    ],
    ...[
      "so:",
      "a | b",
      "Tides .... 4",
      "-----",
      "> c",
      "@tag a",
      "(a) b",
      "(and so",
      "12 boats",
      "1.2. c",
      "diff -u a b",
      "Ebb . . . . iv",
      "```",
      "a) b",
      "so\\",
      "--",
      "    Further in",
      "      and more",
    ],
  );
  const layouts = fc.constantFrom({ reflow: true }, { paragraphs: "blank", format: "json" });
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { maxLength: 30, size: "max" }),
      layouts,
      async (lines, layout) => {
        // A blank at a line's end changes nothing, but keeps it off the short path.
        assert.equal(
          await paperize(`${lines.join("\n")}\n`, layout),
          await paperize(`${lines.join("\n").replace(/.$/gm, "$& ")}\n`, layout),
        );
      },
    ),
    seeded(400),
  );
});

Deno.test("reflow writes its first lines while the text is still coming", async () => {
  let read = 0;
  async function* endless() {
    for (; read < 100_000; read++) yield "The tide comes in\nand goes out.\n\n";
  }
  for await (const piece of paperizeStream(endless(), { reflow: true })) {
    assert.match(new TextDecoder().decode(piece), /^The tide comes in and goes out\.\n/);
    break;
  }
  assert.ok(read < 10_000, `${read} paragraphs were read`);
});

Deno.test("each field of a preset can be overruled", async () => {
  assert.equal(
    await paperize("abcdefg h", { reflow: true, width: 4, overflow: "split", align: "right" }),
    "abcd\n efg\n   h\n",
  );
});
