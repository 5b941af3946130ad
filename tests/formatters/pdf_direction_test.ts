// The order of mixed text, which is read off the places of its words.

import assert from "node:assert/strict";
import { paperize } from "../../mod.ts";
import { pdf, pdfTest } from "../support/pdf.ts";

const SHEET = {
  font: "mono",
  noHeader: true,
  columns: 1,
  hyphenate: false,
  keep: 1,
  align: "left",
};

/** Each row of each page and column as it is seen from left to right. Hebrew letters become `R`. */
async function rowsOf(text, options) {
  const { pages } = await pdf(text, { ...SHEET, ...options });
  return pages.flatMap(({ words, width }) => {
    const side = ({ left }) => options.columns > 1 && left < width / 2;
    const rows = Map.groupBy(words, (word) => `${side(word)} ${Math.round(word.top)}`);
    return [...rows.values()].map((row) =>
      row.sort((one, other) => one.left - other.left).map(({ text }) => text).join(" ")
        .replace(/[א-ת]+/g, "R")
    );
  });
}

const BREAKS = {
  rows: {},
  columns: { columns: 2, rows: 1 },
  "columns that are filled across": { columns: 2, rows: 3, across: true },
  pages: { rows: 1 },
};

for (const [name, layout] of Object.entries(BREAKS)) {
  pdfTest(`a paragraph is resolved as a whole, over ${name}`, async () => {
    const rows = (text) => rowsOf(text, { width: 18, paragraphs: "line", ...layout });
    const includes = async (text, row) => {
      const seen = await rows(text);
      assert.ok(seen.includes(row), `no "${row}" in ${JSON.stringify(seen)}`);
    };
    // What went before: the number goes on from an English word.
    await includes("נסענו לאורך Route 66 (old) and more שוב ושוב", "66 (old) and more");
    // What follows: the comma is between two English words, or else ends them.
    await includes("נסענו אל Northern, Link", "Northern, R R");
    await includes("נסענו אל Northern, שוב", ",Northern R R");
    // The first letter is not on the first row.
    await includes("1111 2222 3333 444 שלום", "444 3333 2222 1111");
  });
}

pdfTest("a mark of direction decides a paragraph, and an isolate does not", async () => {
  const rows = (text) => rowsOf(text, { width: 30 });
  assert.deepEqual(await rows("Deno שלום now"), ["Deno R now"]);
  for (const mark of ["\u200f", "\u061c"]) {
    assert.deepEqual(await rows(`${mark}Deno שלום now`), ["now R Deno"]);
  }
  assert.deepEqual(await rows("\u200eשלום Deno"), ["R Deno"]);
  assert.deepEqual(await rows("\u2066Deno\u2069 שלום now"), ["now R Deno"]);
  assert.match(
    await paperize("\u200fDeno!", { format: "html" }),
    /class="row" dir="rtl">\u200fDeno!/,
  );
});

pdfTest("an override goes on to the next row, and ends with its paragraph", async () => {
  const rows = await rowsOf("go \u202eone two six ten\nend", { width: 11, paragraphs: "line" });
  assert.deepEqual(rows, ["go owt eno", "net xis", "end"]);
});

pdfTest("a page that waits for the next keeps its text and styles", async () => {
  const words = Array.from({ length: 600 }, (_, at) => `שלום **w${at}**`);
  const { pages, raw, fonts } = await pdf(`# כותרת\n\n${words.join(" ")}`, {
    paragraphs: "markdown",
    paper: "a5",
    fontSize: 14,
  });
  assert.ok(pages.length > 3 && fonts.includes("Literata-Bold"));
  assert.equal(new Set(raw.match(/w\d+/g)).size, 600);
});

pdfTest(
  "a table keeps its document's direction on a page that has no right-to-left text",
  async () => {
    const text = `${"שלום ".repeat(40)}\n\n\f\nBoat | Fare\n-|-\n${"Auk | 2\n".repeat(120)}`;
    const { pages } = await pdf(text, { ...SHEET, paragraphs: "markdown" });
    const [first, second] = pages.at(-1).words;
    assert.ok(pages.length > 2 && Math.min(first.left, second.left) > pages[0].width / 2);
  },
);
