import assert from "node:assert/strict";
import { align, displayWidth, paperize, stripEscapes } from "../../mod.ts";
import {
  ASCII,
  BLANKS,
  bytes,
  chunked,
  chunkSizes,
  fc,
  IDEOGRAPHS,
  layouts,
  pagesOf,
  rejoin,
  rowsOf,
  SCRIPTS,
  STYLES,
  textOf,
  wordsOf,
} from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const STRUCTURE = [
  "\f",
  "\n- ",
  "\n  12. ",
  "\n• ",
  "\n    ",
  "\n\t",
  "\nb) ",
  "\n      (iv) ",
  "\n==\n",
  `\n\n${" ".repeat(30)}A Title`,
  "\n      The ferry to the outer islands leaves at ten past six, and",
];
const EVERYTHING = [
  ...ASCII,
  ...BLANKS,
  ...SCRIPTS,
  ...IDEOGRAPHS,
  ...STYLES,
  ...STRUCTURE,
  "\u00ad",
];

Deno.test("every word comes out, whole and in order", () =>
  fc.assert(
    fc.asyncProperty(
      textOf([...ASCII, ...BLANKS, ...SCRIPTS, ...STRUCTURE]),
      layouts.filter(({ paragraphs }) => !["blank", "auto"].includes(paragraphs)),
      async (text, layout) => {
        const rows = (await rowsOf(text, layout)).filter(({ kind }) => kind !== "blank");
        assert.deepEqual(wordsOf(rejoin(rows)), wordsOf(text));
      },
    ),
    seeded(400),
  ));

Deno.test("no character is lost among ideographs, escapes and soft hyphens", () =>
  fc.assert(
    fc.asyncProperty(textOf(EVERYTHING), layouts, async (text, layout) => {
      const letters = (text) => wordsOf(stripEscapes(text)).join("").replaceAll("\u00ad", "");
      const rows = (await rowsOf(text, layout)).map((row) => ({
        ...row,
        text: stripEscapes(row.text),
      }));
      assert.equal(letters(rejoin(rows)), letters(text));
    }),
    seeded(300),
  ));

Deno.test("a row's width is true and within its column, and no column is too tall", () =>
  fc.assert(
    fc.asyncProperty(textOf(EVERYTHING), layouts, fc.boolean(), async (text, layout, across) => {
      for (const { columns } of await pagesOf(text, { ...layout, across })) {
        for (const { rows, width } of columns) {
          assert.ok(layout.rows === "all" || rows.length <= layout.rows);
          for (const row of rows) {
            assert.equal(row.width, displayWidth(row.text), row.text);
            assert.ok(row.width <= width, row.text);
            assert.equal(displayWidth(align(row, width)), width);
          }
        }
      }
    }),
    seeded(400),
  ));

Deno.test("the pages are the same wherever the input is cut into chunks", () =>
  fc.assert(
    fc.asyncProperty(
      textOf([...EVERYTHING, "\r\n", "\r", "\x1b"]),
      layouts,
      chunkSizes,
      async (text, layout, sizes) => {
        const options = { ...layout, format: "json", encoding: "utf-8" };
        const whole = await paperize(text, options);
        assert.equal(await paperize(chunked(bytes(text), sizes), options), whole);
        assert.equal(await paperize(chunked(text, sizes), options), whole);
      },
    ),
    seeded(400),
  ));

Deno.test("a paragraph many windows long does not depend on its chunks either", async () => {
  const text = Array.from({ length: 6000 }, (_, at) => ASCII[at * at % 13 % 8]).join(" ");
  for (
    const layout of [{ typeset: true, width: 17 }, { hyphenate: true, width: [9, 30] }, {
      break: "optimal",
      width: 700,
    }]
  ) {
    const whole = await paperize(text, layout);
    assert.equal(await paperize(chunked(text, [997, 64]), layout), whole);
    assert.deepEqual(wordsOf(rejoin(await rowsOf(text, layout))), wordsOf(text));
  }
});

Deno.test("colours change nothing of where flowed text goes", () =>
  fc.assert(
    fc.asyncProperty(
      textOf([...ASCII, ...BLANKS, ...STYLES, "山", "。"]),
      layouts,
      async (text, layout) => {
        const options = { ...layout, paragraphs: "line", hyphenate: false };
        assert.equal(
          stripEscapes(await paperize(text, options)),
          await paperize(stripEscapes(text), options),
        );
      },
    ),
    seeded(200),
  ));
