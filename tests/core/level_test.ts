import assert from "node:assert/strict";
import { paginate } from "../../mod.ts";
import { fc, lines, pagesOf, rejoin, wordsOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const sources = (...texts) => texts.map((text, index) => ({ name: `${index}`, text }));
const LEVEL = { merge: true, level: true, width: 5, spacing: 1, align: "left" };

Deno.test("level starts the nth paragraph of every file on one row", async () => {
  assert.deepEqual(await lines(sources("aaaa bbbb\ncc\nee", "a\nbbbb cccc"), LEVEL), [
    "aaaa  a",
    "bbbb",
    "",
    "cc    bbbb",
    "      cccc",
    "",
    "ee",
  ]);
});

Deno.test("a stanza is one paragraph, and a form feed in one file ends the page for all", async () => {
  const layout = { ...LEVEL, paragraphs: "auto" };
  assert.deepEqual(await lines(sources("aa,\nbb,\n\ncc.", "a.\n\fc."), layout), [
    "aa,   a.",
    "bb,",
    "",
    "%%%",
    "",
    "cc.   c.",
  ]);
});

Deno.test("level paragraphs are parted by gaps, even where others would be indented", async () => {
  const layout = { ...LEVEL, indentParagraphs: true };
  assert.deepEqual(await lines(sources("aaa bbb\nc", "a\nc"), layout), [
    "aaa   a",
    "bbb",
    "",
    "c     c",
  ]);
});

Deno.test("on any page, paragraphs start level and no word is lost", async () => {
  const lengths = fc.array(fc.integer({ min: 0, max: 14 }), { maxLength: 8 });
  const layouts = fc.record({
    rows: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constant("all")),
    width: fc.integer({ min: 7, max: 20 }),
    paragraphs: fc.constantFrom("line", "blank", "naur"),
    break: fc.constantFrom("greedy", "optimal"),
    hyphenate: fc.boolean(),
    keep: fc.integer({ min: 1, max: 3 }),
    doubleSpace: fc.boolean(),
    balance: fc.boolean(),
  });
  const files = fc.array(lengths, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(files, layouts, async (files, layout) => {
      const texts = files.map((lengths) =>
        lengths.map((length, nth) => `P${nth}${" the harbour".repeat(length)}.`).join("\n\n")
      );
      const pages = await pagesOf(sources(...texts), { ...LEVEL, ...layout, lang: "en-us" });
      const starts = new Map();
      for (const { number, columns } of pages) {
        for (const { rows } of columns) {
          assert.ok(layout.rows === "all" || rows.length <= layout.rows);
          for (const [index, { text }] of rows.entries()) {
            const [name] = text.match(/^P\d+/) ?? [];
            if (name && !starts.has(name)) starts.set(name, [number, index]);
            if (name) assert.deepEqual([number, index], starts.get(name));
          }
        }
      }
      for (const [index, text] of texts.entries()) {
        const rows = pages.flatMap(({ columns }) => columns[index].rows);
        assert.deepEqual(wordsOf(rejoin(rows.filter(({ text }) => text))), wordsOf(text));
      }
    }),
    seeded(300),
  );
});

Deno.test("each merged column may have its own language", async () => {
  const layout = { merge: true, width: 5, hyphenate: true, align: "left" };
  const firstRows = async (lang) =>
    (await pagesOf(sources("signature", "signature"), { ...layout, lang }))[0].columns
      .map(({ rows }) => rows[0].text);
  const [[english], [french]] = [await firstRows("en-us"), await firstRows("fr")];
  assert.notEqual(english, french);
  assert.deepEqual(await firstRows("fr,en-us"), [french, english]);
});

Deno.test("level and a list of languages need files to merge", () => {
  assert.throws(() => paginate("a", { level: true }), /`level` needs `merge`/);
  assert.throws(() => paginate("a", { lang: "de,fr" }), /one for each file/);
  assert.throws(
    () => paginate(sources("a", "b"), { merge: true, lang: "de,fr,it" }),
    /one for each file/,
  );
});
