// What is drawn and is no text, checked in pixels.

import assert from "node:assert/strict";
import { pdfBytes, pdfTest, pixelsOf, readPdf } from "../support/pdf.ts";

/** A page's words, and its pixels at two to the point. */
async function drawn(text, options) {
  const bytes = await pdfBytes({ name: "a.md", text }, { noHeader: true, columns: 2, ...options });
  return { ...await readPdf(bytes), pixels: await pixelsOf(bytes) };
}

/** In points: the longest stretch of ink in any one row of pixels between two heights. */
function longestLine({ pixels }, { top, bottom }) {
  const rows = pixels.slice(Math.ceil(2 * top), Math.floor(2 * bottom));
  const stretches = rows.flatMap((row) => row.map((grey) => grey < 230).join("").split("0"));
  return Math.max(...stretches.map(({ length }) => length)) / 2;
}

const between = (page, above, below) =>
  longestLine(page, { top: page.word(above).bottom - 3, bottom: page.word(below).top + 2 });

pdfTest("a rule is a line across its column", async () => {
  assert.ok(between(await drawn("one\n\n***\n\ntwo", { balance: false }), "one", "two") > 240);
});

pdfTest("a table's head has a line under it", async () => {
  const page = await drawn("Departure|Fare\n-|-\npier|2", { balance: false });
  assert.ok(between(page, "Departure", "pier") > 40);
});

pdfTest("notes have a short line above them", async () => {
  const page = await drawn("one[^a]\n\n[^a]: two", { balance: false });
  const { top } = page.word("two");
  const length = longestLine(page, { top: top - 14, bottom: top });
  assert.ok(top > 750 && length > 40 && length < 80, `${length} long at ${top}`);
});

pdfTest("a quote has an unbroken bar down its side, and no sign", async () => {
  const page = await drawn("> one\n>\n> two", { balance: false });
  const [one, two] = [page.word("one"), page.word("two")];
  const rows = page.pixels.slice(2 * one.top + 4, 2 * two.bottom - 4);
  assert.ok(rows.every((row) => row.subarray(0, 2 * one.left - 4).some((grey) => grey < 230)));
  assert.ok(!page.text.includes(">"));
});

pdfTest("a wide table is drawn across the columns, between two bands of them", async () => {
  const heads = "Departure Passengers Freight Weather Master Engineer Arrival".split(" ");
  const prose = (word) => `${`${word} `.repeat(60)}\n\n`;
  const table = `${heads.join("|")}\n${"-|".repeat(7)}\n${"something|".repeat(7)}\n\n`;
  const { pages: [{ words }], word } = await drawn(prose("ebb") + table + prose("flow"));
  assert.deepEqual(new Set(heads.map((head) => word(head).top)).size, 1);
  for (const [text, isAbove] of [["ebb", true], ["flow", false]]) {
    const own = words.filter((one) => one.text === text);
    assert.ok(own.every(({ top }) => top < word("Master").top === isAbove));
    assert.equal(new Set(own.map(({ left }) => left > 297)).size, 2);
  }
});
