import assert from "node:assert/strict";
import { paginate, paperize, render } from "../../mod.ts";
import { folder } from "../support/folder.ts";
import { fc } from "../support/layout.ts";
import { bytesOf, pdf, pdfBytes, pdfTest, readPdf } from "../support/pdf.ts";
import { PROGRAM, run } from "../support/process.ts";
import { seeded } from "../support/random.ts";

const SENTENCE = "The ferry to the outer islands leaves at ten past six, and waits for nobody. ";
const prose = (paragraphs) => `${SENTENCE.repeat(5)}\n\n`.repeat(paragraphs);
const NAMES = ["Leaving", "The Sound", "Landfall", "Low Water", "Fog", "Home Again"];
const TIDES = "---\ntitle: Tides\nauthor: A Pilot\n---\n\n" +
  NAMES.slice(0, 3).map((name) => `# ${name}\n\n${prose(20)}`).join("");
const tides = { name: "tides.md", text: TIDES };

/** A book's number stands in the margin of a chapter's first page. */
const book = async (input, options) =>
  await readPdf(await pdfBytes(input, { book: true, ...options }), { margin: 30 });
const textsOf = ({ raw }) => raw.split("\f").slice(0, -1);
const flat = (outlines) => outlines.flatMap((one) => [one, ...flat(one.kids)]);
const titlesOf = ({ outlines }) => flat(outlines).map(({ title }) => title);

pdfTest(
  "the title and the author come from flags, the text, and last the file's name",
  async () => {
    const cases = [
      [tides, {}, "Tides", "A Pilot"],
      [tides, { title: "Ebb", author: "Nobody" }, "Ebb", "Nobody"],
      [{ name: "a.md", text: `## Opening\n\n${prose(30)}` }, {}, "Opening"],
      [
        `Licence first.\n\nTitle: Tides\n       and Time\n\nAuthor: A Pilot\n\n${prose(30)}`,
        {},
        "Tides and Time",
        "A Pilot",
      ],
      [
        `Produced by Somebody\n\n\nTIDES\n\nby A Pilot\n\n\nI\n\n${prose(30)}`,
        {},
        "TIDES",
        "A Pilot",
      ],
      [`TIDES\n\nAnn Pilot\n\n\nCHAPTER I. Leaving\n\n${prose(30)}`, {}, "TIDES", "Ann Pilot"],
      [`Harbour Tools\n\nGetting Started\n\nInstalling\n\n${prose(30)}`, {}, "Harbour Tools"],
      [`Harbour Tools\n\nBy default they print nothing.\n\n${prose(30)}`, {}, "Harbour Tools"],
      [{ name: "in/log.txt", text: prose(30) }, {}, "log.txt"],
    ];
    for (const [input, options, title, author] of cases) {
      const read = await pdf(input, { ...options, columns: 1, footer: "<{author}>" });
      assert.ok(read.all("/Title").includes(`u:${title}`), title);
      assert.deepEqual(read.all("/Author"), author ? [`u:${author}`] : [], title);
      assert.match(textsOf(read)[1], RegExp(`^${title} 2\n[^]*<${author ?? ""}>\n$`));
    }
  },
);

pdfTest("a caption names the chapter, and counts the pages of its own file", async () => {
  const options = { header: "In {chapter}", footer: "{page} of {pages}", columns: 1 };
  const pages = textsOf(await pdf([tides, { name: "b.txt", text: prose(1) }], options));
  const own = pages.slice(0, -1);
  for (const [index, page] of own.entries()) {
    assert.ok(page.endsWith(`${index + 1} of ${own.length}\n`));
  }
  assert.deepEqual(
    [...new Set(own.map((page) => page.split("\n")[0]))],
    NAMES.slice(0, 3).map((name) => `In ${name}`),
  );
  assert.match(pages.at(-1), /^In\n[^]*1 of 1\n$/);
});

Deno.test("the other formats fill in the new fields, and say that they cannot count pages", async () => {
  for (const format of ["paperize", "pr", "html"]) {
    const warnings = [];
    const footer = "{title}/{author}/{chapter}/{pages}";
    const onWarning = (text) => warnings.push(text);
    const out = await paperize(tides, { format, paragraphs: "auto", footer, onWarning });
    assert.ok(out.includes("Tides/A Pilot/Landfall/{pages}"), format);
    assert.deepEqual(warnings, ["only the format pdf can count {pages}, so that is left as it is"]);
  }
});

pdfTest("a chapter starts a page, large, across the columns, with its number below", async () => {
  const read = await readPdf(await pdfBytes(tides, { chapters: true }), { margin: 15 });
  const at = textsOf(read).findIndex((page) => page.startsWith("Landfall\n"));
  const { width, words } = read.pages[at];
  const [heading, text] = ["Landfall", "ferry"].map((text) =>
    words.find((word) => word.text === text)
  );
  assert.ok(Math.abs(heading.left + heading.right - width) < 1 && heading.size > 1.5 * text.size);
  assert.ok(textsOf(read)[at].endsWith(`\n${at + 1}\n`));
});

pdfTest("the two sides of a sheet mirror their margins and headers", async () => {
  const { pages } = await pdf(prose(70), { twoSided: true, columns: 1, title: "Tides" });
  const edges = ({ width, words }) =>
    [
      Math.min(...words.map(({ left }) => left)),
      width - Math.max(...words.map(({ right }) => right)),
    ].map(Math.round);
  assert.deepEqual(pages.slice(0, 3).map(edges), [[60, 43], [43, 60], [60, 43]]);
  const isLeft = ({ words }) => words.find(({ text }) => text === "Tides").left < 100;
  assert.deepEqual(pages.slice(0, 3).map(isLeft), [true, false, true]);
});

pdfTest(
  "a book has a title page and contents, each on a sheet of its own, and running heads",
  async () => {
    const read = await book(tides);
    const [title, back, contents, blank, ...body] = textsOf(read);
    assert.deepEqual([title, back, blank], ["Tides\nA Pilot\n", "", ""]);
    assert.match(contents, /^Contents\nLeaving \.+ 1\nThe Sound \.+ \d+\nLandfall \.+ \d+\niii\n$/);
    assert.deepEqual(body.slice(0, 3).map((page) => page.split("\n")[0]), [
      "Leaving",
      "2 Tides",
      "Leaving 3",
    ]);
    assert.deepEqual(read.all("/PageLabels"), [{
      "/Nums": [0, { "/S": "/r" }, 4, { "/S": "/D", "/St": 1 }],
    }]);
    assert.equal(read.pages[0].width, 420);
    assert.ok((await book(tides, { paper: "a4" })).pages[0].width > 590);
  },
);

pdfTest("several files are one book, in which each opening heading is a chapter", async () => {
  const files = NAMES.slice(0, 3).map((name) => (
    {
      name: `${name}.md`,
      text: `# ${name}\n\n${prose(8)}## Of ${name}\n\n${prose(2)}## More\n\nEnd.\n`,
    }
  ));
  const read = await book(files, { title: "Tides", footer: "[{page}/{pages}]" });
  const body = textsOf(read).slice(4);
  assert.deepEqual(
    body.map((page) => /\[.*\]/.exec(page)[0]),
    body.map((_, at) => `[${at + 1}/${body.length}]`),
  );
  assert.deepEqual(
    read.outlines.map(({ title, kids }) => [title, kids.length]),
    NAMES.slice(0, 3).map((name) => [name, 2]),
  );
  assert.match(textsOf(read)[2], /Of The Sound \.+ \d/);
});

pdfTest(
  "a text's own contents, title page and songs are no chapters, and lose no word",
  async () => {
    const text = "Produced by Somebody\n\n\nTIDES\n\nby A Pilot\n\n\nCONTENTS\n\n\nPART ONE\n\n" +
      "  Leaving\n  The Sound\n\n\nPART TWO\n\n  Landfall\n\n\n\nPART ONE\n\n\n" +
      `1\n\nLeaving\n\n${prose(3)}CHORUS\n\n${prose(1)}\n2\n\n"The Sound"\n\n${
        prose(3)
      }\nPART TWO\n\n\n` +
      `3\n\nLandfall\n\n${prose(3)}\nEPILOGUE\n\n${prose(1)}`;
    const read = await book(text, { noHeader: true, hyphenate: false, smart: false });
    const chapters = [
      "PART ONE",
      "1. Leaving",
      '2. "The Sound"',
      "PART TWO",
      "3. Landfall",
      "EPILOGUE",
    ];
    const pages = textsOf(read);
    assert.deepEqual(
      pages[2].trim().split("\n").slice(1).map((line) => line.replace(/ \.+ \d+$/, "")),
      chapters,
    );
    assert.deepEqual(titlesOf(read), ["TIDES", "CONTENTS", ...chapters.toSpliced(2, 0, "CHORUS")]);
    assert.deepEqual(pages.slice(4).join("").match(/\S+/g), text.match(/\S+/g));
  },
);

pdfTest("a heading is named without its notes and pictures, and keeps its powers", async () => {
  const text =
    "# 10<sup>3</sup> Tides[^a]\n\n## Ebb[^b][^c] ![badge](https://example.org/a.svg)\n\n" +
    "### H<sub>2</sub>O[^d] ![badge](https://example.org/a.svg)\n\nLow.\n\n## Flood\n\nHigh.\n\n" +
    "[^a]: A.\n[^b]: B.\n[^c]: C.\n[^d]: D.\n";
  const read = await book({ name: "a.md", text });
  assert.deepEqual(titlesOf(read), ["10³ Tides", "Ebb", "H₂O", "Flood"]);
  const [title, , contents, , first] = textsOf(read);
  assert.equal(title, "10³ Tides\n");
  assert.match(contents, /^Contents\nEbb \.+ 2\nH₂O \.+ 2\nFlood/);
  // The headline stays, as it cites a note.
  assert.match(first, /Tides1/);
});

Deno.test("pages that have been through JSON are still those of one source", async () => {
  const cases = [
    [tides, { paragraphs: "auto" }, "pdf", { contents: true, footer: "{page} of {pages}" }],
    ["ebb\n\fflood\n", { reflow: true }, "paperize", {}],
  ];
  for (const [input, layout, format, options] of cases) {
    const pages = await Array.fromAsync(paginate(input, layout));
    assert.ok(pages.length > 1);
    assert.deepEqual(
      await bytesOf(render(JSON.parse(JSON.stringify(pages)), format, options)),
      await bytesOf(render(pages, format, options)),
    );
  }
});

pdfTest("a book and its contents have the name and the date of its file", async () => {
  const modified = new Date(2001, 1, 3, 12);
  const pages = textsOf(await book({ ...tides, modified }, { footer: "{file} {date}" }));
  for (const page of [pages[2], pages[4]]) assert.match(page, /tides\.md 2001-02-03/);
});

pdfTest("the contents are headed in a language that only its script shows", async () => {
  const read = await book({ name: "a.md", text: "# ספר\n\n## אחד\n\nשלום.\n\n## שני\n\nעולם.\n" });
  assert.match(read.text, /תוכן העניינים/);
});

pdfTest("rows that go across the columns are read in that order", async () => {
  const name = "A heading that is long enough to take a row in each of the three narrow columns";
  const text = `${SENTENCE}\n\n## ${name}\n\n${SENTENCE}\n\n## Fog\n\nEnd.\n`;
  const options = { across: true, columns: 3, noHeader: true, hyphenate: false };
  const read = await pdf({ name: "a.md", text }, options);
  assert.deepEqual(titlesOf(read), [name, "Fog"]);
  assert.deepEqual(read.raw.match(/\w+/g), text.match(/\w+/g));
});

pdfTest("a heading in a quote or an item is no entry of the contents", async () => {
  const text = "# Tides\n\n## Ebb\n\n> ## Quoted\n\n- ## Listed\n\n## Flood\n\nHigh.\n";
  const pages = textsOf(await book({ name: "a.md", text }));
  assert.match(pages[2], /^Contents\nEbb \.+ 1\nFlood \.+ 2\n/);
});

pdfTest("contents with no headings warn, and add nothing", async () => {
  const warnings = [];
  const { pages } = await pdf(prose(1), {
    contents: true,
    onWarning: (text) => warnings.push(text),
  });
  assert.deepEqual([pages.length, warnings], [1, [
    "`contents` adds nothing, as there are no headings",
  ]]);
});

pdfTest(
  "each entry of the contents and the outline leads to its heading's page, from a file or a pipe",
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: 1, max: 25 }), { minLength: 2, maxLength: NAMES.length }),
        fc.constantFrom("markdown", "auto"),
        fc.constantFrom(["--book"], ["--contents"], ["--contents", "--chapters", "-c", "3"]),
        async (lengths, paragraphs, flags) => {
          const names = lengths.map((_, at) => `Chapter ${at + 1}. ${NAMES[at]}`);
          const sign = paragraphs === "markdown" ? "## " : "\n";
          const text = prose(1) +
            names.map((name, at) => `${sign}${name}\n\n${prose(lengths[at])}`).join("");
          using files = folder({ "a": text });
          const args = [
            "-f",
            "pdf",
            "--paragraphs",
            paragraphs,
            ...flags,
            "--title",
            "T",
            "--no-header",
            "--footer",
            "[{page}]",
          ];
          await run([...PROGRAM, ...args, files.at("a"), "-o", files.at("b")]);
          await run([...PROGRAM, ...args, "-o", files.at("c")], { input: text });
          const fromFile = Deno.readFileSync(files.at("b"));
          assert.deepEqual(Deno.readFileSync(files.at("c")), fromFile);
          const read = await readPdf(fromFile);
          const pages = textsOf(read).map((page) => page.replace(/\s+/g, " "));
          const contents = pages.find((page) => page.startsWith("Contents"));
          const links = await linkedPages(fromFile);
          assert.deepEqual(titlesOf(read), names);
          for (const [at, name] of names.entries()) {
            const place = pages.findLastIndex((page) => page.includes(name));
            const number = RegExp(`${name} \\.+ (\\d+)`).exec(contents)[1];
            assert.ok(pages[place].includes(`[${number}]`), name);
            assert.deepEqual([read.outlines[at].destpageposfrom1, links[at]], [
              place + 1,
              place + 1,
            ]);
          }
        },
      ),
      seeded(6),
    ),
);

/** The page that each link to a chapter leads to. */
async function linkedPages(bytes) {
  using files = folder({ "a.pdf": bytes });
  const { out } = await run(["pdftohtml", "-xml", "-stdout", "-i", files.at("a.pdf")]);
  return Array.from(out.matchAll(/#(\d+)">(?:<b>)?Chapter/g), ([, page]) => Number(page));
}

pdfTest(
  "a standard has its title, and sections that its contents name, but no captions",
  async () => {
    const centred = (text) => `${" ".repeat((72 - text.length) / 2)}${text}\n\n`;
    const text =
      `Harbour Board${" ".repeat(50)}A. Pilot\nRule: 9${" ".repeat(56)}May 2021\n\n\n${
        centred("Ferry Rules")
      }` +
      "Table of Contents\n\n   1.  Introduction\n   2.  Fares\n   Addresses\n\n1.  Introduction\n\n   The ferry is a boat.\n\n" +
      `${centred("Figure 1: A Ferry")}2.  Fares\n\n   ${prose(1)}`;
    const read = await pdf({ name: "rule9.txt", text });
    assert.ok(read.all("/Title").length > 0 && !read.all("/Title").includes("u:rule9.txt"));
    assert.deepEqual(titlesOf(read), [
      "Ferry Rules",
      "Table of Contents",
      "1. Introduction",
      "2. Fares",
    ]);
  },
);

pdfTest(
  "the last entry of a text's own contents is no chapter, though prose follows it",
  async () => {
    const text = `CONTENTS\n\nCHAPTER 1. Leaving\nCHAPTER 2. Fog\n\n\nEpilogue\n\n\n${prose(1)}` +
      ["CHAPTER 1. Leaving", "CHAPTER 2. Fog", "Epilogue"].map((name) => `\n${name}\n\n${prose(1)}`)
        .join("");
    assert.deepEqual(titlesOf(await book(text)), [
      "CONTENTS",
      "CHAPTER 1. Leaving",
      "CHAPTER 2. Fog",
      "Epilogue",
    ]);
  },
);

pdfTest("a plain text's opening heading is a chapter if it is like the later ones", async () => {
  for (
    const [names, under] of [[["CHAPTER ONE", "CHAPTER TWO"], ""], [[
      "PREFACE",
      "CHAPTER I",
      "CHAPTER II",
    ], ""], [["Leaving", "Fog"], "=======\n"]]
  ) {
    const text = names.map((name) => `${name}\n${under}\n${prose(1)}\n`).join("");
    const contents = textsOf(await book({ name: "tides.txt", text }))[2];
    assert.deepEqual(contents.match(/^.*(?= \.\.)/gm), names);
  }
});

pdfTest("a chapter's heading of two rows has them of like length", async () => {
  const text = `# The Old Sea-dog at the Admiral Benbow\n\n${prose(1)}# Fog\n\n${prose(1)}`;
  assert.match(
    textsOf(await book({ name: "a.md", text }))[4],
    /^The Old Sea-dog at\nthe Admiral Benbow\n/,
  );
});
