import assert from "node:assert/strict";
import { paperize } from "../../mod.ts";
import { ASCII, BLANKS, column, fc, grid, lines, rowsOf, textOf } from "../support/layout.ts";
import { seeded } from "../support/random.ts";

/** The default layout of ASCII, on strings and arrays, with no thought for speed. */
function model(text, { columns, rows, width, spacing }) {
  const all = [];
  for (const words of text.split("\n").map((line) => line.match(/[^ \t]+/g)).filter(Boolean)) {
    if (all.length > 0) all.push({ words: [] });
    let row;
    for (const piece of words.flatMap((word) => word.match(new RegExp(`.{1,${width}}`, "g")))) {
      if (row && [...row.words, piece].join(" ").length <= width) row.words.push(piece);
      else all.push(row = { words: [piece] });
    }
    row.isLast = true;
  }
  const filled = [];
  for (const row of all) {
    if (filled.at(-1)?.length < rows) filled.at(-1).push(row);
    else if (row.words.length > 0) filled.push([row]);
  }
  const set = (row, line) => {
    if (row.isLast && (line < rows - 1 || row === all.at(-1))) {
      return row.words.join(" ").padEnd(width);
    }
    let spare = width - row.words.join("").length;
    return row.words.map((word, at) => {
      const gap = at === row.words.length - 1 ? 0 : Math.floor(spare / (row.words.length - 1 - at));
      spare -= gap;
      return word + " ".repeat(gap);
    }).join("").padEnd(width);
  };
  const pages = [];
  while (filled.length > 0) {
    const page = filled.splice(0, columns);
    pages.push(
      page[0].map((_, line) =>
        page.filter((rows) => rows[line]).map((rows) => set(rows[line], line)).join(
          " ".repeat(spacing),
        ) + "\n"
      ).join(""),
    );
  }
  return pages.join("\n%%%\n\n");
}

Deno.test("ASCII is laid out as a plain model lays it out", () =>
  fc.assert(
    fc.asyncProperty(
      textOf([...ASCII, ...BLANKS]),
      fc.record({
        columns: fc.integer({ min: 1, max: 4 }),
        rows: fc.integer({ min: 1, max: 7 }),
        width: fc.integer({ min: 1, max: 45 }),
        spacing: fc.nat(9),
      }),
      async (text, layout) => assert.equal(await paperize(text, layout), model(text, layout)),
    ),
    seeded(400),
  ));

Deno.test("the gaps on the right of a justified row get the odd spaces", async () => {
  assert.equal((await lines("a b c d longer", { columns: 1, width: 12 }))[0], "a  b   c   d");
});

Deno.test("classic stretches a paragraph's last row at the foot of a full column, and justify does not", async () => {
  const layout = { columns: 2, rows: 1, width: 7, spacing: 1 };
  assert.deepEqual(await lines("a b\nc d", layout), ["a     b c d"]);
  assert.deepEqual(await lines("a b\nc d", { ...layout, align: "justify" }), ["a b     c d"]);
});

Deno.test("rows can be set to the right or in the centre", async () => {
  assert.equal(await paperize("ab c", { columns: 1, width: 7, align: "right" }), "   ab c\n");
  assert.equal(await paperize("ab c", { columns: 1, width: 7, align: "center" }), " ab c  \n");
});

Deno.test("input without words gives no output", async () => {
  for (const text of ["", " \t\n\n", "\f\n\f", "\x1b[0m\n"]) assert.equal(await paperize(text), "");
});

Deno.test("a form feed starts a page, but never an empty one", async () => {
  assert.deepEqual(await grid("\fa\f\n\fb\n\f", { columns: 1 }), [[["a"]], [["b"]]]);
});

Deno.test("a no-break space joins words", async () => {
  assert.deepEqual(await column("go 10\u00a0km", { width: 6 }), ["go", "10\u00a0km"]);
});

Deno.test("a word wider than the column is cut between clusters", async () => {
  assert.deepEqual(await column("x e\u0301e\u0301e\u0301👩‍🔬🇮🇹", { width: 2 }), [
    "x",
    "e\u0301e\u0301",
    "e\u0301",
    "👩‍🔬",
    "🇮🇹",
  ]);
});

Deno.test("a character wider than the column is kept", async () => {
  assert.deepEqual(await column("山a川", { width: 1 }), ["山", "a", "川"]);
});

Deno.test("overflow can truncate, or be an error that names the line", async () => {
  assert.deepEqual(await column("ab abcdefgh c", { width: 4, overflow: "truncate" }), [
    "ab",
    "abcd",
    "c",
  ]);
  const verbatim = { width: 4, paragraphs: "verbatim" };
  assert.deepEqual(await column("a b c d\nxy", { ...verbatim, overflow: "truncate" }), [
    "a b ",
    "xy",
  ]);
  await assert.rejects(
    column({ name: "f", text: "ok\n\nabcde" }, { width: 4, overflow: "error" }),
    /f: line 3 has a word wider/,
  );
  await assert.rejects(column("ok\na b c", { ...verbatim, overflow: "error" }), /line 2 is wider/);
  assert.deepEqual(await column("abcd   \n", { ...verbatim, overflow: "error" }), ["abcd"]);
});

Deno.test("a row has its words, width, input line and ending", async () => {
  const rows = await rowsOf("\nутро 山\nx", { columns: 1, width: 5 });
  assert.deepEqual(
    rows.map((
      { words, width, line, endsParagraph, kind },
    ) => [words, width, line, endsParagraph, kind]),
    [
      [["утро"], 4, 2, false, "flowed"],
      [["山"], 2, 2, true, "flowed"],
      [[], 0, 3, false, "blank"],
      [["x"], 1, 3, true, "flowed"],
    ],
  );
});
