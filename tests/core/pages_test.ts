import assert from "node:assert/strict";
import { paginate } from "../../mod.ts";
import { ASCII, BLANKS, bytes, fc, grid, lines, pagesOf, textOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const numbers = (count) => Array.from({ length: count }, (_, at) => `${at + 1}\n`).join("");
const LINES = { paragraphs: "verbatim", width: 2, spacing: 1 };

Deno.test("across fills the columns row by row", async () => {
  assert.deepEqual(await grid(numbers(5), { ...LINES, columns: 2, rows: 2, across: true }), [[[
    "1",
    "3",
  ], ["2", "4"]], [["5"], []]]);
});

Deno.test("balance evens out a page that is not full, the first columns tallest", async () => {
  assert.deepEqual(await lines(numbers(7), { ...LINES, balance: true }), [
    "1  4  6",
    "2  5  7",
    "3",
  ]);
  assert.deepEqual(await lines(numbers(2), { ...LINES, rows: "all" }), ["1  2"]);
});

Deno.test("text flows through columns of different widths", async () => {
  assert.deepEqual(await grid("a b c d e f g h i", { width: [1, 5], rows: 2 }), [[["a", "b"], [
    "c d e",
    "f g h",
  ]], [["i"], []]]);
  assert.deepEqual(await grid("a b c d e f g h", { width: [1, 5], rows: "all" }), [[["a", "b"], [
    "c d e",
    "f g h",
  ]]]);
});

Deno.test("merge gives each source a column, and pads a short one where a later one goes on", async () => {
  const sources = [{ name: "label", text: "Note" }, { name: "text", text: "one two six ten red" }];
  assert.deepEqual(await lines(sources, { merge: true, width: [4, 7], separator: " | " }), [
    "Note | one two",
    "     | six ten",
    "     | red",
  ]);
});

Deno.test("sources follow one another, each from a page 1 of its own", async () => {
  const modified = new Date(0);
  const pages = await pagesOf([{ name: "a", text: "x", modified }, { name: "b", text: "y" }]);
  assert.deepEqual(pages.map(({ number, source }) => [number, source]), [[1, {
    name: "a",
    modified,
  }], [1, { name: "b" }]]);
});

Deno.test("double spacing puts a blank row between rows, within the height", async () => {
  assert.deepEqual(await grid(numbers(3), { ...LINES, columns: 2, rows: 3, doubleSpace: true }), [[[
    "1",
    "",
    "2",
  ], ["3"]]]);
});

Deno.test("line numbers take part of the column, and are not stretched or counted as words", async () => {
  const layout = { columns: 1, width: 11, number: true, indent: 1 };
  assert.deepEqual(await lines("a b cde\n\nf", layout), [
    "     1 a   b",
    "       cde",
    "",
    "     3 f",
  ]);
  assert.deepEqual((await pagesOf("7 up", layout))[0].columns[0].rows[0].words, ["7", "up"]);
});

Deno.test("a number past 99,999 widens its page's columns and keeps its digits", async () => {
  const [{ columns: [{ width, rows }] }] = await pagesOf(`${"\n".repeat(99_998)}a\nb`, {
    width: 8,
    number: true,
  });
  assert.deepEqual([width, rows.map(({ text }) => text)], [9, [" 99999 a", "", "100000 b"]]);
});

Deno.test("a page width is shared among the columns, or sets how many there are", async () => {
  const widths = async (layout) =>
    (await pagesOf("a", layout))[0].columns.map(({ width }) => width);
  assert.deepEqual(await widths({ pageWidth: 21, columns: 2, spacing: 2 }), [9, 9]);
  assert.deepEqual(await widths({ pageWidth: 21, width: 5, spacing: 2 }), [5, 5, 5]);
});

Deno.test("a page range keeps the pages' own numbers, and warns if it is past the end", async () => {
  const layout = { ...LINES, columns: 1, rows: 1 };
  const warnings = [];
  assert.deepEqual(
    (await pagesOf(numbers(5), { ...layout, pages: "2:3" })).map(({ number }) => number),
    [2, 3],
  );
  assert.deepEqual(
    await pagesOf(numbers(2), {
      ...layout,
      pages: "4:",
      onWarning: (message) => warnings.push(message),
    }),
    [],
  );
  assert.match(warnings[0], /starts at 4, but the last page is 2/);
});

Deno.test("keep leaves neither an orphan nor a widow wherever a column has room for that", () =>
  fc.assert(
    fc.asyncProperty(
      textOf([...ASCII, ...BLANKS]),
      fc.integer({ min: 2, max: 3 }),
      fc.nat(4),
      fc.boolean(),
      async (text, keep, extra, balance) => {
        const pages = await pagesOf(text, { width: 9, rows: 2 * keep - 1 + extra, keep, balance });
        const columns = pages.flatMap(({ columns }) =>
          columns.map(({ rows }) => rows.filter(({ kind }) => kind !== "blank"))
        );
        columns.forEach((rows, at) => {
          if (rows.length === 0 || rows.at(-1).endsParagraph) return;
          assert.ok(rows.length - 1 - rows.findLastIndex((row) => row.endsParagraph) >= keep);
          assert.ok(columns[at + 1].slice(0, keep - 1).every((row) => !row.endsParagraph));
        });
      },
    ),
    seeded(300),
  ));

Deno.test("across, the gaps between paragraphs leave no holes", async () => {
  assert.deepEqual(await grid("a\nb\nc\nd\ne\n", { across: true, columns: 3 }), [[["a", "d"], [
    "b",
    "e",
  ], ["c"]]]);
});

Deno.test("a page is made as soon as its text has come", async () => {
  for (
    const [text, paragraphs] of [["one\ntwo\n", "verbatim"], ["one two six\n", "line"], [
      "the first words of a line that does not end",
      "line",
    ]]
  ) {
    const stalling = async function* () {
      yield bytes(text);
      throw new Error("the page waited for more text");
    };
    const pages = paginate(stalling(), { columns: 1, rows: 2, width: 5, paragraphs })
      [Symbol.asyncIterator]();
    assert.equal((await pages.next()).value.columns[0].rows.length, 2);
    await pages.return();
  }
});

Deno.test("pages stay valid when they are kept and the input's buffer is used again", async () => {
  function* reusing(buffer = new Uint8Array(4)) {
    for (const line of ["one\n", "two\n"]) yield (buffer.set(bytes(line)), buffer);
  }
  assert.deepEqual(await grid(reusing(), { paragraphs: "verbatim", columns: 1, rows: 1 }), [[[
    "one",
  ]], [["two"]]]);
});
