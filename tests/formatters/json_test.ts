import assert from "node:assert/strict";
import { paperize } from "../../mod.ts";
import { ASCII, BLANKS, fc, layouts, pagesOf, textOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

Deno.test("each page is a line of JSON with the model's fields", async () => {
  const source = { name: 'a"\n\u2028', modified: new Date(0), text: "x\x9b \x1b[1my\x1b[m\fz" };
  const output = await paperize(source, { format: "json", columns: 2, width: 5, align: "left" });
  assert.doesNotMatch(output, /[\x1b\x9b\u2028]/);
  const [first, second, rest] = output.split("\n");
  assert.deepEqual([JSON.parse(second).number, rest], [2, ""]);
  const row = {
    text: "x\x9b \x1b[1my\x1b[m",
    words: ["x\x9b", "\x1b[1my\x1b[m"],
    width: 3,
    line: 1,
    endsParagraph: true,
  };
  assert.deepEqual(JSON.parse(first), {
    number: 1,
    source: { name: 'a"\n\u2028', modified: "1970-01-01T00:00:00.000Z" },
    columns: [{
      width: 5,
      rows: [{ ...row, kind: "flowed", ending: "end", align: "left", prefix: "", role: "body" }],
    }, { width: 5, rows: [] }],
  });
});

Deno.test("a page of many rows is still one line", async () => {
  const output = await paperize("a ".repeat(2000), {
    format: "json",
    columns: 1,
    rows: "all",
    width: 1,
  });
  assert.equal(JSON.parse(output).columns[0].rows.length, 2000);
});

Deno.test("rows that are written as bytes are what JSON.stringify makes of them", () =>
  fc.assert(
    fc.asyncProperty(textOf([...ASCII, ...BLANKS, '"', "\\"]), layouts, async (text, layout) => {
      const pages = (await pagesOf(text, layout)).map(({ layout: _, language: __, ...page }) =>
        `${JSON.stringify(page)}\n`
      );
      assert.equal(await paperize(text, { format: "json", ...layout }), pages.join(""));
    }),
    seeded(200),
  ));
