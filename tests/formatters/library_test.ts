import assert from "node:assert/strict";
import * as library from "../../mod.ts";
import { bytes, pagesOf } from "../support/layout.ts";

const { paginate, paperize, render } = library;

Deno.test("the library exports these names and no others", () => {
  assert.deepEqual(Object.keys(library).sort(), [
    "align",
    "displayWidth",
    "joinColumns",
    "paginate",
    "paperize",
    "paperizeStream",
    "render",
    "stripEscapes",
    "styledRuns",
  ]);
});

Deno.test("input may be a string, bytes, a stream or an iterable of either", async () => {
  async function* slowly() {
    yield "un ";
    yield bytes("été");
  }
  for (
    const input of [
      "un été",
      bytes("un été"),
      new Blob(["un été"]).stream(),
      ["un", " été"],
      slowly(),
    ]
  ) {
    assert.equal(await paperize(input, { width: 6 }), "un été\n");
  }
});

Deno.test("a bad option throws at once, and names itself, its value and what is allowed", () => {
  const cases = [
    [{ width: 0 }, /`width` 0: .* 1 to 100000/],
    [{ columns: 2.5 }, /`columns` 2.5: .* 1 to 10000/],
    [{ rows: "many" }, /`rows` "many": .*"all"/],
    [{ align: "middle" }, /`align` "middle": .*classic, justify/],
    [{ lang: "english" }, /`lang` "english": .*en-us/],
    [{ match: ["a", "/(/"] }, /`match` "\/\(\/"/],
    [{ colums: 2 }, /unknown option "colums".*columns/],
    [{ pages: "3:2" }, /`pages` "3:2"/],
    [{ from: 1, last: 1 }, /`from` cannot be used with `last`/],
    [{ width: [1, 2], columns: 3 }, /`width` lists 2 columns, but there are 3/],
    [{ pageWidth: 10 }, /`pageWidth` 10: expected at least 23/],
    [{ number: true, width: 6 }, /`number` needs/],
  ];
  for (const [layout, message] of cases) assert.throws(() => paginate("a", layout), message);
  assert.throws(() => paginate(7), /invalid input 7/);
  assert.throws(() => render([], "nope"), /`format` "nope": .*paperize, pr, markdown/);
});

Deno.test("a format's options are checked too", async () => {
  await assert.rejects(
    paperize("a", { format: "markdown", style: "x" }),
    /`style` "x": .*table, html, fence/,
  );
  await assert.rejects(paperize("a", { style: "html" }), /unknown option "style"/);
});

Deno.test("a formatter gets its defaults, under what the caller gives", async () => {
  const format = {
    name: "probe",
    defaults: { columns: 1, width: 7 },
    options: { mark: { default: "!" }, loud: { type: "boolean" } },
    async *render(pages, options) {
      for await (const { layout } of pages) {
        yield JSON.stringify([layout.columns, layout.width, options]);
      }
    },
  };
  assert.equal(await paperize("a", { format }), '[1,7,{"mark":"!","loud":false}]');
  assert.equal(
    await paperize("a", { format, columns: 2, mark: "?" }),
    '[2,7,{"mark":"?","loud":false}]',
  );
});

Deno.test("render takes pages that a program has kept or changed", async () => {
  const [page] = await pagesOf("a b cde", { columns: 1, width: 5 });
  const columns = page.columns.map(({ width, rows }) => ({
    width,
    rows: rows.map((row) => ({ ...row.toJSON(), text: row.text.toUpperCase() })),
  }));
  assert.equal(
    await new Response(render([page, { ...page, columns }], "paperize")).text(),
    "a   b\ncde  \n\n%%%\n\nA   B\nCDE  \n",
  );
});

Deno.test("cancelling the output closes the input", async () => {
  let isCancelled = false;
  const input = new ReadableStream({
    pull: (stream) => stream.enqueue("word\n"),
    cancel: () => void (isCancelled = true),
  });
  const reader = render(paginate(input), "paperize").getReader();
  await reader.read();
  await reader.cancel();
  assert.ok(isCancelled);
});

Deno.test("with the same layout given, every format receives the same pages", async () => {
  const layout = {
    columns: 2,
    rows: 3,
    width: 9,
    spacing: 2,
    paragraphs: "line",
    align: "justify",
    balance: false,
    color: "auto",
    typeset: false,
    smart: false,
    indentParagraphs: false,
    autoHeadline: false,
    endnotes: false,
  };
  const { loadBuiltIns } = await import("../../formatters/registry.ts");
  const text = "The ferry to the outer islands leaves at ten past six.\nThe bakery opens at four.";
  const expected = JSON.stringify(await pagesOf(text, layout));
  for (const formatter of await loadBuiltIns()) {
    const format = {
      ...formatter,
      measure: undefined,
      isBinary: false,
      showsBands: false,
      async *render(pages) {
        yield JSON.stringify(await Array.fromAsync(pages));
      },
    };
    assert.deepEqual(
      JSON.parse(await paperize(text, { format, ...layout })),
      JSON.parse(expected),
      formatter.name,
    );
  }
});

Deno.test("an argument of the wrong shape is named, and errors have their documented names", async () => {
  const mistakes = [
    [{ name: "n", text: "x", modified: "2020" }, {}, /`modified` "2020": expected a valid Date/],
    [{ text: "x" }, {}, /expected a string, .* or { name, text }/],
    ["x", null, /invalid options null/],
    ["x", "markdown", /invalid options "markdown"/],
    ["x", { format: "./mine.ts" }, /import the plugin/],
    ["x", { format: "pr", columns: 40 }, /40 columns .* do not fit in the format's 72 cells/],
  ];
  for (const [input, options, message] of mistakes) {
    await assert.rejects(paperize(input, options), { name: "OptionError", message });
  }
  await assert.rejects(paperize("wide", { width: 2, overflow: "error" }), { name: "InputError" });
});

Deno.test("pages stay valid when they are kept, however much text follows them", async () => {
  const text = Array.from({ length: 40_000 }, (_, at) => `word${at} and\u00admore`).join("\n");
  const layout = { number: true, doubleSpace: true, width: 20 };
  const pages = await pagesOf(text, layout);
  assert.ok(await new Response(render(pages, "paperize")).text() === await paperize(text, layout));
});

Deno.test("a column may be spread, and its list of rows changed", async () => {
  const [page] = await pagesOf("a b", { columns: 1, width: 1 });
  assert.deepEqual(Object.keys({ ...page.columns[0] }), ["width", "rows"]);
  page.columns[0].rows.reverse();
  assert.equal(await new Response(render([page], "paperize")).text(), "b\na\n");
});
