import assert from "node:assert/strict";
import { paperize } from "../../mod.ts";
import { lines, pagesOf } from "../support/layout.ts";

const LAYOUT = { columns: 2, rows: 3, width: 5, spacing: 2, align: "left" };
const headlines = async (input, layout) =>
  (await pagesOf(input, layout)).map(({ headline }) => headline?.map(({ text }) => text));

Deno.test("a headline is centred over the columns, and takes its rows from the first page", async () => {
  assert.deepEqual(await lines("aa bb cc dd ee", { ...LAYOUT, headline: "News" }), [
    "    News",
    "",
    "aa bb  cc dd",
    "",
    "%%%",
    "",
    "ee",
  ]);
});

Deno.test("a headline wraps, stays text, and is for the very first page alone", async () => {
  const sources = [{ name: "a", text: "a" }, { name: "b", text: "b" }];
  assert.deepEqual(
    await headlines(sources, { ...LAYOUT, headline: "High \x1b[2Jtide\ttoday\nat six" }),
    [["High tide", "today", "at six"], undefined],
  );
  assert.deepEqual(await headlines("", { headline: "Alone" }), [["Alone"]]);
});

Deno.test("an opening level-1 heading may become the headline, without its underline", async () => {
  const layout = { ...LAYOUT, rows: 9, paragraphs: "auto", autoHeadline: true };
  for (const title of ["The Tides\n=========", "# The Tides", "The Tides"]) {
    assert.deepEqual(await lines(`${title}\n\nAa bb.`, layout), [" The Tides", "", "Aa", "bb."]);
  }
  assert.deepEqual(await headlines("Produced by The Harbour Office\n\nTIDES\n\nAa.", layout), [
    undefined,
  ]);
  assert.deepEqual(await headlines("CHAPTER I\n\nAa.\n\n# Late", layout), [undefined]);
});

Deno.test("a format that knows only of columns gets the headline in the first", async () => {
  const format = {
    name: "old",
    async *render(pages) {
      for await (const { columns } of pages) {
        yield columns[0].rows.map(({ text }) => text).join("|");
      }
    },
  };
  assert.equal(
    await paperize("# Tides\n\nHigh.", { format, headline: "News", paragraphs: "auto" }),
    "News||# Tides||High.",
  );
  assert.equal(
    await paperize("# Tides\n\nHigh.", { format, autoHeadline: true, paragraphs: "auto" }),
    "# Tides||High.",
  );
});

Deno.test("JSON has the headline after the columns", async () => {
  const page = JSON.parse(await paperize("a", { format: "json", headline: "News" }));
  assert.deepEqual([Object.keys(page).at(-1), page.headline[0].role], ["headline", "heading"]);
});
