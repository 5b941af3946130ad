import assert from "node:assert/strict";
import { pdf, pdfBytes, pdfTest, pixelsOf } from "../support/pdf.ts";

const PROSE = `${"The ferry to the outer islands leaves at ten past six. ".repeat(8).trim()}\n\n`;
const markdown = (text, options) => pdf({ name: "a.md", text }, options);
const fence = (...lines) => `\`\`\`\n${lines.join("\n")}\n\`\`\`\n\n`;
const wordsOn = ({ pages }, text) => pages[0].words.filter((word) => word.text === text);
/** The rows of the first page, each as its words. */
const rowsOf = (
  { pages },
) => [...Map.groupBy(pages[0].words, ({ bottom }) => Math.round(bottom / 13)).values()];

pdfTest("prose has two columns, and technical text one of at most 85 letters", async () => {
  const longest = ({ raw }) => Math.max(...raw.split("\n").map(({ length }) => length));
  const technical = (PROSE + fence("a()", "b()")).repeat(20);
  assert.ok(longest(await markdown(PROSE.repeat(20))) < 65);
  const own = longest(await markdown(technical));
  assert.ok(own > 70 && own <= 90, `${own}`);
  for (const options of [{ columns: 2 }, { genre: "prose" }]) {
    assert.ok(longest(await markdown(technical, options)) < 65);
  }
});

pdfTest(
  "a letter keeps its block on the right and the room to sign, and has no header",
  async () => {
    const right = " ".repeat(46);
    const text =
      `${right}Quay Street\n${right}Northport\n\nDear Sir,\n\n${PROSE}Yours,\n\n\n\nPilot\n`;
    const { word, raw } = await pdf({ name: "a.txt", text });
    assert.ok(word("Quay").left > 300 && word("Quay").left === word("Northport").left);
    assert.equal(word("Yours,").left, word("Dear").left);
    assert.equal(Math.round(word("Pilot").top - word("Yours,").top), 4 * 13);
    assert.doesNotMatch(raw, /a\.txt/);
  },
);

pdfTest("a text that is in pages already has a sheet for each, as it is", async () => {
  const page = (number) =>
    `Harbour Rules\n\n${"   No boat waits for anyone.\n".repeat(70)}\n[${number}]\n`;
  const { pages, fonts, raw } = await pdf({ name: "a.txt", text: [1, 2, 3].map(page).join("\f") });
  assert.deepEqual(pages.map(({ words }) => words.at(-1).text), ["[1]", "[2]", "[3]"]);
  assert.deepEqual([fonts, raw.includes("a.txt")], [["DejaVuSansMono"], false]);
  // Form feeds alone only end pages.
  assert.match((await pdf(`${PROSE}a\nb\nc\n\fd\ne\nf\n`)).fonts[0], /Literata/);
});

pdfTest(
  "wide code goes out to the margins, then shrinks to 7 points, and only then wraps",
  async () => {
    const line = (length) => `start ${"x".repeat(length - 10)} end`;
    const set = async (length) => {
      const { word } = await markdown(fence(line(length)), { genre: "technical" });
      return { ...word("start"), isWhole: word("end").top === word("start").top };
    };
    const [usual, wide, small, wrapped] = [
      await set(70),
      await set(95),
      await set(112),
      await set(140),
    ];
    assert.ok(wide.left < usual.left - 30 && wide.size === usual.size && wide.isWhole);
    assert.ok(small.size < 0.9 * usual.size && small.isWhole);
    assert.ok(!wrapped.isWhole && Math.abs(wrapped.size / usual.size - 7 / 8.3) < 0.01);
  },
);

pdfTest("a row of code that goes on has a mark after it", async () => {
  const inkPast = async (length) => {
    const text = fence("x ".repeat(length / 2).trim());
    const pixels = await pixelsOf(
      await pdfBytes({ name: "a.md", text }, { noHeader: true, columns: 1 }),
    );
    return pixels.some((row) => row.subarray(2 * 554).some((grey) => grey < 200));
  };
  assert.deepEqual([await inkPast(90), await inkPast(200)], [false, true]);
});

pdfTest("a table is in the text's type, and its wrapped rows are told apart", async () => {
  const shades = async (cell) => {
    const text = `Boat|Note\n-|-\n${`Heron|${cell}\n`.repeat(4)}`;
    const bytes = await pdfBytes({ name: "a.md", text }, { noHeader: true });
    return (await pixelsOf(bytes)).filter((row) => row.filter((grey) => grey === 0xf3).length > 60)
      .length;
  };
  assert.deepEqual(
    (await markdown("Boat|Fare\n-|-\nHeron|2")).fonts.filter((name) => /Mono/.test(name)),
    [],
  );
  assert.equal(await shades("calm and dry all day"), 0);
  assert.ok(await shades("calm ".repeat(40)) > 40);
});

pdfTest("headings have three sizes, and are nearer to their own text", async () => {
  const { word } = await markdown("aa\n\n# One\n\nbb\n\n## Two\n\ncc\n\n### Three\n\ndd\n");
  const sizes = ["One", "Two", "Three", "dd"].map((text) => word(text).size);
  assert.deepEqual(sizes, [...new Set(sizes)].toSorted((one, other) => other - one));
  for (const [before, heading, after] of [["aa", "One", "bb"], ["cc", "Three", "dd"]]) {
    assert.ok(
      word(heading).top - word(before).bottom > 1.5 * (word(after).top - word(heading).bottom),
    );
  }
});

pdfTest("a row with code in it is flush left where it would gape", async () => {
  const name = (letter) => `\`${letter.repeat(30)}\``;
  const [row] = rowsOf(
    await markdown(`Call ${name("a")} and ${name("b")} now.`, { columns: 2, noHeader: true }),
  );
  assert.ok(row[1].left - row[0].right < 4, `${row[1].left - row[0].right}`);
});

pdfTest("no paragraph ends on part of a word", async () => {
  const paragraphs = Array.from(
    { length: 60 },
    (_, count) => `${"a tide ".repeat(count)}extraordinarily.\n\n`,
  );
  const { raw } = await pdf(paragraphs.join(""), { columns: 2, lang: "en" });
  assert.equal(raw.match(/extraordinarily\./g).length, 60);
});

pdfTest("a listing leaves no scrap at a column's foot or head, and keeps its caption", async () => {
  for (let before = 3; before < 9; before++) {
    const text = `${"- item\n".repeat(before)}\nCaption:\n\n${fence(...Array(7).fill("code"))}`;
    const page = await markdown(text, { columns: 2, rows: 12, width: 40, balance: false });
    const first = wordsOn(page, "code").filter(({ left }) => left < 290).length;
    assert.ok([0, 3, 4, 7].includes(first), `${first} after ${before}`);
    assert.equal(page.word("Caption:").left < 290, first > 0);
  }
});

pdfTest("before a long address, one row is short and the others are not loosened", async () => {
  const text = "Information about the current status of this document, any errata, and how to " +
    "provide feedback on it may be obtained at https://www.example.org/information/rule9002.";
  const { pages: [{ words }] } = await pdf(text, {
    columns: 1,
    width: 75,
    fontSize: 10,
    noHeader: true,
  });
  const gaps = words.slice(1).map(({ left }, at) => left - words[at].right);
  assert.ok(Math.max(...gaps) < 5, `${gaps}`);
});
