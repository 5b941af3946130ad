import assert from "node:assert/strict";
import { paperize } from "../../mod.ts";
import { pagesOf } from "../support/layout.ts";

const pack = (names, layout) => paperize(names.join("\n"), { pack: true, ...layout });
const BOATS = ["auk", "heron", "gull", "tern", "coot"];

Deno.test("pack makes as many columns as fit, each as wide as the widest line", async () => {
  assert.equal(await pack(BOATS, { pageWidth: 19 }), "auk    gull   coot\nheron  tern\n");
  assert.equal(await pack(BOATS, { pageWidth: 18 }), "auk    tern\nheron  coot\ngull\n");
});

Deno.test("pack fills 80 cells on one page, however long the list is", async () => {
  const pages = await pagesOf("12345678\n".repeat(8000), { pack: true });
  assert.deepEqual(pages.map(({ columns }) => columns.map(({ rows }) => rows.length)), [
    Array(8).fill(1000),
  ]);
  assert.equal(pages[0].layout.width, 8);
});

Deno.test("the widest line is measured in cells", async () => {
  assert.equal(await pack(["山川", "\x1b[1mé\x1b[0m", "a"], { color: "never" }), "山川  é     a\n");
});

Deno.test("a line wider than the page leaves one column, and stays whole", async () => {
  assert.equal(await pack(BOATS, { pageWidth: 4 }), `${BOATS.join("\n")}\n`);
});

Deno.test("pack takes a number of columns, an order and line numbers", async () => {
  assert.equal(
    await pack(BOATS, { columns: 2, across: true }),
    "auk    heron\ngull   tern\ncoot\n",
  );
  for (const numbered of [{ number: true }, { listing: true }]) {
    assert.equal(await pack(["auk", "gull"], numbered), "    1 auk       2 gull\n");
  }
});

Deno.test("an empty list packs to nothing, and merged files cannot be packed", async () => {
  assert.equal(await pack([]), "");
  await assert.rejects(pack(BOATS, { merge: true }), /`merge` cannot be used with `pack`/);
});

Deno.test("trim leaves no blank at the end of a line, not even a separator's", async () => {
  const layout = { columns: 2, rows: 2, width: 4, separator: " | ", paragraphs: "verbatim" };
  assert.equal(await paperize("a\nb  \n\nc\t\n", { ...layout, trim: true }), "a    |\nb    | c\n");
});
