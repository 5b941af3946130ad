import assert from "node:assert/strict";
import { builtInFont } from "../../formatters/pdf/fonts/built_in.ts";
import { cidsOf } from "../../formatters/pdf/fonts/cff.ts";
import { Kerning } from "../../formatters/pdf/fonts/kerning.ts";
import { folder, ROOT } from "../support/folder.ts";
import { runHere } from "../support/in_process.ts";
import { wordsOf } from "../support/layout.ts";
import { hasFontFor, pdf, pdfTest } from "../support/pdf.ts";

const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`);
const HEBREW = "המעבורת יוצאת בשש בבוקר מהנמל שָׁלוֹם לכם ";
const ARABIC = "تغادر العبّارة إلى الجزر البعيدة ولا تنتظر السلام عليكم ";

/** A sentence in each script, and the language of the font that it needs, if none is built in. */
const SCRIPTS = [
  ["el", "Το πλοίο για τα μακρινά νησιά φεύγει στις έξι. "],
  ["ru", "Паром на дальние острова уходит в десять минут седьмого. "],
  ["he", HEBREW],
  ["ar", ARABIC],
  ["ja", "離島へ向かう船は六時十分に出ます。港の「朝」は静かに始まり、", "ja"],
  ["zh", "开往远岛的渡轮六点十分出发，面包房四点生火。", "zh-cn"],
  ["hi", "दूर के द्वीपों के लिए नौका छह बजकर दस मिनट पर निकलती है। ", "hi"],
  ["th", "เรือไปเกาะไกลออกเวลาหกโมงสิบนาที", "th"],
];

for (const [language, sentence, font] of SCRIPTS) {
  pdfTest(`text in ${language} comes back in order, as prose and in cells`, async () => {
    const given = sentence.repeat(9).trim();
    const joined = (text) => text.trim().split(/\s*\n/).join(given.includes(" ") ? " " : "");
    for (const layout of [{}, { paragraphs: "verbatim" }]) {
      const { text, all } = await pdf(given, {
        columns: 1,
        noHeader: true,
        onWarning: assert.fail,
        ...layout,
      });
      assert.equal(joined(text), given);
      if (!layout.paragraphs) assert.deepEqual(all("/Lang"), [`u:${language}`]);
    }
  }, { needs: !font || hasFontFor(font) });
}

pdfTest("ligatures, accents and invisible characters change no other letter's text", async () => {
  const given = "e\u0301te\u0301 a\u200db q\u0323\u0307 a\u00a0b office été abq Việt fi ﬁ";
  for (const paragraphs of ["auto", "verbatim"]) {
    const { raw } = await pdf(given, { paragraphs, noHeader: true, columns: 1 });
    assert.deepEqual(raw.trim().split(/\s/), given.split(/\s/));
  }
});

pdfTest(
  "a right-to-left document starts at the right, and its Latin words keep their order",
  async () => {
    const { word, pages: [{ width }] } = await pdf(`ראשון North Link ${HEBREW.repeat(20)}אחרון`, {
      genre: "prose",
    });
    const find = (text) => word(text) ?? word([...text].reverse().join(""));
    assert.ok(Math.abs(find("ראשון").right - (width - 42.52)) < 0.1);
    assert.ok(word("North").right < word("Link").left && word("Link").right < find("ראשון").left);
    assert.ok(find("אחרון").right < width / 2);
  },
);

Deno.test("Arabic letters are joined", () => {
  const font = builtInFont("sans");
  const glyphs = font.shape("ببب", { isRightToLeft: true }).map(({ glyphs: [{ id }] }) => id);
  assert.equal(new Set([...glyphs, font.glyphOf(0x628)]).size, 4);
});

pdfTest("a character that no font has is a box that copies out, with one warning", async () => {
  const warnings = [];
  const text = "a\u{10fff0} b\u{10fff0}\u{10fff1}";
  const { raw } = await pdf(text, { noHeader: true, onWarning: (line) => warnings.push(line) });
  assert.equal(raw.trim(), text);
  assert.deepEqual(warnings, ["no installed font has U+10FFF0, U+10FFF1; a box stands for each"]);
});

pdfTest("the user's font sets the text, and a listing only if it is monospaced", async () => {
  using files = folder({ sans: builtInFont("sans").bytes, mono: builtInFont("monoBold").bytes });
  const warnings = [];
  const fontsOf = async (name, listing) =>
    (await pdf(PROSE, { font: files.at(name), listing, onWarning: (line) => warnings.push(line) }))
      .fonts;
  assert.deepEqual(await fontsOf("sans", false), ["DejaVuSans"]);
  assert.deepEqual([await fontsOf("mono", true), warnings], [["DejaVuSansMono-Bold"], []]);
  assert.deepEqual(await fontsOf("sans", true), ["DejaVuSansMono"]);
  assert.match(warnings.join(), /^`font` is not monospaced/);
});

Deno.test("a bad font gets one line, and the old output survives", async () => {
  const { bytes } = builtInFont("serif");
  using files = folder({
    "in.txt": PROSE,
    "out.pdf": "old",
    text: PROSE,
    web: "wOF2 and more",
    short: bytes.subarray(0, 5000),
    noisy: bytes.map((byte, at) => at < 400 ? byte : at * at >> 3),
  });
  const causes = {
    missing: "No such file",
    ".": "it is not a file",
    text: "it is not a font",
    web: "it is a web font",
    short: "it is cut short",
    noisy: "it (is damaged|has no characters)",
  };
  for (const [name, cause] of Object.entries(causes)) {
    for (const flags of [[], ["--listing"]]) {
      const args = [files.at("in.txt"), "-o", files.at("out.pdf"), "--font", files.at(name)];
      const { code, err } = await runHere([...args, ...flags]);
      assert.match(err, new RegExp(`^paperize: cannot use font .*: ${cause}.*\n$`));
      assert.deepEqual([code, files.read("out.pdf")], [3, "old"]);
    }
  }
});

Deno.test("kerning by pairs gives the widths that shaping does", () => {
  const words = wordsOf(`${PROSE} AVATAR “Way,” l’été Größe—Ýo. Паром Ψυχή 1914-18 (f) P.T.O.`);
  for (const name of ["serif", "serifItalic", "serifBold", "serifBoldItalic"]) {
    const font = builtInFont(name);
    const kerning = new Kerning(font);
    const kerned = words.filter((word) => !Number.isNaN(kerning.widthOf(word)));
    assert.ok(kerned.length > 0.9 * words.length && Number.isNaN(kerning.widthOf("office")));
    assert.ok(kerning.widthOf("AV") < kerning.widthOf("A") + kerning.widthOf("V"));
    for (const word of kerned) {
      const shaped = font.shape(word, {}).reduce((sum, { width }) => sum + width, 0);
      assert.ok(Math.abs(kerning.widthOf(word) - shaped) < 1e-9, `${word} in ${name}`);
    }
  }
});

Deno.test("the glyphs of a CID-keyed font have the numbers that its charset gives", () => {
  const cff = (top, charset) => {
    const head = [1, 0, 4, 1, 0, 1, 1, 1, 2, 0x41, 0, 1, 1, 1, top.length + 1, ...top];
    return new DataView(
      Uint8Array.from([...head, ...Array(32 - head.length), ...charset, 0]).buffer,
    );
  };
  const at32 = [32 + 139, 15];
  const ros = [139, 139, 139, 12, 30];
  assert.deepEqual(cidsOf(cff([...ros, ...at32], [0, 0, 7, 1, 0]), 3), [0, 7, 256]);
  assert.deepEqual(cidsOf(cff([...ros, ...at32], [1, 0, 7, 1, 0, 20, 0]), 4), [0, 7, 8, 20]);
  assert.deepEqual(cidsOf(cff([...ros, ...at32], [2, 0, 7, 0, 2]), 4), [0, 7, 8, 9]);
  assert.equal(cidsOf(cff(at32, [0, 0, 7]), 2), undefined);
});
