// What is copied out of a PDF in Poppler, in Firefox's pdf.js and in Chrome's PDFium.

import assert from "node:assert/strict";
import { hasFontFor, pdf, pdfBytes, pdfTest, pixelsOf, readPdf } from "../support/pdf.ts";
import { textInPdfium, textInPdfJs } from "../support/pdf_readers.ts";

const READERS = {
  "Poppler": async (bytes) => (await readPdf(bytes)).text,
  "pdf.js": textInPdfJs,
  "PDFium": textInPdfium,
};
const ALL = Object.keys(READERS);
const SHEET = { columns: 1, noHeader: true, hyphenate: false, smart: false };

/** Spellings that Unicode holds to be the same are not told apart, nor are kinds of space. */
const tidy = (text) => text.normalize("NFC").replace(/\s+/g, " ").trim();

async function assertCopies(input, { as = input, readers = ALL, ...options }) {
  const bytes = await pdfBytes(input, { ...SHEET, ...options });
  for (const reader of readers) {
    const copied = await READERS[reader](bytes);
    const [found, wanted] = [copied, as].map((text) =>
      tidy(as.includes(" ") ? text : text.replace(/\s/g, ""))
    );
    assert.equal(found, wanted, reader);
  }
}

/** A name, a text, the readers that give it back, and the language of the font that it needs. */
const TEXTS = [
  ["Hebrew", "המעבורת יוצאת בשש בבוקר מהנמל הישן ", ALL],
  ["Hebrew with vowels", "המעבורת שָׁלוֹם בְּרֵאשִׁית לָכֶם אֱלֹהִים ", ALL],
  ["Hebrew with stops", "המעבורת יוצאת בשש, מהנמל הישן. ", ["pdf.js", "PDFium"]],
  ["Hebrew with English", "המעבורת (הישנה) של North Link יוצאת בשעה 10 בכל יום. ", ["pdf.js"]],
  ["Arabic", "تغادر العبّارة إلى الجزر البعيدة ولا تنتظر السلام عليكم ", ALL],
  ["Arabic with stops", "تغادر إلى الجزر، ولا تنتظر أحدا. ", ["pdf.js", "PDFium"]],
  [
    "Latin and Cyrillic with accents",
    "e\u0301te\u0301 q\u0323\u0307uite x\u0304y за\u0301мок fin ",
    ALL,
  ],
  ["Hindi", "दूर के द्वीपों के लिए नौका छह बजकर दस मिनट पर निकलती है। ", ALL, "hi"],
  ["Tamil", "கொடு தமிழ் மொழி ", ALL, "ta"],
  ["Thai", "เรือไปเกาะไกลออกเวลาหกโมงสิบนาทีน้ำที่นี่", ALL, "th"],
  ["Japanese", "離島へ向かう船は六時十分に出ます。", ALL, "ja"],
];

for (const [name, sentence, readers, font] of TEXTS) {
  pdfTest(`${name} is copied as it was written in ${readers.join(", ")}`, async () => {
    await assertCopies(sentence, { readers, paragraphs: "verbatim" });
    await assertCopies(sentence.repeat(7), { readers });
  }, { needs: !font || hasFontFor(font) });
}

pdfTest(
  "styles do not change the order of right-to-left words",
  () =>
    assertCopies("אחד **שתיים** *שלוש* `ארבע` [חמש](https://a.test) שש", {
      as: "אחד שתיים שלוש ארבע חמש שש",
      paragraphs: "markdown",
    }),
);

pdfTest(
  "pdf.js keeps the spaces beside words that end in a vowel, and letters beside a non-joiner",
  async () => {
    await assertCopies("بِسْمِ اللَّهِ الرَّحْمَٰنِ لَا الله", { readers: ["Poppler", "pdf.js"] });
    await assertCopies("من می\u200cخواهم بروم", { as: "من میخواهم بروم", readers: ["pdf.js"] });
  },
);

pdfTest("more kinds of cluster than one font has codes for are all copied", async () => {
  const words = [..."בגדכפתלמנסקרש"].flatMap((letter) =>
    [..."\u05b0\u05b1\u05b2\u05b4\u05b5\u05b6\u05b7\u05b8\u05b9\u05bb"].flatMap((vowel) =>
      ["", "\u05bc", "\u05bd"].map((other) => `${letter}${vowel}${other}ה`)
    )
  );
  const { all } = await pdf(words.join(" "), SHEET);
  assert.ok(all("/Subtype").filter((kind) => kind === "/Type3").length > 1);
  await assertCopies(words.join(" "), {});
});

pdfTest("Latin text keeps its font's own glyphs, however it is spelt", async () => {
  const { all } = await pdf("e\u0301te\u0301 a\u00a0b a\u200db office ﬁ", SHEET);
  assert.ok(!all("/Subtype").includes("/Type3"));
});

pdfTest("a cluster has the ink of its font's own glyphs, in every style", async () => {
  const options = { ...SHEET, fontSize: 100, font: "mono" };
  const inkOf = async (text) => {
    const bytes = await pdfBytes(text, options);
    const { top, bottom } = (await readPdf(bytes)).pages[0].words[0];
    const rows = await pixelsOf(bytes);
    const sums = rows.map((row) => row.reduce((sum, grey) => sum + 255 - grey, 0));
    const foot = sums.findLastIndex(Boolean);
    assert.ok(2 * top < foot && foot < 2 * bottom);
    const lean = rows[foot - 100].findIndex((grey) => grey < 128) -
      rows[foot - 30].findIndex((grey) => grey < 128);
    return { amount: sums.reduce((sum, own) => sum + own), foot, lean };
  };
  for (const style of ["", "\x1b[1m", "\x1b[3m", "\x1b[31m"]) {
    // After the mark the paragraph goes from right to left, and so is drawn in clusters.
    const [own, made] = [await inkOf(`${style}BOS`), await inkOf(`\u200f${style}BOS`)];
    assert.ok(Math.abs(made.amount / own.amount - 1) < 0.06, `${made.amount} for ${own.amount}`);
    assert.ok(Math.abs(made.foot - own.foot) <= 1 && Math.abs(made.lean - own.lean) <= 2);
  }
  assert.ok((await inkOf("q\u0307")).amount > 1.03 * (await inkOf("q")).amount);
});
