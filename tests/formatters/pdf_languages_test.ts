// Which font a character gets, and which language a PDF says that it is in.

import assert from "node:assert/strict";
import { builtInFont } from "../../formatters/pdf/fonts/built_in.ts";
import { Fallbacks } from "../../formatters/pdf/fonts/fallbacks.ts";
import { Typeface } from "../../formatters/pdf/fonts/typeface.ts";
import { hanLanguageOf, languageOf } from "../../formatters/pdf/language.ts";
import { paperize } from "../../mod.ts";
import { changed, DEBIAN, hasFonts, installedOnly } from "../support/fonts.ts";
import { folder, ROOT } from "../support/folder.ts";
import { column, pagesOf } from "../support/layout.ts";
import { pdf, pdfTest } from "../support/pdf.ts";

const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);
const JAPANESE = "離島へ向かう船は六時十分に出ます。港の「朝」は静かに始まり、";
const CHINESE = "开往远岛的渡轮六点十分出发，面包房四点生火。";
const ICELANDIC = "Ferjan til eyjanna fer klukkan sex, og það er ekki beðið eftir farþegunum sem " +
  "koma hlaupandi niður bryggjuna þegar landfestarnar hafa verið leystar.";
const WELSH = "Mae'r fferi yn gadael yr harbwr am chwech, ac mae pawb wedi cyrraedd gyda " +
  "digonedd o amser, ond roedd y capten yn hwyr unwaith eto.";
const UNSHAPED = { GSUB: "GSUA" };

/** The pieces of a word, on a system that has only some fonts. */
function piecesOf(word, { files = [], lang, isMonospaced = false } = {}) {
  const language = languageOf({ language: lang, text: word });
  const han = hanLanguageOf(language, word);
  const installed = installedOnly(...files);
  const fallbacks = new Fallbacks({ language, han, installed, unshaped: new Set() });
  const font = builtInFont(isMonospaced ? "mono" : "serif");
  return new Typeface(font, { isBold: false, isMonospaced, fallbacks }).shape(word, false);
}

const fontsOf = (word, options) => piecesOf(word, options).map(({ font }) => font.name);

pdfTest("emoji are built in, and copy out", async () => {
  const text = "Done 🚀 and ✅ by 👩‍🔬 in 🇮🇸";
  const { raw, fonts } = await pdf(text, { noHeader: true, onWarning: assert.fail });
  assert.deepEqual([raw.trim(), fonts], [text, ["Literata-Regular", "NotoEmoji-Regular"]]);
});

Deno.test("a sequence of emoji is one picture, and a sign that is text stays so", () => {
  for (const emoji of ["👨‍👩‍👧", "👍🏽", "🇯🇵", "1\ufe0f\u20e3"]) {
    for (const isMonospaced of [false, true]) {
      const [{ font, width }, ...rest] = piecesOf(emoji, { isMonospaced });
      assert.deepEqual([font.name, width, rest], ["NotoEmoji-Regular", font.widthOf("🚀"), []]);
    }
  }
  assert.deepEqual(
    ["⚠", "⚠\ufe0f", "☕", "☕\ufe0e"].flatMap((sign) => fontsOf(sign)),
    ["DejaVuSans", "NotoEmoji-Regular", "NotoEmoji-Regular", "DejaVuSans"],
  );
});

Deno.test({
  name: "an installed font that cannot shape a script is not chosen for it",
  ignore: !hasFonts("hindi"),
  fn() {
    using files = folder({
      unjoined: changed(UNSHAPED),
      joined: builtInFont("monoBold").bytes,
      hindi: changed(UNSHAPED, Deno.readFileSync(DEBIAN.hindi)),
    });
    const arabic = { files: [files.at("unjoined"), files.at("joined")] };
    assert.deepEqual(fontsOf("سلام", arabic), ["DejaVuSansMono-Bold"]);
    assert.deepEqual(fontsOf("ნავი", arabic), ["DejaVuSans"]);
    assert.deepEqual(fontsOf("नौका", { files: [DEBIAN.hindi] }), ["NotoSerifDevanagari-Regular"]);
    assert.deepEqual(fontsOf("नौका", { files: [files.at("hindi")] }), ["DejaVuSansMono"]);
  },
});

pdfTest(
  "the user's font is not used for a script that it cannot shape, with a warning",
  async () => {
    using files = folder({ unjoined: changed(UNSHAPED, builtInFont("monoBold").bytes) });
    const warnings = [];
    const options = { font: files.at("unjoined"), onWarning: (line) => warnings.push(line) };
    await pdf("Boats", options);
    assert.deepEqual(warnings, []);
    const { fonts } = await pdf("Boats سلام عليكم", options);
    assert.deepEqual([fonts.length, fonts[0]], [2, "DejaVuSansMono-Bold"]);
    assert.match(warnings.join("\n"), /^`font` has no OpenType rules to shape Arabic.*$/);
  },
);

Deno.test({
  name: "with a Japanese and a Chinese font, each language gets its own and keeps it",
  ignore: !hasFonts("japanese", "chinese"),
  fn() {
    for (const files of [[DEBIAN.japanese, DEBIAN.chinese], [DEBIAN.chinese, DEBIAN.japanese]]) {
      assert.deepEqual(fontsOf(JAPANESE, { files }), ["IPAMincho"]);
      assert.deepEqual(fontsOf(CHINESE, { files }), ["WenQuanYiMicroHei"]);
      assert.deepEqual(fontsOf("山川。", { files, lang: "ja" }), ["IPAMincho"]);
      assert.deepEqual(fontsOf("山川。", { files, lang: "zh-TW" }), ["WenQuanYiMicroHei"]);
      assert.deepEqual(fontsOf("山川岛山", { files, lang: "ja" }).at(-1), "IPAMincho");
    }
  },
});

pdfTest("the language chooses among the fonts of a collection", async () => {
  const cases = [
    ["骨", "ja", "jp"],
    ["骨", "ko", "kr"],
    ["骨", "zh_CN", "sc"],
    ["骨", "zh-TW", "tc"],
    ["骨", "zh-Hant-HK", "hk"],
    ["這個時間沒有船。", "auto", "tc"],
    [`${PROSE}\n${JAPANESE}`, "auto", "jp"],
  ];
  for (const [text, lang, region] of cases) {
    const { fonts } = await pdf(text, { lang, noHeader: true });
    assert.equal(fonts.at(-1), `NotoSerifCJK${region}-Regular`, lang);
  }
}, { needs: hasFonts("collection") });

pdfTest("a PDF names the language that was given or is plain to see, and no other", async () => {
  const cases = [
    ["Boats", {}, "und"],
    ["Boats", { lang: "he" }, "he"],
    ["Boats", { lang: "pt_BR.UTF-8" }, "pt-BR"],
    ["Boats", { lang: "en-us", listing: true }, "en-us"],
    [PROSE, { listing: true }, "und"],
    [PROSE, {}, "en-us"],
    [ICELANDIC, {}, "is"],
    [WELSH, {}, "cy"],
    ["ნავი ექვს საათზე გადის", { listing: true }, "ka"],
  ];
  for (const [text, options, language] of cases) {
    assert.deepEqual((await pdf(text, options)).all("/Lang"), [`u:${language}`]);
  }
});

Deno.test("any well-formed tag is a language, and one without patterns adds no hyphens", async () => {
  const rowsIn = (lang) => column("an extraordinary boat", { width: 13, hyphenate: true, lang });
  assert.match((await rowsIn("en"))[0], /-$/);
  for (const lang of ["ja", "zh-Hant-TW", "sr-Latn", "haw", "x-private"]) {
    assert.deepEqual(await rowsIn(lang), ["an", "extraordinary", "boat"]);
  }
  for (const lang of ["", "j", "ja-", "ja jp", "x", "12"]) {
    await assert.rejects(paperize("a", { lang }), /expected auto, or a language tag/);
  }
});

Deno.test("a language is not hyphenated as its neighbour", async () => {
  const rowsOf = (text, lang) => column(text, { width: 12, hyphenate: true, lang });
  assert.deepEqual(await rowsOf(ICELANDIC), await rowsOf(ICELANDIC, "is"));
  assert.notDeepEqual(await rowsOf(ICELANDIC), await rowsOf(ICELANDIC, "nb"));
  assert.ok(!(await rowsOf(WELSH)).some((row) => row.endsWith("-")));
});

Deno.test("a measure is told the language before it is asked for a width", async () => {
  const calls = [];
  const measure = {
    begin: (opening) => calls.push(opening),
    width: (text) => (calls.push("width"), text.length),
    stretch: 1,
    shrink: 0,
  };
  async function* render(pages) {
    for await (const { language } of pages) yield language;
  }
  const format = { name: "own", measure: () => measure, render };
  assert.equal(await paperize(ICELANDIC, { format, hyphenate: true }), "is");
  assert.deepEqual([calls[0].language, calls[0].text.trim(), calls[1]], ["is", ICELANDIC, "width"]);
  assert.ok(!("language" in (await pagesOf(ICELANDIC, {}))[0]));
});
