// The same engine, with letters of different widths and spaces that stretch and shrink.

import assert from "node:assert/strict";
import { resolveLayout } from "../../core/options/resolve.ts";
import { pagesOf } from "../../core/paginate.ts";
import { stripEscapes } from "../../mod.ts";
import { ROOT } from "../support/folder.ts";
import { rejoin, wordsOf } from "../support/layout.ts";

const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);

const widthOf = (letter) => /[ il.,]/.test(letter) ? 0.5 : /[mwA-Z]/.test(letter) ? 1.5 : 1;
const measure = {
  width: (text, { bold } = {}) =>
    [...text].reduce((sum, letter) => sum + widthOf(letter), 0) * (bold ? 2 : 1),
  stretch: 0.25,
  shrink: 0.125,
};

async function columnsOf(text, options) {
  const settings = { layout: resolveLayout(options), measure, warn: assert.fail };
  const pages = await Array.fromAsync(pagesOf([[{ name: "", text }]], { settings }));
  return pages.flatMap(({ columns }) => columns.map(({ rows }) => rows));
}

const textsOf = async (text, options) =>
  (await columnsOf(text, options)).flat().map(({ text }) => stripEscapes(text));

Deno.test("a row holds as many letters as their widths allow", async () => {
  assert.deepEqual(await textsOf("ill ill ill mmm mmm", { width: 6, align: "left" }), [
    "ill ill ill",
    "mmm",
    "mmm",
  ]);
  assert.deepEqual(await textsOf("mmmmmiiiiiiiiii", { width: 6 }), ["mmmm", "miiiiiiiii", "i"]);
});

Deno.test("spaces shrink to take one more word, but only in a justified row", async () => {
  const text = "a a a a a a a";
  assert.deepEqual(await textsOf(text, { width: 8, align: "justify" }), ["a a a a a a", "a"]);
  assert.deepEqual(await textsOf(text, { width: 8, align: "left" }), ["a a a a a", "a a"]);
});

Deno.test("a face is measured as it is in force, from row to row", async () => {
  const rows = await textsOf("aa \x1b[1maa aa aa\x1b[22m aa aa aa", {
    width: [7, 5],
    rows: 1,
    align: "left",
  });
  assert.deepEqual(rows, ["aa aa", "aa", "aa aa", "aa aa"]);
});

Deno.test("typeset pages have every word, true widths, and level columns", async () => {
  const columns = await columnsOf(PROSE, {
    typeset: true,
    lang: "en",
    columns: 2,
    rows: 12,
    width: 30,
  });
  const rows = columns.flat();
  assert.deepEqual(wordsOf(rejoin(rows)), wordsOf(PROSE));
  for (const { text, width } of rows) {
    assert.equal(width, measure.width(text));
    assert.ok(width - measure.shrink * (wordsOf(text).length - 1) <= 30 || text === "", text);
  }
  assert.ok(rows.some(({ width }) => width > 30), "some rows shrink");
  assert.ok(rows.some(({ ending }) => ending === "hyphen"));
  assert.ok(columns.length > 2 && Math.abs(columns.at(-1).length - columns.at(-2).length) <= 2);
});
