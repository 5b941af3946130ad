import assert from "node:assert/strict";
import spec from "npm:commonmark-spec@0.31.2";
import { parse } from "npm:parse5@8.1.1";
import { displayWidth, paperize, stripEscapes, styledRuns } from "../../mod.ts";
import { bytes, chunked, column, fc, grid, layouts, pagesOf, rowsOf } from "../support/layout.ts";
import { HOSTILE_MARKDOWN } from "../support/markup.ts";
import { seeded } from "../support/random.ts";

const MARKDOWN = { paragraphs: "markdown" };
const read = (text, layout) => column(text, { ...MARKDOWN, width: 40, ...layout });

async function runsOf(text, layout) {
  const [{ columns }] = await pagesOf(text, { ...MARKDOWN, width: 60, ...layout });
  return columns[0].rows.flatMap(styledRuns);
}

/** The text that a browser shows of some HTML, with pictures as their alternative text. */
function shownBy(node) {
  if (node.tagName === "script" || node.tagName === "style") return "";
  if (node.tagName === "img") return node.attrs.find(({ name }) => name === "alt")?.value ?? "";
  return node.value ?? (node.childNodes ?? []).map(shownBy).join("");
}

Deno.test("every example of CommonMark comes out whole, in order and within the width", async () => {
  assert.ok(spec.tests.length > 600);
  for (const { markdown, html, number } of spec.tests) {
    const [source, expected] = [markdown, html].map((text) => text.replaceAll("→", "\t"));
    const wanted = shownBy(parse(`<body>${expected}`)).replace(/\s/g, "");
    for (const width of [9, 60]) {
      const rows = await rowsOf(source, { ...MARKDOWN, columns: 1, width, color: "always" });
      assert.ok(rows.every(({ text }) => displayWidth(text) <= width), `example ${number}`);
      const shown = rows.filter(({ role }) => role !== "rule")
        .map(({ text, prefix }) => stripEscapes(text.slice(prefix.length))).join("")
        .replace(/\s/g, "");
      // Broken HTML and addresses that are no links show more, and a narrow prefix has its own row.
      const isExact = width === 60 && !/<|\[\]/.test(source) && !/href="(?!http)[^"/]*:/.test(html);
      if (isExact) assert.equal(shown, wanted, `example ${number}`);
      else assert.ok(isInOrder(wanted, shown), `example ${number}: ${wanted} in ${shown}`);
    }
  }
});

function isInOrder(wanted, shown) {
  let at = 0;
  return [...wanted].every((letter) => (at = shown.indexOf(letter, at) + 1) > 0);
}

Deno.test("auto picks Markdown by a source's name, and no other mode does", async () => {
  const first = async (name, paragraphs) => (await read({ name, text: "*a*" }, { paragraphs }))[0];
  assert.equal(await first("x.md", "auto"), "a");
  assert.equal(await first("X.MarkDown", "auto"), "a");
  assert.equal(await first("x.md.txt", "auto"), "*a*");
  assert.equal(await first("x.md", "blank"), "*a*");
});

Deno.test("styles nest, and go on from row to row", async () => {
  const runs = await runsOf("**ant *bee cat*** ~~dog~~ `eel`", { width: 7 });
  const having = (style) => runs.filter((run) => run[style]).map(({ text }) => text.trim());
  assert.deepEqual(["bold", "italic", "strikethrough", "code"].map(having), [
    ["ant", "bee", "cat"],
    ["bee", "cat"],
    ["dog"],
    ["eel"],
  ]);
});

Deno.test("no word of a code span is hyphenated", async () => {
  const layout = { width: 13, hyphenate: true, lang: "en" };
  assert.match((await read("a quiet newspaper", layout))[0], /-$/);
  assert.deepEqual(await read("a `quiet newspaper`", layout), ["a quiet", "newspaper"]);
});

Deno.test("an underline is as wide as its heading, and a rule as its column", async () => {
  assert.deepEqual(
    await read("# 山 *a*\n## long enough to wrap\n### c\n***", { width: 12 }),
    ["山 a", "====", "", "long enough", "to wrap", "-".repeat(12), "", "c", "", "-".repeat(12)],
  );
});

Deno.test("lists count on, hang, and have gaps only if they are loose", async () => {
  assert.deepEqual(
    await read("9) ant\n9) bee and cat\n   * [x] dog or eel\n\n   * [ ] fox\n9)", { width: 16 }),
    ["9) ant", "10) bee and cat", "    * [x] dog or", "          eel", "", "    * [ ] fox", "11)"],
  );
});

Deno.test("a list that is too deep for its column stays as far in as it can", async () => {
  const text = [0, 1, 2, 3, 4, 5].map((depth) => `${"  ".repeat(depth)}- a`).join("\n");
  assert.deepEqual((await read(text, { width: 12 })).map((row) => row.indexOf("-")), [
    0,
    2,
    4,
    6,
    6,
    6,
  ]);
});

Deno.test("a quote's sign starts every row, gaps and code included", async () => {
  assert.deepEqual(
    await read("> ant\n>\n> > bee\n>\n>     cat\n\n> dog"),
    ["> ant", ">", "> > bee", ">", ">   cat", "", "> dog"],
  );
});

Deno.test("front matter at fault is code, and a rule and a heading are not front matter", async () => {
  const rows = await rowsOf("---\nname: *a*\n---\nb", MARKDOWN);
  assert.deepEqual(rows.map(({ text, role, line }) => [text, role, line]), [
    ["  name: *a*", "code", 2],
    ["", "body", 4],
    ["b", "body", 4],
  ]);
  assert.deepEqual((await read("---\nTides\n---")).slice(2), ["Tides", "-----"]);
});

Deno.test("rows know their source lines, past line ends that do not show", async () => {
  const text = "l1 `l1\nl2` [l2](\nx) <b\nid=x>l4</b>\\\nl5\n\n```\nl8\n```\nl10|\n-|\nl12|\n\n" +
    "<p>\nl15<!--\n--> l16</p>";
  for (const from of [1, 7]) {
    const rows = (await rowsOf(text, { ...MARKDOWN, width: 4, color: "always", from }))
      .map(({ text, line }) => [/l(\d+)/.exec(text)?.[1], line]).filter(([named]) => named);
    assert.equal(rows.length, from === 1 ? 11 : 5);
    for (const [named, line] of rows) assert.equal(line, Number(named));
  }
});

Deno.test("an address shows unless it is the text, or the link can be followed", async () => {
  const text = "[a](/é) <http://b.test> <c@d.test> [](/e)";
  assert.deepEqual(await read(text), ["a </é> http://b.test c@d.test /e"]);
  const runs = (await runsOf(text, { color: "always" })).filter(({ text }) => text !== " ");
  assert.deepEqual(runs.map(({ text, link }) => [text, link]), [
    ["a", "/%C3%A9"],
    ["http://b.test", "http://b.test"],
    ["c@d.test", "mailto:c@d.test"],
    ["/e", "/e"],
  ]);
});

Deno.test("an address that cannot be a link stays as text", async () => {
  for (const address of ["ftp://a.test", `/${"x".repeat(5000)}`]) {
    const runs = await runsOf(`[a](${address})`, { color: "always", width: 6000 });
    assert.deepEqual(runs.map(({ text, link }) => [text, link]), [[`a <${address}>`, undefined]]);
  }
});

Deno.test("raw HTML gives its text, with what its tags mean", async () => {
  assert.deepEqual(
    await read(
      '<h2 title="a>b">Tea &amp; jam</h2><!-- no -->\n<p>a<br><img alt=b src=c></p>\n' +
        "<pre>\n x  &lt;\n</pre>\n<!-- never closed",
    ),
    ["Tea & jam", "---------", "", "a", "b", "", "   x  <", "", "<!-- never closed"],
  );
});

Deno.test("no control reaches a row, from an entity or from the input", async () => {
  assert.deepEqual(
    await read("a&#10;b&#12;c&#x2028;d \x1b[31me\x07 <p>&#9;f&#27;"),
    ["a b c d e", "f\ufffd"],
  );
});

Deno.test("a line's end is no space in Japanese, and a form feed ends a page", async () => {
  assert.deepEqual(await read("山\n川 a\nb"), ["山川 a b"]);
  assert.deepEqual(await grid("a\n\n\f### b", { ...MARKDOWN, columns: 1 }), [[["a"]], [["b"]]]);
});

Deno.test("cells are aligned as marked, and wrap side by side", async () => {
  assert.deepEqual(
    await read("a|mid|n\n-|:-:|-:\nred fox runs|b|10\nx<br>y|c|2", { width: 16 }),
    ["a        mid   n", "-------  ---  --", "red fox   b   10", "runs", "x         c    2", "y"],
  );
});

Deno.test("a style in one cell does not reach the next", async () => {
  const runs = await runsOf("||\n-|\n\n|||\n|-|-|\n|*ant bee*|cat dog|", { width: 8 });
  assert.deepEqual(runs.filter(({ italic }) => italic).map(({ text }) => text), ["ant", "bee"]);
});

Deno.test("columns that do not fit go below, and a row's extra cells stay", async () => {
  assert.deepEqual(
    await read("heron|puffin|tern\n-|-|-\n1|2|3|4", { width: 14 }),
    ["heron  puffin", "-----  ------", "  tern", "  ----", "1      2", "  3|4"],
  );
});

Deno.test("a table keeps each cell whole and in order, in columns of any widths", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(fc.nat(12), { minLength: 8, maxLength: 8 }), {
        minLength: 1,
        maxLength: 3,
      }),
      fc.constantFrom("", "> ", "> > > "),
      layouts,
      async (counts, quote, layout) => {
        // Each cell has a letter of its own, and each of its words one more of that letter.
        const letter = (row, index) => String.fromCharCode(97 + 8 * row + index);
        const cells = counts.map((row, at) =>
          row.map((count, index) =>
            Array.from({ length: count }, (_, size) => letter(at, index).repeat(size + 1)).join(" ")
          )
        );
        const text = cells.toSpliced(1, 0, Array(8).fill("-"))
          .map((row) => `${quote}|${row.join("|")}|\n`).join("");
        const rows = await rowsOf(text, { ...layout, ...MARKDOWN });
        assert.ok(rows.every(({ text, room }) => displayWidth(text) <= room));
        const letters = (text) => text.match(/[a-x]/g)?.sort().join("");
        assert.equal(letters(rows.map(({ text }) => text).join("")), letters(text));
        const order = rows.map(({ line }) => line);
        assert.deepEqual(order.filter(Boolean), order.filter(Boolean).sort());
      },
    ),
    seeded(150),
  ));

Deno.test("any Markdown fits its columns, however it comes in chunks", () =>
  fc.assert(
    fc.asyncProperty(HOSTILE_MARKDOWN, layouts, async (text, given) => {
      const layout = { ...given, ...MARKDOWN };
      const rows = await rowsOf(text, layout);
      for (const { text, width, room } of rows) {
        assert.doesNotMatch(text, /[\x00-\x1f]/);
        assert.ok(width === displayWidth(text) && width <= room, text);
      }
      assert.deepEqual(await rowsOf(ReadableStream.from(chunked(bytes(text), [3])), layout), rows);
    }),
    seeded(200),
  ));

Deno.test("workers give the same pages", async () => {
  const part =
    "- ant *bee*\n  > cat\n\na|b\n-|-\nthe newspaper is extraordinarily late|**dog eel**\n\n";
  const text = `${part}${"plain words ".repeat(80)}\n\n`.repeat(1100);
  const layout = { ...MARKDOWN, typeset: true, width: 20, format: "markdown", style: "html" };
  assert.ok(await paperize(text, { ...layout, parallel: true }) === await paperize(text, layout));
});

Deno.test("more than 16 MB is refused before the rest is read", async () => {
  const chunk = bytes("word ".repeat(1 << 14));
  let size = 0;
  async function* endless() {
    for (; size < 1e9; size += chunk.length) yield chunk;
  }
  await assert.rejects(paperize(endless(), MARKDOWN), {
    name: "InputError",
    message: /^input: is over the limit of 16 MB .*`paragraphs` blank/,
  });
  assert.ok(size < 18 << 20);
});

Deno.test("nesting is kept as deep as the parser goes, and refused past that", async () => {
  for (const [sign, most] of [["> ", 99], ["- ", 49]]) {
    assert.equal((await read(`${sign.repeat(most)}deep`)).at(-1), "deep");
    await assert.rejects(read(`a\n\n${sign.repeat(most + 1)}deep`), /line 3 is nested too deeply/);
  }
});

Deno.test("one address cannot be repeated until the memory is full", async () => {
  const text = `[a]: /${"x".repeat(1 << 20)}\n\n${"[a] ".repeat(5000)}`;
  await assert.rejects(read(text), /addresses are over the limit/);
});
