import assert from "node:assert/strict";
import { WINDOW } from "../../core/blocks/code/highlighter.ts";
import { runsIn } from "../../core/output/runs.ts";
import { markOf } from "../../core/text/marks.ts";
import { SYNTAX } from "../../core/text/syntax.ts";
import { paperize, stripEscapes, styledRuns } from "../../mod.ts";
import { bytes, chunked, column, fc, rowsOf, textOf } from "../support/layout.ts";

const LISTING = { listing: true, number: false, color: "always", rows: "all" };
const MARKDOWN = { paragraphs: "markdown", color: "always", columns: 1 };
const PYTHON = 'def tide(at=6):\n    """High\n    water."""\n    return at  # now\n';
const file = (text, name = "a.py") => ({ name, text });

/** The words that have the colour of one kind. */
async function wordsIn(kind, input, layout = LISTING) {
  return (await rowsOf(input, layout)).flatMap(styledRuns)
    .filter(({ color }) => color === SYNTAX[kind].color).map(({ text }) => text.trim());
}

Deno.test("a listing is coloured by its file's name, across the ends of lines", async () => {
  assert.deepEqual(await wordsIn("keyword", file(PYTHON)), ["def", "return"]);
  assert.deepEqual(await wordsIn("string", file(PYTHON)), ['"""High', 'water."""']);
  assert.deepEqual(await wordsIn("comment", file(PYTHON)), ["# now"]);
  assert.deepEqual(await column(file("if a\n"), LISTING), ["\x1b[35mif \x1b[39ma"]);
});

Deno.test("highlight names a language, or turns the colours off", async () => {
  assert.deepEqual(await wordsIn("name", PYTHON, { ...LISTING, highlight: "py" }), ["tide"]);
  assert.deepEqual(await wordsIn("name", file(PYTHON), { ...LISTING, highlight: "none" }), []);
  await assert.rejects(paperize("", { highlight: "cobol" }), /expected one of auto, none, bash/);
});

Deno.test("there are no colours where they would not show, or in lines that are no listing", async () => {
  for (const layout of [{ listing: true }, { paragraphs: "verbatim", color: "always" }]) {
    assert.ok((await rowsOf(file(PYTHON), layout)).every(({ runs }) => runs === undefined));
  }
});

Deno.test("text with colours of its own keeps them", async () => {
  assert.deepEqual(await column(file("if \x1b[31ma\x1b[0m\n"), LISTING), ["if \x1b[31ma\x1b[0m"]);
});

Deno.test("a fence is coloured by its own name, and else by highlight", async () => {
  const text = "> ~~~ Python title=a\n> def a\n> ~~~\n\n```\nfn b\n```\n\n```text\nfn c\n```\n";
  assert.deepEqual(await wordsIn("keyword", text, MARKDOWN), ["def"]);
  assert.deepEqual(await wordsIn("keyword", text, { ...MARKDOWN, highlight: "rust" }), [
    "def",
    "fn",
  ]);
  assert.ok((await rowsOf(text, MARKDOWN))[0].runs.every(({ code }) => code));
});

Deno.test("html has the colours", async () => {
  const html = await paperize(file(PYTHON), { listing: true, format: "html" });
  assert.match(html, new RegExp(`${SYNTAX.keyword.color}[^<]*>def`));
});

Deno.test("tabs sets the stops of a listing and of a fence", async () => {
  assert.deepEqual(await column("\ta\tb", { paragraphs: "verbatim", tabs: 3 }), ["   a  b"]);
  const fence = "```\n\ta\tb\n```";
  assert.deepEqual(await column(fence, { paragraphs: "markdown", tabs: 3 }), ["     a  b"]);
});

Deno.test("colours move no text", async () => {
  const pieces = [
    "if",
    "a",
    "1",
    '"',
    "/*",
    "*/",
    "//",
    "(",
    " ",
    "  ",
    "\t",
    "\n",
    "\f",
    "\v",
    "山",
    "\u0301",
    "👩‍🔬",
  ];
  await fc.assert(
    fc.asyncProperty(textOf(pieces), fc.integer({ min: 8, max: 30 }), async (text, width) => {
      const layout = { listing: true, width };
      const coloured = await paperize(file(text, "a.js"), { ...layout, color: "always" });
      assert.equal(stripEscapes(coloured), await paperize(text, layout));
    }),
  );
});

Deno.test("a long listing has the same colours throughout, whatever its chunks", async () => {
  const part = `def é():\n    """\n${"    if not\n\n".repeat(60)}    """\n`;
  const text = part.repeat(70) + "x".repeat(3 * WINDOW) + "\n" + part.repeat(30);
  assert.deepEqual(await wordsIn("keyword", file(text)), Array(100).fill("def"));
  const fenced = await wordsIn("keyword", "```py\n" + text, MARKDOWN);
  assert.deepEqual(fenced, Array(100).fill("def"));
  const whole = await paperize(file(text), LISTING);
  for (const sizes of [[7, 1001], [WINDOW], [WINDOW + 1]]) {
    assert.equal(await paperize(file(chunked(bytes(text), sizes)), LISTING), whole);
  }
});

Deno.test("a long line is not looked into, and its neighbours are", async () => {
  assert.deepEqual(await wordsIn("keyword", file(`def\n${"if ".repeat(400)}\nelse\n`)), [
    "def",
    "else",
  ]);
});

Deno.test("the short path to a listing's runs agrees with the general one", () => {
  const marks = Object.keys(SYNTAX).map((syntax) => markOf({ syntax }));
  fc.assert(fc.property(textOf([...marks, "a", "1", " ", "\\", "_"], 12), (text) => {
    assert.deepEqual(runsIn(text), runsIn(`\x1b[0m${text}`));
  }));
});
