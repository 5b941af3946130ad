import assert from "node:assert/strict";
import { paperize, stripEscapes } from "../../mod.ts";
import { folder, ROOT } from "../support/folder.ts";
import { fc, wordsOf } from "../support/layout.ts";
import { attribute, elements, HOSTILE, textIn } from "../support/markup.ts";
import { has, run } from "../support/process.ts";
import { seeded } from "../support/random.ts";

const html = (input, options) => paperize(input, { format: "html", ...options });

Deno.test("text, file names and titles stay text", () =>
  fc.assert(
    fc.asyncProperty(HOSTILE, HOSTILE, fc.boolean(), async (text, name, isTitle) => {
      const output = await html({ name: isTitle ? "f" : name, text: `x ${text}` }, {
        width: 1000,
        rows: 2,
        paragraphs: "line",
        title: isTitle ? name : undefined,
      });
      const columns = elements(output, "div").filter((div) => attribute(div, "class") === "column");
      assert.deepEqual(wordsOf(columns.map(textIn).join(" ")), wordsOf(stripEscapes(`x ${text}`)));
      const title = stripEscapes(isTitle ? name : name.split(/[/\\]/).at(-1));
      assert.equal(textIn(elements(output, "span")[0]), title);
      assert.equal(textIn(elements(output, "title")[0]), title || "Untitled");
      assert.ok(!output.includes("\x1b"));
      for (const { tagName } of elements(output)) {
        assert.match(tagName, /^(html|head|meta|title|style|body|section|header|div|p|span|a)$/);
      }
    }),
    seeded(200),
  ));

Deno.test("empty input gives a whole document with no sheet", async () => {
  assert.match(await html(""), /^<!DOCTYPE html>[^]*<body>\n<\/body>\n<\/html>\n$/);
});

const TEXT = Deno.readTextFileSync(`${ROOT}examples/harbour.txt`) +
  `${"Паром на дальние острова уходит в десять минут седьмого. ".repeat(5)}\n${
    "離島へ向かう船は六時十分に出ます。".repeat(9)
  }\nEND\n`;

Deno.test({
  name: "N pages print as N sheets of the paper asked for, with every word on them",
  ignore: !has("chromium") || !has("pdftotext"),
  async fn() {
    const cases = [
      [{}, /59[45][.\d]* x 84[12]/],
      [{ paper: "letter", landscape: true }, /792 x 612/],
      [{ columns: 5, width: 50, rows: 30, separator: " | " }, /59[45][.\d]* x 84[12]/],
    ];
    for (const [options, size] of cases) {
      const output = await html(TEXT.repeat(9), options);
      const pages = elements(output, "section").length;
      using files = folder({ "a.html": output });
      await run([
        "chromium",
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
        `--user-data-dir=${files.at("profile")}`,
        "--no-pdf-header-footer",
        `--print-to-pdf=${files.at("a.pdf")}`,
        `file://${files.at("a.html")}`,
      ]);
      const printed = (await run(["pdftotext", files.at("a.pdf"), "-"])).out;
      assert.ok(pages > 1);
      assert.equal(printed.match(/\f/g).length, pages);
      assert.equal(printed.match(/END/g).length, 9);
      assert.equal(printed.match(/[a-zа-я]/g).length, TEXT.repeat(9).match(/[a-zа-я]/g).length);
      assert.match((await run(["pdfinfo", files.at("a.pdf")])).out, size);
    }
  },
});

Deno.test("the document has a language only if one was chosen or guessed", async () => {
  assert.match(await paperize("Boot", { format: "html", lang: "de" }), /<html lang="de">/);
  assert.match(await paperize("лодка", { format: "html", hyphenate: false }), /<html>/);
});

Deno.test("styles, links and headings become elements", async () => {
  const link = '\x1b]8;;http://a.test/"x\x07go\x1b]8;;\x07';
  const output = await html(`The Tides\n=========\n\n\x1b[31;1mred\x1b[0m _\bu ${link}`);
  const texts = (name) => elements(output, name).map(textIn);
  assert.deepEqual(["h1", "strong", "ins", "a"].map(texts), [["The Tides\n"], ["red"], ["u"], [
    "go",
  ]]);
  assert.equal(attribute(elements(output, "a")[0], "href"), 'http://a.test/"x');
  assert.match(output, /<span style="color: #c01c28">/);
});

Deno.test("a row has its paragraph's direction, and such a document's columns run from the right", async () => {
  const output = await html("שלום לכם שלום לכם Northlink רב\n\nHi", {
    width: 10,
    rows: 1,
    autoHeadline: false,
  });
  const directions = elements(output, "span").map((row) => attribute(row, "dir")).filter(Boolean);
  assert.match(await html("שלום לכם"), /<div class="columns" dir="rtl"/);
  assert.match(directions.join(" "), /^(rtl )+ltr$/);
});

Deno.test("the sheet has its paper, margin, size of type, header and footer", async () => {
  const output = await html({ name: "a|<b>", text: "x" }, {
    paper: "a5",
    margin: "2cm",
    fontSize: 14.4,
    header: "{file}||p{page}",
    footer: "<{title}>",
  });
  assert.match(output, /size: 148mm 210mm[^]*padding: 20mm[^]*font-size: 5\.08mm/);
  assert.deepEqual(elements(output, "span").map(textIn), ["a|<b>", "p1", "x", "", "<a|<b>>", ""]);
  assert.deepEqual(elements(await html("x", { noHeader: true }), "header"), []);
});

Deno.test("rows fill the sheet when a width shrinks the type", async () => {
  for (
    const [layout, line, height] of [[{ width: 90 }, 1.3, 257], [{ listing: true }, 1.16, 170]]
  ) {
    const output = await html("x\n".repeat(500), { paragraphs: "verbatim", ...layout });
    const size = Number(/"columns" style="font-size: ([\d.]+)mm/.exec(output)[1]);
    const column = elements(output, "div").find((div) => attribute(div, "class") === "column");
    assert.equal(textIn(column).match(/x/g).length, Math.floor(height / (size * line)));
  }
});

Deno.test("an opening heading stands above the columns", async () => {
  assert.match(await html("# Tides\n\ntext"), /<h1 id="tides">.*Tides[^]*class="columns"/);
});

const markdown = (text, options) => html({ name: "a.md", text }, { columns: 2, ...options });
const classesOf = (output, name) => elements(output, name).map((node) => attribute(node, "class"));

Deno.test("a table has a head, and every other row is shaded if any wraps", async () => {
  const table = (note) => `Boat|Notes\n-|-\nHeron|${note}\nTern|no\nSkua|no\nAuk|no`;
  const shaded = ["head", undefined, "shaded", undefined, "shaded"];
  assert.deepEqual(classesOf(await markdown(table("some words ".repeat(9))), "tr"), shaded);
  assert.deepEqual(classesOf(await markdown(table("yes")), "tr").filter(Boolean), ["head"]);
});

Deno.test("wide code spans, then shrinks, and only then wraps, with a mark", async () => {
  const looks = [];
  for (const length of [30, 80, 100, 200]) {
    const output = await markdown(`\`\`\`\n${"x".repeat(length)}\n\`\`\``);
    const [pre] = elements(output, "pre");
    looks.push(
      [
        /--cells: 9\d/.test(output),
        /font-size: 0\./.test(attribute(pre, "style")),
        classesOf(pre, "span").includes("row turns"),
      ].map(Number).join(""),
    );
  }
  assert.deepEqual(looks, ["000", "100", "110", "111"]);
});

Deno.test("headings are larger by their level, and are broken for that size", async () => {
  const title = "The tides of the outer islands in the winter";
  const output = await markdown(
    `a\n\n${[1, 2, 3, 4].map((n) => `${"#".repeat(n)} ${title}\n`).join("")}`,
    { width: 44 },
  );
  const sizes = ["h1", "h2", "h3", "h4"].map((tag) => {
    const rows = elements(output, tag).flatMap((heading) => elements(heading, "span"));
    const size = Number(/font-size: ([\d.]+)em/.exec(attribute(rows[0], "style"))?.[1] ?? 1);
    for (const row of rows) assert.ok(textIn(row).length * size <= 44);
    return size;
  });
  assert.deepEqual(sizes, [1.5, 1.25, 1.1, 1]);
});

Deno.test("notes are smaller, figures are shifted, alerts have bars and anchors are kept", async () => {
  const output = await markdown(
    '<a name="top"></a>H<sub>2</sub>O[^a] [up](#top)\n\n> [!TIP]\n> Row.\n\n[^a]: Water.',
  );
  assert.deepEqual(["sub", "sup"].map((tag) => elements(output, tag).map(textIn)), [["2"], [
    "1",
    "1",
  ]]);
  assert.match(output, /font-size: 0\.85em">.*Water/);
  assert.ok(classesOf(output, "span").includes("bar tip"));
  assert.match(output, /<a id="top">[^]*href="#top"/);
});
