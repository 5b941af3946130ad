import assert from "node:assert/strict";
import createHyphenator from "npm:hyphen@1.14.1/hyphen.js";
import { LANGUAGES, loadPatterns } from "../../core/libraries/hyphen.ts";
import { Hyphenator } from "../../core/rows/hyphenator.ts";
import { paperize } from "../../mod.ts";
import { ROOT } from "../support/folder.ts";
import { column, fc, grid, IDEOGRAPHS, pagesOf, rowsOf, textOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);

Deno.test("optimal breaks even out a ragged paragraph", async () => {
  assert.deepEqual(await column("the of an elbow", { width: 6, break: "optimal" }), [
    "the",
    "of an",
    "elbow",
  ]);
});

Deno.test("typeset leaves far fewer holes than the default, and each of its parts can be overruled", async () => {
  const holes = async (layout) =>
    (await paperize(PROSE, { columns: 1, width: 24, ...layout })).match(/\S {3,}(?=\S)/g).length;
  assert.ok(await holes({ typeset: true }) < await holes({}) / 2);
  const [{ layout }] = await pagesOf("a", { typeset: true, hyphenate: false, keep: 3 });
  assert.deepEqual([layout.break, layout.balance, layout.hyphenate, layout.keep], [
    "optimal",
    true,
    false,
    3,
  ]);
});

Deno.test("hyphenation points are those of the library, for each language", async () => {
  const words = [
    ...PROSE.match(/\b[a-z]{5,}\b/g),
    "silbentrennung",
    "достопримечательность",
    "καλημέρα",
  ];
  for (const language of Object.keys(LANGUAGES)) {
    const [levels, trie, exceptions = {}] = await loadPatterns(language);
    const ours = await Hyphenator.load(language);
    const theirs = createHyphenator([levels, trie], { hyphenChar: "=" });
    for (const word of words.filter((word) => !Object.hasOwn(exceptions, word))) {
      // The library skips a word's last two letters when it looks for patterns, so the end differs.
      const early = (starts) => starts.filter((at) => at < word.length - 2);
      const expected = [...theirs(word).matchAll(/=/g)].map(({ index }, before) => index - before);
      assert.deepEqual(early(ours.syllableStarts(word)), early(expected), `${language} ${word}`);
    }
  }
});

Deno.test("words are hyphenated in their language, with exceptions, punctuation and accents", async () => {
  const split = (text, width, lang) => column(text, { width, lang, hyphenate: true });
  assert.deepEqual(await split("obligatory", 7), ["obliga-", "tory"]);
  assert.deepEqual(await split("a “Newspaper,”", 8), ["a “News-", "paper,”"]);
  assert.deepEqual(await split("Silbentrennung", 9, "de-AT"), ["Silben-", "trennung"]);
  assert.deepEqual(await split("о телефоне", 7, "ru"), ["о теле-", "фоне"]);
  assert.deepEqual(await split("te\u0301le\u0301phone", 6, "fr"), ["te\u0301le\u0301-", "phone"]);
  assert.deepEqual(await split("a well-kept", 8), ["a well-", "kept"]);
});

Deno.test("URLs, paths, addresses and identifiers get no hyphens", async () => {
  const words = [
    "http://a.test/information",
    "/usr/information",
    "information@a.test",
    "information_table",
    "informationTable",
    "InformationTable",
    "information()",
    "information.txt",
    "--information",
    "INFORMATION",
    "`information`",
  ];
  for (const word of words) {
    for (const breaker of ["greedy", "optimal"]) {
      assert.deepEqual(
        await column(`a ${word}`, { width: word.length + 1, hyphenate: true, break: breaker }),
        ["a", word],
      );
    }
  }
});

Deno.test("no three rows in a run end in a hyphen, and nor does a page", async () => {
  for (const breaker of ["greedy", "optimal"]) {
    for (let width = 16; width < 30; width++) {
      const layout = { width, columns: 2, rows: 3, hyphenate: true, break: breaker };
      const endings = (await rowsOf(PROSE, layout)).map(({ ending }) => ending).join(" ");
      assert.match(endings, /hyphen/);
      assert.doesNotMatch(endings, /hyphen hyphen hyphen/);
      for (const { columns } of await pagesOf(PROSE, layout)) {
        assert.notEqual(columns[1].rows.at(-1)?.ending, "hyphen");
      }
    }
  }
});

Deno.test("a soft hyphen shows only where it is used", async () => {
  assert.deepEqual(await column("har\u00adbour har\u00adbour \u00ad x", { width: 12 }), [
    "harbour har-",
    "bour x",
  ]);
});

Deno.test("Chinese and Japanese break between characters, and Korean at spaces", async () => {
  assert.deepEqual(await column("港の朝は「静か」です。", { width: 10 }), [
    "港の朝は",
    "「静か」で",
    "す。",
  ]);
  assert.deepEqual(await column("항구 아침은", { width: 8 }), ["항구", "아침은"]);
});

Deno.test("no row starts with closing punctuation or ends with opening", () =>
  fc.assert(
    fc.asyncProperty(
      textOf(IDEOGRAPHS.map((piece) => `山${piece}川`)),
      fc.integer({ min: 6, max: 20 }),
      fc.constantFrom("greedy", "optimal"),
      async (text, width, breaker) => {
        for (const row of await column(text, { width, break: breaker })) {
          assert.doesNotMatch(
            row,
            /^[。、」]|「$/,
          );
        }
      },
    ),
    seeded(100),
  ));

Deno.test("a colour or a link is closed at the end of a row and reopened on the paragraph's next", async () => {
  const link = "\x1b]8;;http://a.test\x1b\\";
  const unlink = "\x1b]8;;\x1b\\";
  assert.deepEqual(await column(`\x1b[1;38;5;9ma \x1b[22mb ${link}c d${unlink}\ne`, { width: 1 }), [
    "\x1b[1;38;5;9ma\x1b[0m",
    "\x1b[1;38;5;9m\x1b[22mb\x1b[0m",
    `\x1b[38;5;9m${link}c${unlink}\x1b[0m`,
    `\x1b[38;5;9m${link}d${unlink}\x1b[0m`,
    "",
    "e",
  ]);
  assert.deepEqual(
    await grid("\x1b[31mabc\x1b[0m", { paragraphs: "verbatim", width: 2, rows: 1, columns: 2 }),
    [[["\x1b[31mab\x1b[0m"], ["\x1b[31mc\x1b[0m"]]],
  );
});
