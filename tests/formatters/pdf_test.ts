import assert from "node:assert/strict";
import { paginate, paperize, paperizeStream, render } from "../../mod.ts";
import { shareOfLooseRows } from "../../tools/bench/pdf.ts";
import { FILE_TIME, folder, ROOT } from "../support/folder.ts";
import { fc, wordsOf } from "../support/layout.ts";
import { HOSTILE } from "../support/markup.ts";
import { bytesOf, pdf, pdfBytes, pdfTest, pixelsOf, readPdf, withNumbers } from "../support/pdf.ts";
import { onTerminal, PAPERIZE, terminalTest } from "../support/process.ts";
import { seeded } from "../support/random.ts";

const PROSE = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`).replaceAll("\n", "\n\n");
const LONG = PROSE.repeat(12);
const near = (value, wanted, within = 0.1) =>
  assert.ok(Math.abs(value - wanted) <= within, `${value} is not ${wanted}`);
/** A word may have been broken at a hyphen of its own, so all of them go. */
const unhyphenated = (text) => text.split(/\s+/).join(" ").replace(/[-\u00ad] ?/g, "").trim();

pdfTest("every word comes back in order, on any sheet and in any layout", async () => {
  const layouts = [
    {},
    { paper: "a5", fontSize: 14 },
    { paper: "legal", landscape: true },
    { width: [20, 45], rows: 30 },
    { font: "mono", columns: 3, separator: " | " },
    { paragraphs: "verbatim", doubleSpace: true, indent: 5 },
  ];
  for (const layout of layouts) {
    const { raw } = await pdf(LONG, { noHeader: true, ...layout });
    assert.equal(unhyphenated(raw), unhyphenated(LONG), JSON.stringify(layout));
  }
});

pdfTest("the usual page has two justified columns of 10-point type, which end level", async () => {
  const { pages, fonts } = await pdf(LONG, { noHeader: true });
  const { width, words } = pages.at(-1);
  assert.deepEqual(fonts, ["Literata-Regular"]);
  assert.deepEqual([...new Set(words.map(({ size }) => size))], [10]);
  for (const { top } of words) near((top - words[0].top + 6.5) % 13, 6.5);
  const [left, right] = [true, false].map((side) =>
    words.filter((word) => word.left < width / 2 === side)
  );
  const most = (words, edge) => Math.max(...words.map((word) => word[edge]));
  near(most(left, "bottom"), most(right, "bottom"), 26.1);
  const flush = right.filter((word) => Math.abs(width - 42.52 - word.right) < 0.1);
  assert.ok(flush.length > 0.7 * new Set(right.map(({ top }) => top)).size);
});

pdfTest("few rows are loose", async () => {
  const words = wordsOf(PROSE);
  const paragraphs = words.slice(0, 100).map((_, start) =>
    words.slice(start, start + 90).join(" ")
  );
  using files = folder({ "a.pdf": await pdfBytes(paragraphs.join("\n\n")) });
  assert.ok(await shareOfLooseRows(files.at("a.pdf")) < 0.025);
});

pdfTest("a width or a number of rows scales the type, and the other fills the sheet", async () => {
  for (const [layout, isLarger] of [[{ width: 80 }], [{ rows: 100 }], [{ width: 35 }, true]]) {
    const { pages: [{ width, height, words }] } = await pdf(LONG.repeat(2), layout);
    assert.equal(words.at(-1).size > 10, Boolean(isLarger));
    near(Math.max(...words.map(({ right }) => right)), width - 42.5, 1);
    near(Math.max(...words.map(({ bottom }) => bottom)), height - 42.5, 20);
  }
});

pdfTest("pages that were laid out in cells are set in the monospaced face", async () => {
  const pages = paginate(PROSE, { headline: "Tides", width: 30, hyphenate: true });
  const { fonts, raw } = await readPdf(await bytesOf(render(pages, "pdf", { noHeader: true })));
  assert.deepEqual(fonts.sort(), ["DejaVuSansMono", "DejaVuSansMono-Bold"]);
  assert.equal(unhyphenated(raw), unhyphenated(`Tides ${PROSE}`));
});

pdfTest("the sheet has its paper, margin, header and footer", async () => {
  const bytes = await pdfBytes({ name: "a|b.txt", text: LONG, modified: FILE_TIME }, {
    paper: "letter",
    landscape: true,
    margin: "1in",
    title: "Tides",
    header: "{file}|{title}|{date}",
    footer: "p{page}",
  });
  const { word, pages: [{ width, height }] } = await readPdf(bytes, { margin: 72 });
  assert.deepEqual([width, height], [792, 612]);
  near(word("a|b.txt").left, 72);
  for (const { left, right } of [word("Tides"), word("p2")]) near(left + right, width);
  assert.ok(word("p2").top > 520 && word("2021-07-09").left > 600);
});

pdfTest("a caption that is too long loses its middle, and leaves the others alone", async () => {
  const { raw } = await pdf({ name: `/start/${"folder/".repeat(60)}end.c`, text: "x" }, {
    header: "{file}||{page}",
  });
  assert.match(raw, /^\/start\/.*….*\/end\.c 1\n/);
});

pdfTest("an opening heading spans the columns, and headings make the outline", async () => {
  const { word, outlines, pages, raw } = await pdf(
    `# Tides\n\n## Ebb\n\n${LONG}\n### Low water\n\nMud.\n\nFlood\n-----\n\nFish.\n`,
  );
  near(word("Tides").left + word("Tides").right, pages[0].width);
  assert.ok(word("Tides").size > 20 && word("Ebb").size > 10);
  near(word("The").left, 42.52);
  assert.doesNotMatch(raw, /#|--/);
  const tree = (items) =>
    items.map(({ title, destpageposfrom1: page, kids }) => [title, page, ...tree(kids)]);
  const last = pages.length;
  assert.deepEqual(tree(outlines), [["Tides", 1, ["Ebb", 1, ["Low water", last]], [
    "Flood",
    last,
  ]]]);
});

pdfTest("each of several files starts a page, and has a bookmark", async () => {
  const { outlines, pages } = await pdf([{ name: "a", text: "one" }, { name: "b", text: "two" }]);
  assert.deepEqual([pages.length, ...outlines.map(({ title }) => title)], [2, "a", "b"]);
});

pdfTest("styles have their faces, lists hang, and code keeps its cells", async () => {
  const { word, fonts, raw } = await pdf(
    `It is _so_ \x1b[1mbold\x1b[0m.\n\n- first ${"long ".repeat(30)}\n\n> quoted\n\n` +
      "```\niii = 1;\nWWW = 2;\n```\n",
    { columns: 1, noHeader: true },
  );
  const faces = ["DejaVuSansMono", "Literata-Bold", "Literata-Italic", "Literata-Regular"];
  assert.deepEqual(fonts.sort(), faces);
  near(word("first").left, word("•").left + 10);
  near(word("quoted").left, word("first").left);
  near(word("1;").left, word("2;").left);
  assert.doesNotMatch(raw, /[_>]/);
});

pdfTest("a line of verse that is a little too long stays one row", async () => {
  const line = "We sat on a wall by the sea till the tide had come in,";
  const { raw } = await pdf(`And so,\n${line}\nAnd then,\nWe went.`, {
    noHeader: true,
    width: 48,
    columns: 1,
  });
  assert.ok(raw.split("\n").includes(line), raw);
});

pdfTest("links work: those of escapes, addresses over two rows, and anchors", async () => {
  const link = (address, text) => `\x1b]8;;${address}\x1b\\${text}\x1b]8;;\x1b\\`;
  const long = `https://a.test/${"winter/".repeat(8)}boat_(north)`;
  const { all, word } = await pdf(
    `See ${link("http://a.test/(x)\\é", "this")}, ${link("javascript:x()", "that")} and ` +
      `${link("#low-water", "below")} (${long}).\n\n## Low Water\n\nMud.`,
  );
  const addresses = new Set(all("/A").map((action) => action["/URI"]));
  assert.deepEqual([...addresses], ["u:http://a.test/(x)\\%C3%A9", `u:${long}`]);
  near(all("/Rect")[0], word("this,").left + 0.5);
  assert.equal(all(all("/Dest").find((place) => typeof place === "string"))[1], "/XYZ");
});

pdfTest("titles and text with the signs of PDF's syntax stay text", async () => {
  const title = "a) Tj (b \\) >> /é \\";
  const { all, raw, outlines } = await pdf(`x\n\n## ${title}\n\n    ${title}\n`, { title });
  assert.deepEqual([all("/Title").includes(`u:${title}`), outlines[0].title], [true, title]);
  assert.equal(raw.split(title).length, 4);
});

pdfTest("any text gives a sound file", () =>
  fc.assert(
    fc.asyncProperty(HOSTILE, HOSTILE, fc.boolean(), async (text, title, listing) => {
      const { raw } = await pdf(`first ${text}\n\nlast`, { title, listing, columns: 1 });
      assert.match(raw, /first[^]*last/);
    }),
    seeded(12),
  ));

pdfTest(
  "a listing lies on its side, fills its sheets, and has every line with its number",
  async () => {
    const lines = Array.from({ length: 250 }, (_, at) => `f(${at}) \\ "${"x".repeat(at % 50)}";`);
    const bytes = await pdfBytes(lines.join("\n"), { listing: true, noHeader: true });
    const { pages: [{ width, height, words }], raw } = await readPdf(bytes);
    assert.ok(width > height && words.some(({ left }) => left > width / 2));
    near(Math.max(...words.map(({ bottom }) => bottom)), height - 42.5, 12);
    assert.deepEqual(raw.trim().split(/[\n\f]+/), lines, "the numbers are not copied");
    const { word } = await readPdf(await withNumbers(bytes));
    for (const at of lines.keys()) near(word(`${at + 1}`).top, word(`f(${at})`).top, 0.1);
  },
);

pdfTest("a listing has room for lines of 80, unless a width is given", async () => {
  const line = `${"x = y + 1; ".repeat(7)}end`;
  assert.equal((await pdf(line, { listing: true, noHeader: true })).raw, `${line}\n\f`);
  assert.match((await pdf(line, { listing: true, noHeader: true, width: 80 })).raw, /\n.*end/);
});

pdfTest("reflowed text and packed lists take as many sheets as they need", async () => {
  const names = Array.from({ length: 2000 }, (_, at) => `name-${at}`);
  for (const preset of ["reflow", "pack"]) {
    const { pages, raw } = await pdf(names.join("\n"), { [preset]: true, noHeader: true });
    assert.ok(pages.length > 2 && pages[0].words[0].size > 8, preset);
    assert.deepEqual(raw.trim().split(/\s+/).sort(), names.toSorted());
  }
});

pdfTest("a line is drawn under the head of a Markdown table, in place of dashes", async () => {
  const { raw } = await pdf("Boat | -\n-|-\nAuk | -", {
    paragraphs: "markdown",
    noHeader: true,
    columns: 1,
  });
  assert.equal(raw, "Boat -\nAuk -\n\f");
});

pdfTest("nothing that is reflowed overhangs a sheet", async () => {
  const { raw } = await pdf(`\`\`\`\n${"abcd ".repeat(30)}\n\`\`\`\n`, {
    reflow: true,
    noHeader: true,
  });
  assert.equal(raw.match(/^abcd.*/gm).length, 3);
});

pdfTest("tasks have boxes, and a heading in an item keeps its indent", async () => {
  const text = "- [ ] open\n- [x] done\n\n1. Step\n\n   ### Head\n";
  const { raw, word } = await pdf(text, { paragraphs: "markdown", noHeader: true, columns: 1 });
  assert.match(raw, /^• ?☐ open\n• ?☑ done\n/);
  near(word("Head").left, word("Step").left);
});

pdfTest("a short word is not left alone on a row to fill the next", async () => {
  const text = 'The format specifier uses `require("util").inspect()` too.';
  const { word } = await pdf(text, { paragraphs: "markdown", noHeader: true, balance: false });
  assert.equal(word("The").top, word("format").top);
});

pdfTest("right-to-left cells stay in their columns", async () => {
  const text =
    "Names, and the values that each of them has been given:\n\nשם | ערך\n-|-\nאחד שתיים | 1\n";
  const { pages: [{ words }], word } = await pdf(text, {
    paragraphs: "markdown",
    noHeader: true,
    columns: 1,
  });
  const head = words.filter(({ top }) => top > word("Names,").bottom && top < word("1").top - 5);
  near(Math.max(...head.map(({ left }) => left)), word("1").left);
});

pdfTest("a listing's short path draws what the general one does", async () => {
  const text = `int f(char *s) {\n\treturn ${"s[0] + ".repeat(20)}1;\n\n}\n`;
  const styled = text.replace(/.$/gm, "$&\x1b[0m");
  const [quick, general] = await Promise.all(
    [text, styled].map((text) => pdf(text, { listing: true })),
  );
  assert.equal(quick.raw, general.raw);
  quick.pages[0].words.forEach(({ left }, at) => near(left, general.pages[0].words[at].left));
});

pdfTest("box drawing joins up from row to row", async () => {
  for (const layout of [{ listing: true }, { columns: 1 }]) {
    const table = `┌───┬───┐\n${"│   │   │\n".repeat(8)}└───┴───┘\n`;
    const rows = await pixelsOf(
      await pdfBytes(table, { noHeader: true, number: false, ...layout }),
    );
    const inked = rows.map((row) => row.some((grey) => grey < 200) ? "#" : " ").join("");
    assert.match(inked, /^ +#{150,} +$/);
  }
});

pdfTest("text that is white, or like its background, can still be read", async () => {
  for (const colour of ["38;2;255;255;255", "40"]) {
    const bytes = await pdfBytes(`\x1b[${colour}m ███ \x1b[0m`, {
      paragraphs: "verbatim",
      fontSize: 40,
    });
    const { left, right, top, bottom } = (await readPdf(bytes)).word("███");
    const grey = (await pixelsOf(bytes))[Math.round(top + bottom)][Math.round(left + right)];
    assert.ok(grey > 60 && grey < 160, `${grey}`);
  }
});

pdfTest("empty input gives one blank sheet", async () => {
  assert.deepEqual((await pdf("")).pages.map(({ words }) => words), [[]]);
});

Deno.test("the same input gives the same bytes, whatever came before and however it is cut", async () => {
  const first = await pdfBytes(LONG);
  await pdfBytes("Другой fine text");
  const pieces = LONG.match(/[^]{1,97}/g).map((piece) => new TextEncoder().encode(piece));
  assert.deepEqual(await pdfBytes(ReadableStream.from(pieces), { lang: "en-us" }), first);
  assert.ok(first.length < 40_000, "it is compressed, and its font is a subset");
});

Deno.test("pages are written before the input has ended", async () => {
  async function* endless() {
    while (true) yield new TextEncoder().encode(PROSE);
  }
  let pages = 0;
  for await (const piece of paperizeStream(ReadableStream.from(endless()), { format: "pdf" })) {
    if (new TextDecoder().decode(piece).includes("/Type/Page/") && ++pages === 3) break;
  }
  assert.equal(pages, 3);
});

Deno.test("bad options are refused by name", async () => {
  await assert.rejects(paperize("x", { format: "pdf" }), /use paperizeStream/);
  await assert.rejects(pdfBytes("x", { margin: "wide" }), /`margin` "wide": expected a length/);
  await assert.rejects(pdfBytes("x", { margin: 110 }), /`margin` 110: .* room for text on a4/);
  await assert.rejects(pdfBytes("x", { fontSize: 0 }), /`fontSize` 0/);
});

terminalTest("it is refused on a terminal", async () => {
  const { code, out } = await onTerminal(`echo text | ${PAPERIZE} -f pdf`).end();
  assert.deepEqual([code, /^paperize: .* -o\r\n$/.test(out)], [1, true]);
});
