import assert from "node:assert/strict";
import { paperize, paperizeStream } from "../../mod.ts";
import { wordsOf } from "../support/layout.ts";

const reflow = (text, width, name = "") => paperize({ name, text }, { reflow: true, width });

/** Each text comes out as it went in, although it has lines that could be joined or broken. */
async function assertCopied(texts, { width = 30, name } = {}) {
  for (const text of texts) assert.equal(await reflow(text, width, name), text);
}

Deno.test("reflow fills 72 cells, flush left, with no blanks at the ends and no pages", async () => {
  const text = await reflow("tides, \nebb so\n".repeat(2000));
  assert.deepEqual(
    new Set(text.split("\n").slice(0, -2)),
    new Set(["tides, ebb so ".repeat(5).trim()]),
  );
  assert.equal(wordsOf(text).length, 6000);
});

Deno.test("reflow keeps blank lines, indents and form feeds", async () => {
  assert.equal(
    await reflow("\n  Aa bb cc\n  dd\n \n\n\tEe ff\n\tgg\n\f\nhh\n\n", 13),
    "\n  Aa bb cc dd\n \n\n\tEe ff\n\tgg\n\f\nhh\n\n",
  );
});

Deno.test("a file keeps its CRLF, its byte-order mark, its controls and its double spaces", async () => {
  const text = "\ufeff# Ebb.  Flow and\r\n# ebb\r\nx = '\x1b[2J\u2028\b' \r\n";
  const out = await new Response(paperizeStream(
    { name: "a.py", text: new TextEncoder().encode(text) },
    { reflow: true, width: 13 },
  )).arrayBuffer();
  assert.equal(
    new TextDecoder("utf-8", { ignoreBOM: true }).decode(out),
    text.replace("Flow and\r\n#", "Flow\r\n# and"),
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

Deno.test("lines with different prefixes are never joined", async () => {
  await assertCopied(["> Aa a\n>> bb\n", "# Aa a\n## bb\n", "// Aa a\n/// bb\n", "Aa bb\n-- cc\n"]);
  assert.equal(await reflow("/*\n** Aa bb cc\n** dd\n*/\n", 9), "/*\n** Aa bb\n** cc dd\n*/\n");
});

Deno.test("rules, directives, lone tags and trailers keep their lines", async () => {
  const lines = [
    "# ----------------------------------------",
    "# pylint: disable=line-too-long, invalid-name",
    "# <param name='a long name for a boat'>",
    "# $$",
    '# """',
    "# [tides]: https://a.test/tides 'The times'",
  ];
  await assertCopied(lines.map((line) => `# The tide\n${line}\n# turns.\n`));
  await assertCopied([
    "Mend it\n\nIt leaked\nReviewed-by: The Master of the Outer Harbour\nFixes: 12ab\n",
    "Let the subject of a commit be longer than a row\n\nSo.\n",
    " -- The Master of the Harbour <master@a.test>  Fri, 06 Mar 2020\n",
  ]);
});

Deno.test("code is copied, next to a comment or not", async () => {
  await assertCopied([
    "# Opens it.\nopen gate\nwait for water\n",
    "total = fare * seats\nprint(total)\n",
    "make clean\nsudo make install\n",
    "Run it:\n\n    ferry --from pier --to island --at six\n",
    "    >>> high_water(today) is the next\n    Not before six, said the pilot.\n",
    "diff --git a/a b/a\n@@ -1 +1 @@\n The tide comes in\n and goes out again, as it does.\n",
  ]);
});

Deno.test("a field starts its line, and a term keeps its description below it", async () => {
  assert.equal(
    await reflow(":param a: the first of the boats\n:param b: next\n", 24),
    ":param a: the first of\n    the boats\n:param b: next\n",
  );
  assert.equal(
    await reflow("Args:\n  gate: Which one\n    to open.\n  wait: How long.\n", 30),
    "Args:\n  gate: Which one to open.\n  wait: How long.\n",
  );
  assert.equal(
    await reflow("gate : int\n    Which one\n    to open\n", 30),
    "gate : int\n    Which one to open\n",
  );
  assert.equal(await reflow("See {@link a b} too.", 12), "See\n{@link a b}\ntoo.\n");
});

Deno.test("paragraphs of one line each stay apart", async () => {
  const once = await reflow(`${"Boats go. ".repeat(13).trim()}\nGulls stay.\n`, 60);
  assert.match(once, /\nBoats go\.\nGulls stay\.\n$/);
  assert.equal(await reflow(once, 60), once);
});

Deno.test("a line of any length is wrapped if it is prose, and else copied", async () => {
  const wrapped = await reflow("> " + "The tide - it turns. ".repeat(10_000), 22);
  assert.equal(wrapped, "> The tide - it turns.\n".repeat(10_000));
  await assertCopied([`${"a[i] = b(i) + 1; ".repeat(10_000)}\n`]);
});

Deno.test("in a Markdown file only paragraphs are wrapped, and hard breaks stay", async () => {
  assert.equal(
    await reflow("1. > Aa bb  \n   > cc `d e` ff\\\n   > gg\nhh\n", 12, "a.md"),
    "1. > Aa bb  \n   > cc\n   > `d e`\n   > ff\\\n   > gg hh\n",
  );
  await assertCopied([
    "A heading that is longer than a row\n===\n",
    "<div>\nSome words\nin a block.\n</div>\n",
    "    Some words\n    of code.\n",
    "+++\ntitle = 'The tides of the outer harbour'\n+++\n",
    "[^1]: A note that is a good deal longer than a row.\n",
    "潮が\n満ちる。\n",
  ], { name: "a.md" });
});

Deno.test("in a source file only comments with lines to themselves are wrapped", async () => {
  assert.equal(
    await reflow("/* Aa bb cc dd */\nf(); // Aa bb cc dd\n// Aa a\n// bb\n", 12, "a.c"),
    "/* Aa bb cc\n * dd */\nf(); // Aa bb cc dd\n// Aa a bb\n",
  );
  await assertCopied(["`\n// Aa a\n// bb\n`;\n", "/* Aa a\n * bb */ f();\n"], { name: "a.ts" });
  await assertCopied(["cat <<END\n# Aa a\n# bb\nEND\n"], { name: "a.sh" });
  await assertCopied(["#define A \\\n  /* Aa bb cc dd ee ff gg hh ii jj kk */\n"], { name: "a.h" });
});

Deno.test("a source file with a line too long to parse is copied, with a warning", async () => {
  const text = `// Aa a\n// bb\n${"x+".repeat(3000)}\n`;
  const warnings = [];
  const options = { reflow: true, onWarning: (message) => warnings.push(message) };
  assert.equal(await paperize({ name: "a.js", text }, options), text);
  assert.deepEqual(warnings, ["a.js: line 3 is too long to parse, so nothing is wrapped"]);
});

Deno.test("reflow keeps the lines that mean something in Markdown", async () => {
  const text = [
    "---\ntitle: The notes of the ferry\ndate: today\n---",
    "## A heading that is too long",
    "> [!NOTE]\n> Bring a coat.",
    "one\\\ntwo",
    "one\n\\newpage\ntwo",
    "[a]: https://a.test/times\n[b]: b.md\n",
  ].join("\n\n");
  assert.equal(await reflow(text, 20), text);
});

Deno.test("a mail's signature keeps its lines", async () => {
  assert.equal(
    await reflow("Thanks\n-- \nThe Harbour Office\n12 Pier Road\n"),
    "Thanks\n-- \nThe Harbour Office\n12 Pier Road\n",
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

Deno.test("a first line that a long address has left short is no title to a second run", async () => {
  const once = await reflow("# Watch <https://example.org/a/long/address>, which says more.\n", 42);
  assert.equal(once, "# Watch\n# <https://example.org/a/long/address>,\n# which says more.\n");
  assert.equal(await reflow(once, 42), once);
});
