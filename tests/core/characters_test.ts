// Characters that end rows, allow or forbid breaks, or give styles, in every way of reading.

import assert from "node:assert/strict";
import { styledRuns } from "../../mod.ts";
import { ROOT } from "../support/folder.ts";
import { column, pagesOf } from "../support/layout.ts";

const MODES = ["line", "naur", "verbatim", "blank", "auto"];
const runsOf = async (text, layout) =>
  (await pagesOf(text, layout))[0].columns[0].rows.map(styledRuns);
const styles = (runs) =>
  runs.map((run) =>
    Object.entries(run).filter(([, value]) => value).map(([key, value]) =>
      value === true ? key : value
    ).join(" ")
  );

Deno.test("Unicode's line ends and a lone CR start a row, and U+2029 a paragraph", async () => {
  for (const paragraphs of MODES) {
    const rows = await column("\na\vb\x85c\u2028d\re\r\x1b[K\u2029f\r\r\n", {
      paragraphs,
      from: 2,
    });
    assert.deepEqual(rows.filter(Boolean), [..."abcdef"], paragraphs);
    assert.deepEqual([rows.indexOf(""), rows.at(-1)], [5, "f"], paragraphs);
  }
});

Deno.test("escapes that move or erase are dropped, and colours only with never", async () => {
  const text = "\x1b[2J\x1b7\x1b[31ma\x1b[0m\x1b[1A\x1b_b\x1b\\b";
  assert.deepEqual(await column(text), ["\x1b[31ma\x1b[0mb"]);
  assert.deepEqual(await column(text, { color: "never" }), ["ab"]);
});

Deno.test("overstrikes are styles, which are escapes only with color always", async () => {
  const text = "U\bUP\bP _\bo_\bn +\bo 山\b\b山";
  assert.deepEqual(await column(text), ["UP on o 山"]);
  assert.deepEqual(styles((await runsOf(text))[0]), [
    "UP bold",
    " ",
    "on underline",
    " o ",
    "山 bold",
  ]);
  assert.deepEqual(await column("U\bUP\bP", { color: "always", width: 1 }), [
    "\x1b[1mU\x1b[22m",
    "\x1b[1mP\x1b[22m",
  ]);
});

Deno.test("runs have the colours, styles and links of the escapes, from row to row", async () => {
  const text =
    "\x1b[3;38;5;196ma \x1b[0;48;2;1;2;3mb\x1b[m\x1b]8;;http://a.test\x07c\x1b]8;;javascript:x\x07d";
  assert.deepEqual((await runsOf(text, { width: 9, number: true })).map(styles), [
    ["    1 ", "a italic #ff0000"],
    ["      ", "b #010203", "c http://a.test", "d"],
  ]);
  assert.deepEqual(styles(styledRuns({ text: "\x1b[7mx", prefix: "" })), ["x #ffffff #000000"]);
});

Deno.test("a row may end at Unicode's other spaces, but not at those that forbid it", async () => {
  assert.deepEqual(await column("abc\u2009def\u200bghi", { width: 5 }), [
    "abc",
    "def\u200b",
    "ghi",
  ]);
  assert.deepEqual(await column("a abc\u202fd", { width: 5 }), ["a", "abc\u202fd"]);
});

Deno.test("Thai, Lao, Khmer and Burmese break between words", async () => {
  for (const text of ["ฉันรักทะเลมาก", "ຂ້ອຍຮັກທະເລຫຼາຍ", "ខ្ញុំស្រឡាញ់សមុទ្រណាស់", "ကျွန်တော်ပင်လယ်ကိုချစ်တယ်"]) {
    const starts = [...new Intl.Segmenter("th", { granularity: "word" }).segment(text)].map((
      { index },
    ) => index);
    const rows = await column(text, { width: 7 });
    assert.ok(rows.length > 1 && starts.includes(rows[0].length), rows.join("|"));
  }
});

Deno.test("French punctuation stays with its word", async () => {
  for (const breaker of ["greedy", "optimal"]) {
    for (let width = 11; width < 24; width++) {
      for (
        const row of await column("Il dit : « viens ! » Tu pars ? Oui ; demain.", {
          width,
          lang: "fr",
          break: breaker,
        })
      ) {
        assert.doesNotMatch(row, /^[?!:;»]|«$/);
      }
    }
  }
});

Deno.test("a long URL breaks at its joints only with auto, and one that fits stays whole", async () => {
  const text = "see http://a.test/tides?port=north";
  assert.deepEqual(await column(text, { paragraphs: "auto", width: 18 }), [
    "see http://a.test/",
    "tides?port=north",
  ]);
  assert.deepEqual(await column(text, { paragraphs: "auto", width: 30 }), ["see", text.slice(4)]);
  assert.deepEqual(await column(text, { width: 18 }), [
    "see",
    "http://a.test/tide",
    "s?port=north",
  ]);
});

Deno.test("Chinese breaks before an opening quotation mark and after a closing one", async () => {
  assert.deepEqual(await column("他说“好”就走", { width: 4 }), ["他说", "“好”", "就走"]);
});

Deno.test("a Catalan word with l·l is hyphenated, away from its dot", async () => {
  assert.deepEqual(await column("col·laboració", { width: 9, hyphenate: true, lang: "ca" }), [
    "col·labo-",
    "ració",
  ]);
});

const SAMPLES = {
  de:
    "Die Bäckerei heizt um vier Uhr ihre Öfen an, und um fünf hat der warme Geruch den Kai erreicht, wo die ersten Fahrgäste stehen.",
  fr:
    "La boulangerie allume ses fours à quatre heures, et une heure après l’odeur du pain atteint le quai où les premiers passagers attendent.",
  ru:
    "Пекарня топит печи в четыре часа, и к пяти запах хлеба доходит до причала, где стоят первые пассажиры.",
  "en-us": Deno.readTextFileSync(`${ROOT}examples/harbour.txt`),
};

Deno.test("hyphenation guesses the language, unless one is given or the text is too short", async () => {
  const language = async (text, lang) =>
    (await pagesOf(text, { hyphenate: true, lang }))[0].layout.lang;
  for (const [tag, text] of Object.entries(SAMPLES)) assert.equal(await language(text), tag);
  assert.equal(await language(SAMPLES.de, "fr"), "fr");
  assert.equal(await language("Guten Morgen"), "en-us");
});

Deno.test("a language without patterns gets no hyphens", async () => {
  const text =
    "Toko roti menyalakan tungkunya pada pukul empat, dan setiap orang yang menunggu di pelabuhan dapat mencium baunya dengan jelas.";
  const hasHyphens = async (lang) =>
    (await column(text, { hyphenate: true, width: 14, lang })).some((row) => row.endsWith("-"));
  assert.deepEqual([await hasHyphens("en"), await hasHyphens()], [true, false]);
});
