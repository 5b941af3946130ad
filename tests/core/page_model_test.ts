// Bands, tall rows and insertions, on generated documents.

import assert from "node:assert/strict";
import { displayWidth, paperize } from "../../mod.ts";
import { documents, wideLayouts } from "../support/documents.ts";
import { chunked, chunkSizes, fc } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

/** Headings are tall, and a picture is as large as its name says. */
const MEASURE = {
  width: (text) => displayWidth(text),
  stretch: 1,
  shrink: 0,
  height: ({ level }) => level < 3 ? 2.5 : 1,
  picture({ address }) {
    const [width, height] = address.match(/\d+/g).map(Number);
    return Promise.resolve({ width, height });
  },
};

/** The pages that a plugin gets, as plain data. */
async function pagesFor(text, layout, members = { showsBands: true, measure: () => MEASURE }) {
  const format = {
    name: "spy",
    ...members,
    async *render(pages) {
      let count = 0;
      for await (const { layout: _, ...page } of pages) {
        assert.ok(++count < 5000, "the pages do not end");
        yield `${JSON.stringify(page)}\n`;
      }
    },
  };
  const output = await paperize({ name: "a.md", text }, { format, ...layout });
  return output.split("\n").slice(0, -1).map((line) => JSON.parse(line));
}

const columnsOf = ({ bands, columns }) => bands?.flatMap(({ columns }) => columns) ?? columns;
const rowsOf = (page) => columnsOf(page).flatMap(({ rows }) => rows);

function namesIn(pages) {
  const rows = pages.flatMap(rowsOf).filter(({ isRepeated }) => !isRepeated);
  const texts = rows.flatMap((
    { text, runs = [] },
  ) => [text, ...runs.map((run) => run.picture?.text)]);
  return texts.join(" ").match(/\b([whp]\d+|n\d+x\d+)\b/g) ?? [];
}

const sourceNames = (text) => text.match(/\b([whp]\d+|n\d+x\d+)\b/g) ?? [];
const property = (check, runs = 300) =>
  fc.assert(fc.asyncProperty(documents, wideLayouts, check), seeded(runs));

Deno.test("no word is lost or doubled, and each note keeps its order", () =>
  property(async (text, layout) => {
    const names = namesIn(await pagesFor(text, layout));
    const ofNotes = (all) => all.filter((name) => name[0] === "n");
    assert.deepEqual(names.toSorted(), sourceNames(text).toSorted());
    assert.deepEqual(ofNotes(names), ofNotes(sourceNames(text)));
  }));

Deno.test("a plugin without showsBands loses no text, and gets no band or second head", () =>
  property(async (text, layout) => {
    const pages = await pagesFor(text, layout, {});
    assert.deepEqual(namesIn(pages).toSorted(), sourceNames(text).toSorted());
    assert.ok(pages.every((page) => !page.bands && !rowsOf(page).some((row) => row.isRepeated)));
  }));

Deno.test("no page is too tall, no row too wide, and a tall row has its blank ones", () =>
  property(async (text, layout) => {
    for (const page of await pagesFor(text, layout)) {
      const heights = page.bands.map(({ columns }) =>
        Math.max(...columns.map(({ rows }) => rows.length))
      );
      const height = heights.reduce((sum, own) => sum + own + 1, -1);
      // A headline is never divided, and leaves its page at least one row.
      const least = page.headline ? heights[0] + 2 : 0;
      assert.ok(layout.rows === "all" || height <= Math.max(layout.rows, least), `${heights}`);
      for (const { rows, width } of columnsOf(page)) {
        for (const [line, row] of rows.entries()) {
          assert.ok(row.width <= width, row.text);
          const above = rows.slice(Math.max(0, line + 1 - Math.ceil(row.height ?? 1)), line);
          assert.equal(
            above.filter(({ kind }) => kind === "blank").length,
            Math.ceil(row.height ?? 1) - 1,
          );
        }
      }
    }
  }));

Deno.test("every note starts on its reference's page", async () => {
  let checked = 0;
  await property(async (text, layout) => {
    // A row and the starts of both its notes must fit in one column.
    fc.pre(layout.rows === "all" || layout.rows > 8);
    fc.pre(!/\]\S* w\d+ w\d+\[/.test(text));
    for (const page of await pagesFor(text, { ...layout, endnotes: false })) {
      const rows = rowsOf(page);
      const cited = rows.flatMap(({ runs = [] }) => runs.flatMap(({ note }) => note ?? []));
      const begun = rows.filter((row) => row.marker && row.block.within[0].kind === "note");
      assert.deepEqual(begun.map(({ block }) => block.within[0].number), cited);
      checked += cited.length;
    }
  });
  assert.ok(checked > 100, `${checked} notes`);
});

Deno.test("the chunks that a text comes in change nothing, as Markdown or as plain text", () =>
  fc.assert(
    fc.asyncProperty(
      documents,
      wideLayouts,
      chunkSizes,
      fc.boolean(),
      async (text, given, sizes, isPlain) => {
        const layout = { ...given, paragraphs: isPlain ? "auto" : "markdown" };
        const whole = await paperize(text, layout);
        assert.equal(await paperize(chunked(text, sizes).values(), layout), whole);
        assert.deepEqual(new Set(sourceNames(whole)), new Set(sourceNames(text)));
      },
    ),
    seeded(200),
  ));

Deno.test("workers change nothing in pages with bands, heads and notes", async () => {
  const sample = fc.sample(documents, { ...seeded(150) });
  const part = sample.map((text, at) => text.replaceAll("[^", `[^${at}-`)).join("\n");
  const filler = "The tide came in before dawn, and left again at noon. ".repeat(40);
  const text = `${part}\n${`${filler}\n\n`.repeat(500)}${part.replaceAll("[^", "[^b")}`;
  assert.ok(text.length > 1 << 20);
  for (const paragraphs of ["markdown", "auto"]) {
    const layout = { typeset: true, paragraphs, width: 24, autoHeadline: true };
    assert.ok(await paperize(text, { ...layout, parallel: true }) === await paperize(text, layout));
  }
});
