import assert from "node:assert/strict";
import { displayWidth, paperize, styledRuns } from "../../mod.ts";
import { column, grid, pagesOf, rowsOf } from "../support/layout.ts";

const MARKDOWN = { paragraphs: "markdown", columns: 1, width: 60 };
const SHIFTING = { width: displayWidth, stretch: 1, shrink: 0, shiftsText: true };
const read = (text, layout) => column(text, { ...MARKDOWN, ...layout });
const pageOf = async (text, layout) => (await pagesOf(text, { ...MARKDOWN, ...layout }))[0];
const rowsIn = async (text, layout) => (await pageOf(text, layout)).columns[0].rows;

/** The rows that a format gets if it shifts text. */
async function shiftedRows(text) {
  const rows = [];
  const format = {
    name: "shifting",
    measure: () => SHIFTING,
    async *render(pages) {
      for await (const { columns } of pages) rows.push(...columns[0].rows);
      yield "";
    },
  };
  await paperize(text, { ...MARKDOWN, rows: "all", format });
  return rows;
}

const shiftsIn = (rows) =>
  rows.flatMap(styledRuns).filter(({ shift }) => shift).map(({ text, shift }) => [text, shift]);

/** The text of each run that has some field, with that field. */
async function having(field, text, layout) {
  const runs = (await rowsIn(text, { color: "always", ...layout })).flatMap(styledRuns);
  return runs.filter((run) => run[field]).map((run) => [run.text, run[field]]);
}

Deno.test("an alert is a quote that its first row names", async () => {
  const text = "> [!tip]\n> ant\n>\n> bee";
  assert.deepEqual(await read(text), ["> Tip", "> ant", ">", "> bee"]);
  assert.deepEqual(await having("bold", text), [["Tip", true]]);
  assert.ok((await rowsIn(text)).every(({ block }) => block.within[0].alert === "tip"));
  assert.deepEqual(await read("> [!NOTE]\n> - ant"), ["> Note", "> - ant"]);
  assert.deepEqual(await read("> [!NOTE] ant\n\n> [!ODD]"), ["> [!NOTE] ant", "", "> [!ODD]"]);
});

Deno.test("front matter gives the title, the line below it and the language", async () => {
  const yaml = "---\ntitle: >\n  A `b`\n  <c>\nauthors: [Ann, {name: Bo}]\n" +
    "date: 2024-03-01 23:00:00 -5\nlang: de\n---\nant";
  const toml = "+++\ntitle = 'A `b` <c>'\nauthor = 'Ann, Bo'\n" +
    "date = 2024-03-01T23:00:00-05:00\nlang = 'de'\n+++\nant";
  for (const text of [yaml, toml]) {
    assert.deepEqual(await read(text), [
      "A b <c>",
      "=======",
      "",
      "Ann, Bo · 2024-03-01",
      "",
      "ant",
    ]);
    const { document, language, headline } = await pageOf(text, { autoHeadline: true });
    assert.deepEqual(document, { title: "A b <c>", author: "Ann, Bo", date: "2024-03-01" });
    assert.deepEqual(headline.map(({ text }) => text), ["A b <c>", "Ann, Bo · 2024-03-01"]);
    assert.equal(language, "de");
    assert.equal((await pageOf(text, { lang: "fr" })).language, "fr");
  }
  assert.equal((await pageOf("---\nlang: no such\n---\nant")).language, undefined);
});

Deno.test("a title that the text has is not said twice", async () => {
  const matter = "---\ntitle: Tides\nauthor: Ann\n---\n";
  for (const own of ["# *Tides*", "<!-- a -->\n\n<h1>Tides</h1>"]) {
    assert.deepEqual(await read(matter + own), ["Tides", "=====", "", "Ann"]);
  }
  assert.deepEqual(await read(`${matter}# Ebb`), ["Tides", "=====", "", "Ann", "", "Ebb", "==="]);
  assert.deepEqual(await read("---\nauthor: Ann\n---\n# Ebb"), ["Ebb", "===", "", "Ann"]);
});

Deno.test("shifted text is spelled out, unless the format shifts it", async () => {
  const text = "10<sup>-3</sup> H<sub>2</sub>O x<sub>*Q* 1</sub> 2<sup>2<sup>n</sup></sup>";
  assert.deepEqual(await read(text), ["10⁻³ H₂O x_(Q 1) 2^(2ⁿ)"]);
  assert.deepEqual(await having("shift", text), []);
  assert.deepEqual(await read("<sub>small print</sub>"), ["small print"]);
  assert.deepEqual(
    shiftsIn(await shiftedRows("10<sup>3</sup> H<sub>2</sub>O 2<sup>2<sup>n</sup></sup>")),
    [["3", "up"], ["2", "down"], ["2ⁿ", "up"]],
  );
});

Deno.test("where text is shifted, notes have bare figures", async () => {
  const text = "ant[^a][^b]\n\n[^a]: bee\n[^b]: cat";
  const rows = await shiftedRows(text);
  assert.deepEqual([rows[0], ...rows.slice(-2)].map(({ text }) => text), [
    "ant1,2",
    "1 bee",
    "2 cat",
  ]);
  assert.deepEqual(shiftsIn(rows), [["1", "up"], [",", "up"], ["2", "up"]]);
});

Deno.test("math stays as it was written, and prices are no math", async () => {
  assert.deepEqual(await having("code", "$a*b*c$, $`\\{`$ and $$x_1_$$"), [
    ["$a*b*c$", true],
    ["$`\\{`$", true],
    ["$$x_1_$$", true],
  ]);
  assert.deepEqual(await having("code", "$2 and $3, $4-$5, **$6** or 7$, \\$a$"), []);
  assert.deepEqual(await read("a\n$$\nb\n- c\n$$"), ["a", "", "  $$", "  b", "  - c", "  $$"]);
});

Deno.test("a bare address is a link, without the punctuation around it", async () => {
  const text = "(http://a.test/__b__/(c)), **www.d.test**. e@f.test; g.py [http://h.test](/i)";
  assert.deepEqual(await having("link", text, { width: 99 }), [
    ["http://a.test/__b__/(c)", "http://a.test/__b__/(c)"],
    ["www.d.test", "http://www.d.test"],
    ["e@f.test", "mailto:e@f.test"],
    ["http://h.test", "/i"],
  ]);
  assert.deepEqual(await read("www.d.test e@f.test"), ["www.d.test e@f.test"]);
});

Deno.test("one tilde strikes through, but not inside a word", async () => {
  const text = "~ant~ [~bee~](/a) 1~2 3~4 ~/a ~/b";
  assert.deepEqual(await having("strikethrough", text), [["ant", true], ["bee", true]]);
  assert.deepEqual(await read(text), ["ant bee </a> 1~2 3~4 ~/a ~/b"]);
});

Deno.test("an emoji's code is the emoji, but not in code or in a word", async () => {
  assert.deepEqual(
    await read(":tada::+1: `:tada:` 1:100:2 a::x::b :constructor:"),
    ["🎉👍 :tada: 1:100:2 a::x::b :constructor:"],
  );
  assert.equal((await rowsIn("# :tada: Done"))[0].block.anchor, "tada-done");
});

Deno.test("a link within the document leads to a block's own name, or is no link", async () => {
  const text = "[a](#%C3%A9) [b](#user-content-x) [c](#É-1) [d](#no) [e](#) [f](#y)\n\n" +
    "# É\n# É\n<a name=x></a>\n\nant\n\n|a|\n|-|\n|<i id=y>bee</i>|";
  assert.deepEqual(await having("link", text), [
    ["a", "#%C3%A9"],
    ["b", "#x"],
    ["c", "#%C3%A9-1"],
    ["e", "#top"],
    ["f", "#y"],
  ]);
  const named = (await rowsIn(text, { color: "always" })).filter(({ block }) => block?.anchors);
  assert.deepEqual(named.map(({ line, block }) => [line, ...block.anchors]), [
    [1, "top"],
    [7, "x"],
    [11, "y"],
  ]);
});

Deno.test("a table of HTML is a table, with its spans and the Markdown in it", async () => {
  const text = "<table><caption>Cap</caption><tr><th colspan=2>a<th>b\n" +
    "<tr><td rowspan=2>c<td>\n\n*d*\n\n<td align=right>10<tr><td>e<br>f<td>2</table>";
  assert.deepEqual(
    await read(text),
    ["Cap", "", "a      b", "-  -  --", "c  d  10", "   e   2", "   f"],
  );
  assert.deepEqual(await read("<table><tr><td>a<td>b<tr><td>c<td>d</table>"), ["a  b", "c  d"]);
  const coarse =
    "<table><tr><td colspan=9 rowspan=2>a<td rowspan=2>b<tr></tr><tr><td colspan=9>c<td>d";
  assert.deepEqual(await read(`${coarse}</table>`), ["a  b", "c  d"]);
});

Deno.test("a table that holds code, or never ends, gives its cells in turn", async () => {
  assert.deepEqual(
    await read("<table><tr><td>ant<td>\n\n```\nbee\n```\n\n</table>\n\n<table><td>cat"),
    ["ant", "", "  bee", "", "cat"],
  );
});

Deno.test("lists and quotes of HTML nest, and end with the Markdown around them", async () => {
  assert.deepEqual(
    await read("<ol start=3><li>a<li>b<ul><li>c</ul></ol>\n\n- <blockquote>d\n- e\n\n</li>f"),
    ["3. a", "4. b", "   - c", "", "- > d", "- e", "", "f"],
  );
});

Deno.test("HTML centres the Markdown inside it", async () => {
  const text = "<div align=center>\n\nant</div>\n\nbee\n\n<p align=center>cat\n\ndog";
  const centred = async (align) =>
    (await rowsIn(text, { align })).filter(({ align }) => align === "center").map((row) =>
      row.text
    );
  assert.deepEqual(await centred("justify"), ["ant", "cat"]);
  assert.deepEqual(await centred("left"), []);
});

Deno.test("a page breaks where a tag or TeX asks, and is never empty for that", async () => {
  const text = "\\newpage\na\n\\newpage\n\\newpage\nb\n\n<p style='page-break-after:always'>c</p>" +
    "\n\nd\n\n<h3 style='break-before: page'>e</h3>\n\n\\newpage";
  assert.deepEqual(await grid(text, MARKDOWN), [[["a"]], [["b", "", "c"]], [["d"]], [["e"]]]);
});

Deno.test("no run of GitHub's marks takes more than linear time", async () => {
  const units = [
    "$a ",
    "$$ a\n",
    "~a ",
    ":a",
    "www.a)",
    "a@",
    "<sup>a",
    "<li>",
    "<table><td>a<td>",
  ];
  for (const unit of [...units, "<ul><li>", "<td rowspan=9999>a", "<a id=a>", "http:// "]) {
    const start = performance.now();
    await rowsOf(`${unit.startsWith("<td") ? "<table>" : ""}${unit.repeat(20_000)}`, MARKDOWN);
    assert.ok(performance.now() - start < 10_000, unit);
  }
});

Deno.test("in the table style, a band that spans is Markdown", async () => {
  const text = "## Boats\n\nDeparture|Passengers\n-|-:\n*Northport*|a\\|b\n\n" +
    "> ````js\n> const fence = '```';\n> ````";
  assert.equal(
    await paperize(text, { paragraphs: "markdown", format: "markdown", columns: 3, width: 12 }),
    "## Boats\n\n| Departure   | Passengers |\n| ----------- | ---------: |\n" +
      "| *Northport* | a\\|b       |\n\n> ````js\n> const fence = '```';\n> ````\n",
  );
});

Deno.test("in the html style, notes stay apart from the paragraph that they divide", async () => {
  const text = `ant[^a] ${"bee ".repeat(30)}\n\n[^a]: cat`;
  const layout = { paragraphs: "markdown", format: "markdown", style: "html", width: 20 };
  assert.match(
    await paperize(text, { ...layout, columns: 2 }),
    /bee<\/p>\n<hr>\n<dl>\n<dd>\[1\] cat/,
  );
});
